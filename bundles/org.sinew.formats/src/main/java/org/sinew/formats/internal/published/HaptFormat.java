package org.sinew.formats.internal.published;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Location;
import org.sinew.api.format.Recording;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.table.FixedColumns;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;

/** Reads the raw signals of HAPT (Reyes-Ortiz et al. 2016). */
@Component
@Describe(
        id = "hapt",
        name = "HAPT",
        help = "Reads the raw signals of the HAPT data set as published (RawData/ with acc_, gyro_ and labels.txt).")
public final class HaptFormat implements RecordingFormat {
    private static final Pattern FILE = Pattern.compile("(?i)acc_(exp(?<run>\\d{1,6})_user(?<subject>\\d{1,6}))\\.txt");
    private static final String EXTRAS =
            "gyro_exp.*|(activity_)?labels.txt|features(_info)?.txt|(x|y|subject_id)_(train|test).txt";
    private static final List<String> LABEL_COLUMNS =
            List.of("experiment", "user", "activity", "first sample", "last sample");
    private static final Map<String, String> ACTIVITIES = FixedColumns.legend(
            1,
            "walking,walking upstairs,walking downstairs,sitting,standing,"
                    + "laying,stand to sit,sit to stand,sit to lie,lie to sit,stand to lie,lie to stand");

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        List<DataFile> runs = new ArrayList<>();
        Map<String, Map<Integer, NavigableMap<Long, String>>> labelsByFolder = new HashMap<>();
        for (Map.Entry<TextFile, Matcher> found : Release.find(location, FILE, EXTRAS, context)) {
            TextFile acceleration = found.getKey();
            String own = acceleration.name().substring(acceleration.folder().length());
            TextFile turn = beside(acceleration, "gyro" + own.substring("acc".length()));
            if (!Files.exists(turn.path())) {
                throw acceleration.fault("its partner " + turn.name() + " is missing");
            }
            if (!labelsByFolder.containsKey(acceleration.folder())) {
                labelsByFolder.put(acceleration.folder(), labels(beside(acceleration, "labels.txt"), context));
            }
            Matcher name = found.getValue();
            runs.add(new HaptRun(
                    acceleration,
                    turn,
                    new Recording(acceleration.folder() + name.group(1), "user" + name.group("subject"), 0),
                    labelsByFolder
                            .get(acceleration.folder())
                            .getOrDefault(Integer.valueOf(name.group("run")), new TreeMap<>())));
        }
        return runs;
    }

    private static TextFile beside(TextFile file, String name) {
        return new TextFile(file.folder() + name, file.path().resolveSibling(name), Optional.empty());
    }

    /** By experiment, the label from each sample on. The file counts samples from 1 and includes both ends. */
    private static Map<Integer, NavigableMap<Long, String>> labels(TextFile file, Context context) throws IOException {
        Map<Integer, NavigableMap<Long, String>> labels = new HashMap<>();
        if (!Files.exists(file.path())) {
            context.warn(file.name() + " is missing, so there are no labels");
            return labels;
        }
        Rows.Shape shape = Rows.Shape.of(file, LABEL_COLUMNS, "HAPT's labels.txt");
        try (Lines lines = file.open()) {
            for (Rows rows = new Rows(file, lines, shape); rows.next(); ) {
                String activity = ACTIVITIES.get(String.valueOf((int) rows.number(2)));
                if (activity == null) {
                    throw rows.fault(2, "is not one of HAPT's activities, 1 to 12");
                } else if (!(rows.number(3) >= 0 && rows.number(4) >= rows.number(3))) {
                    throw rows.fault(4, "is before the first sample");
                }
                NavigableMap<Long, String> own = labels.computeIfAbsent((int) rows.number(0), run -> new TreeMap<>());
                own.put(Math.max(0, (long) rows.number(3) - 1), activity);
                own.putIfAbsent((long) rows.number(4), Feed.UNLABELLED);
            }
        }
        return labels;
    }
}
