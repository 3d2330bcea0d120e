package org.sinew.formats.internal.series;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.Listing;
import org.sinew.formats.internal.text.TextFile;

/** Reads files in which each line is a whole labelled series. */
@Component
@Describe(
        id = "series",
        name = "Labelled series",
        help = "Reads .ts files, and ARFF files in which each row is a whole series. Each series is a recording.",
        parameters = SeriesFormat.Parameters.class)
public final class SeriesFormat implements RecordingFormat {
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(ts|arff)(\\.gz)?");

    /** The archives hold each problem several times: as .ts, as ARFF, and as ARFF for each dimension. */
    private static final Pattern DIMENSION = Pattern.compile("(?i)Dimension\\d+(?=_(TRAIN|TEST)$)");

    public record Parameters(
            @Parameter(
                    help = "The rate of the series, which these files do not state.",
                    unit = "Hz",
                    min = 1e-4,
                    max = 100_000)
            OptionalDouble rate,

            @Parameter(help = "A name for each dimension, such as wrist_acc_x (g).")
            List<String> columns) {}

    /** Before tables, which take the ARFF files that have a row for each sample. */
    @Override
    public int priority() {
        return -60;
    }

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        if (location.path().isEmpty()) {
            return List.of();
        }
        List<TextFile> all = Listing.of(location.path().get(), false).files();
        Map<String, SeriesFile> byProblem = new TreeMap<>();
        List<String> twins = new ArrayList<>();
        List<String> others = new ArrayList<>();
        // .ts first, and whole files before single dimensions.
        List<TextFile> ranked = all.stream()
                .sorted(Comparator.comparing((TextFile file) -> !isTs(file))
                        .thenComparing(file -> DIMENSION.matcher(file.stem()).find()))
                .toList();
        for (TextFile file : ranked) {
            Optional<Notation> notation =
                    NAME.matcher(file.name()).matches() ? Notation.of(file, isTs(file)) : Optional.empty();
            String problem = file.folder() + DIMENSION.matcher(file.stem()).replaceAll("");
            if (notation.isEmpty()) {
                others.add(file.name());
            } else if (byProblem.containsKey(problem)) {
                twins.add(file.name());
            } else {
                byProblem.put(file.folder() + file.stem(), new SeriesFile(file, notation.get(), context));
            }
        }
        if (!byProblem.isEmpty()) {
            Folders.warnOfSkipped(twins, "another file holds the same series", context);
            Folders.warnOfSkipped(others, "the folder is read as labelled series, and this is none", context);
        }
        return List.copyOf(byProblem.values());
    }

    private static boolean isTs(TextFile file) {
        return file.name().matches("(?is).*\\.ts(\\.gz)?");
    }
}
