package org.sinew.formats.internal.published;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.table.FixedColumns;
import org.sinew.formats.internal.table.TimeScale;

/** Reads MHEALTH (Baños et al. 2014) as its README.txt describes it. */
@Component
@Describe(
        id = "mhealth",
        name = "MHEALTH",
        help = "Reads the MHEALTH data set as published (mHealth_subjectN.log), or any part of it.")
public final class MhealthFormat implements RecordingFormat {
    private static final Pattern LOG = Pattern.compile("(?i)mhealth_subject(?<subject>\\d{1,6})\\.log");
    private static final double RATE = 50;
    private static final String ACTIVITIES = "standing,sitting,lying,walking,climbing stairs,waist bends forward,"
            + "frontal arm elevation,knees bending,cycling,jogging,running,jump front and back";

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        Map<Sensor, int[]> sensors = new LinkedHashMap<>();
        sensors.put(
                Release.sensor(
                        "chest",
                        "chest",
                        RATE,
                        Stream.of(Channel.xyz(Channel.ACCELERATION, "m/s^2"), Release.numbered("ecg", 2, "mV"))),
                FixedColumns.run(1, 5));
        sensors.put(limb("left-ankle"), FixedColumns.run(6, 9));
        sensors.put(limb("right-lower-arm"), FixedColumns.run(15, 9));
        FixedColumns columns =
                new FixedColumns("an MHEALTH log", 24, sensors, 0, TimeScale.S, 24, FixedColumns.legend(1, ACTIVITIES));
        List<String> notes = List.of("rows are evenly spaced at 50 Hz, in the units that the data set's README states");
        return Release.find(location, LOG, "", context).stream()
                .map(log ->
                        columns.file(log.getKey(), "subject" + log.getValue().group("subject"), notes, context))
                .toList();
    }

    private static Sensor limb(String name) {
        return Release.sensor(
                name,
                name,
                RATE,
                Stream.of(
                        Channel.xyz(Channel.ACCELERATION, "m/s^2"),
                        Channel.xyz(Channel.RATE_OF_TURN, "deg/s"),
                        Channel.xyz(Channel.MAGNETIC_FIELD, "")));
    }
}
