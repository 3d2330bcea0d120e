package org.sinew.formats.internal.published;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

/** Reads PAMAP2 (Reiss and Stricker 2012). */
@Component
@Describe(
        id = "pamap2",
        name = "PAMAP2",
        help =
                "Reads the PAMAP2 data set as published (Protocol/ and Optional/ with subject10N.dat), or any part of it.")
public final class Pamap2Format implements RecordingFormat {
    private static final Pattern FILE = Pattern.compile("(?i)subject(?<subject>1\\d\\d)\\.dat");
    private static final double RATE = 100;
    private static final int COLUMNS_OF_A_UNIT = 17;
    private static final String ACTIVITIES =
            "lying,sitting,standing,walking,running,cycling,nordic walking,,watching tv,computer work,"
                    + "car driving,ascending stairs,descending stairs,,,vacuum cleaning,ironing,folding laundry,house cleaning,playing soccer,,,,rope jumping";

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        Map<Sensor, int[]> sensors = new LinkedHashMap<>();
        int first = 4;
        for (String place : List.of("hand", "chest", "ankle")) {
            Sensor unit = Release.sensor(
                    place,
                    place,
                    RATE,
                    Stream.of(
                            Channel.xyz(Channel.ACCELERATION, "m/s^2"),
                            Channel.xyz("narrowacc", "m/s^2"),
                            Channel.xyz(Channel.RATE_OF_TURN, "rad/s"),
                            Channel.xyz(Channel.MAGNETIC_FIELD, "uT"),
                            List.of(new Channel("temp", "", "degC"))));
            sensors.put(
                    unit,
                    IntStream.concat(IntStream.of(FixedColumns.run(first + 1, 12)), IntStream.of(first))
                            .toArray());
            first += COLUMNS_OF_A_UNIT;
        }
        sensors.put(
                Release.sensor("heart", "chest", RATE, Stream.of(List.of(new Channel("hr", "", "bpm")))),
                new int[] {3});
        FixedColumns columns =
                new FixedColumns("a PAMAP2 file", 54, sensors, 1, TimeScale.S, 2, FixedColumns.legend(1, ACTIVITIES));
        List<String> notes = List.of(
                "acc is the 16 g accelerometer and narrowacc the 6 g one; the orientations, which are invalid, are left out",
                "the heart rate comes about 9 times a second, and is missing in the rows between",
                "activity 0, the time between activities, is the class null; --relabel null= leaves it out");
        return Release.find(location, FILE, "", context).stream()
                .map(file ->
                        columns.file(file.getKey(), "subject" + file.getValue().group("subject"), notes, context))
                .toList();
    }
}
