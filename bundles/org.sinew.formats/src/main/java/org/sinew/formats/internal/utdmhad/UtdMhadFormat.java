package org.sinew.formats.internal.utdmhad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.table.TableFormat;
import org.sinew.formats.internal.text.Separator;

/** Reads UTD-MHAD from tables, two for each trial. */
@Component
@Describe(
        id = "utd-mhad",
        name = "UTD-MHAD",
        help =
                "Reads the UTD-MHAD data set from pairs of tables, aN_sN_tN_imu.csv and aN_sN_tN_kinect.csv. Each trial is a recording.",
        parameters = UtdMhadFormat.Parameters.class)
public final class UtdMhadFormat implements RecordingFormat {
    private static final Pattern TABLE =
            Pattern.compile("(?i)a([1-9]|1\\d|2[0-7])_s([1-9]\\d?)_t([1-9]\\d?)_(imu|kinect)\\.csv");
    private static final int MOST_WRAPPERS = 4;

    /** As for any table. */
    public record Parameters(
            @Parameter(help = "What stands between cells.", byDefault = "auto")
            Separator separator,

            @Parameter(help = "The decimal mark.", byDefault = "auto")
            TableFormat.Decimal decimal,

            @Parameter(help = "The encoding of files without a byte-order mark, such as windows-1251.")
            String encoding,

            @Parameter(help = "The number of the line that names the columns.", min = 1, max = 100_000)
            OptionalInt headerLine) {}

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        if (location.path().isEmpty() || !Files.isDirectory(location.path().get())) {
            return List.of();
        }
        Map<Trial.Id, Path> imus = new TreeMap<>();
        Map<Trial.Id, Path> kinects = new TreeMap<>();
        List<String> strays = new ArrayList<>();
        for (Path entry : entries(location.path().get(), MOST_WRAPPERS)) {
            Matcher table = TABLE.matcher(Folders.name(entry));
            if (!table.matches() || Files.isDirectory(entry)) {
                strays.add(Folders.name(entry));
                continue;
            }
            Trial.Id id = new Trial.Id(
                    Integer.parseInt(table.group(1)),
                    Integer.parseInt(table.group(2)),
                    Integer.parseInt(table.group(3)));
            Path twin = (table.group(4).equalsIgnoreCase("imu") ? imus : kinects).put(id, entry);
            if (twin != null) {
                throw new BadInputException(
                        Folders.name(twin) + " and " + Folders.name(entry) + " are the same trial; remove one");
            }
        }
        List<DataFile> trials = new ArrayList<>();
        List<String> singles = new ArrayList<>();
        for (Map.Entry<Trial.Id, Path> imu : imus.entrySet()) {
            Path kinect = kinects.remove(imu.getKey());
            if (kinect == null) {
                singles.add(Folders.name(imu.getValue()));
            } else {
                trials.add(new Trial(imu.getKey(), new Table(imu.getValue(), context), new Table(kinect, context)));
            }
        }
        if (!trials.isEmpty()) {
            kinects.values().forEach(kinect -> singles.add(Folders.name(kinect)));
            Folders.warnOfSkipped(singles, "a trial of UTD-MHAD needs both its imu and its kinect table", context);
            Folders.warnOfSkipped(strays, "not named as the tables of UTD-MHAD are, such as a1_s1_t1_imu.csv", context);
        }
        return trials;
    }

    /** Goes down through a wrapping folder only if it stands alone, so as not to pick one data set out of several. */
    private static List<Path> entries(Path folder, int wrappers) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> entries = all.filter(entry -> !Folders.isClutter(Folders.name(entry)))
                    .sorted()
                    .toList();
            boolean wraps = wrappers > 0 && entries.size() == 1 && Files.isDirectory(entries.get(0));
            return wraps ? entries(entries.get(0), wrappers - 1) : entries;
        }
    }
}
