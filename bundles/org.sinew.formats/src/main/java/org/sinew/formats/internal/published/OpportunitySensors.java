package org.sinew.formats.internal.published;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.formats.internal.table.FixedColumns;

/** The sensors of OPPORTUNITY, in the order of their columns. */
final class OpportunitySensors {
    private static final double RATE = 30;
    private static final List<Channel> ACCELERATION = Channel.xyz(Channel.ACCELERATION, "mg");

    private final Map<Sensor, int[]> sensors = new LinkedHashMap<>();
    private int next = 2;

    private OpportunitySensors() {}

    static Map<Sensor, int[]> of(OpportunityFormat.Reach reach) {
        OpportunitySensors all = new OpportunitySensors();
        all.body();
        if (reach == OpportunityFormat.Reach.ALL) {
            all.room();
        }
        return all.sensors;
    }

    /** The data set writes ^ and _ for the upper and lower of two accelerometers, and BACK for two sensors. */
    private void body() {
        add(
                "RKN-up right-knee,HIP hip,LUA-up left-upper-arm,RUA-low right-upper-arm,LH left-hand,BACK-acc back,RKN-low right-knee,"
                        + "RWR right-wrist,RUA-up right-upper-arm,LUA-low left-upper-arm,LWR left-wrist,RH right-hand",
                List.of(ACCELERATION));
        add(
                "BACK back,RUA right-upper-arm,RLA right-lower-arm,LUA left-upper-arm,LLA left-lower-arm",
                List.of(
                        ACCELERATION,
                        Channel.xyz(Channel.RATE_OF_TURN, ""),
                        Channel.xyz(Channel.MAGNETIC_FIELD, ""),
                        Release.numbered("quat", 4, "")));
        add(
                "L-SHOE left-foot,R-SHOE right-foot",
                List.of(
                        Channel.xyz("euler", "deg"),
                        Channel.xyz("navacc", "mg"),
                        ACCELERATION,
                        Channel.xyz(Channel.RATE_OF_TURN, ""),
                        Channel.xyz("navgyro", ""),
                        List.of(new Channel("compass", "", "deg"))));
    }

    private void room() {
        add(
                "CUP,SALAMI,WATER,CHEESE,BREAD,KNIFE1,MILK,SPOON,SUGAR,KNIFE2,PLATE,GLASS",
                List.of(ACCELERATION, Channel.xyz(Channel.RATE_OF_TURN, "").subList(0, 2)));
        String switches =
                "dishwasher1 fridge3 fridge2 fridge1 middledrawer1 middledrawer2 middledrawer3 lowerdrawer3 lowerdrawer2"
                        + " upperdrawer dishwasher3 lowerdrawer1 dishwasher2";
        add(
                "SWITCHES",
                List.of(Stream.of(switches.split(" "))
                        .map(name -> new Channel(name, "", ""))
                        .toList()));
        add("DOOR1,LAZYCHAIR,DOOR2,DISHWASHER,UPPERDRAWER,LOWERDRAWER,MIDDLEDRAWER,FRIDGE", List.of(ACCELERATION));
        add("TAG1,TAG2,TAG3,TAG4", List.of(Channel.xyz("pos", "mm")));
    }

    /** Each name may be followed by a placement. */
    private void add(String names, List<List<Channel>> channels) {
        for (String entry : names.split(",", -1)) {
            String[] words = entry.split(" ", -1);
            Sensor sensor =
                    Release.sensor(words[0], words[words.length - 1].toLowerCase(Locale.ROOT), RATE, channels.stream());
            sensors.put(sensor, FixedColumns.run(next, sensor.channels().size()));
            next += sensor.channels().size();
        }
    }
}
