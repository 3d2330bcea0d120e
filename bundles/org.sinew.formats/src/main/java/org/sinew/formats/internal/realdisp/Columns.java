package org.sinew.formats.internal.realdisp;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;

/** The 120 columns of a log: seconds, microseconds, thirteen channels of each of nine sensors, and the label. */
final class Columns {
    static final int FIRST_CHANNEL = 2;
    static final int CHANNELS = 13;
    static final int LABEL = 119;

    private static final Schema.Signal SIGNAL = new Schema.Signal(
            Stream.of(
                            Channel.xyz(Channel.ACCELERATION, "m/s^2"),
                            Channel.xyz(Channel.RATE_OF_TURN, ""),
                            Channel.xyz(Channel.MAGNETIC_FIELD, ""),
                            Stream.of("1", "2", "3", "4")
                                    .map(part -> new Channel("quat", part, ""))
                                    .toList())
                    .flatMap(List::stream)
                    .toList(),
            50);

    static final List<Sensor> SENSORS = List.of(
            new Sensor("RLA", "right-lower-arm", SIGNAL),
            new Sensor("RUA", "right-upper-arm", SIGNAL),
            new Sensor("BACK", "back", SIGNAL),
            new Sensor("LUA", "left-upper-arm", SIGNAL),
            new Sensor("LLA", "left-lower-arm", SIGNAL),
            new Sensor("RC", "right-calf", SIGNAL),
            new Sensor("RT", "right-thigh", SIGNAL),
            new Sensor("LT", "left-thigh", SIGNAL),
            new Sensor("LC", "left-calf", SIGNAL));

    static final List<String> NAMES = Stream.of(
                    Stream.of("seconds", "microseconds"),
                    SENSORS.stream()
                            .flatMap(sensor ->
                                    sensor.channels().stream().map(channel -> sensor.name() + "_" + channel.name())),
                    Stream.of("label"))
            .flatMap(Function.identity())
            .toList();

    static final List<String> ACTIVITIES = List.of(
            "walking",
            "jogging",
            "running",
            "jump up",
            "jump front and back",
            "jump sideways",
            "jump opening legs and arms",
            "jump rope",
            "trunk twist with arms out",
            "trunk twist with elbows bent",
            "waist bend forward",
            "waist rotation",
            "waist bend to the opposite foot",
            "reach heels backwards",
            "lateral bend",
            "lateral bend with arm up",
            "forward stretching",
            "opposite twist of trunk and legs",
            "lateral arm elevation",
            "frontal arm elevation",
            "frontal hand claps",
            "frontal arm crossing",
            "wide shoulder rotation",
            "narrow shoulder rotation",
            "inner arm rotation",
            "knees to breast",
            "heels to backside",
            "crouching",
            "knees bending forward",
            "rotation on the knees",
            "rowing",
            "elliptical bike",
            "cycling");

    private Columns() {}

    /** With its number, by which the papers refer to it: {@code L4 jump up}. */
    static String activity(int label) {
        return label == 0 ? "null" : "L" + label + " " + ACTIVITIES.get(label - 1);
    }
}
