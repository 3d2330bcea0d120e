package org.sinew.formats.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;

/** The words that headers use, in lower case and joined by underscores. */
final class Vocabulary {
    /** Acceleration with gravity taken out. It must never pass for the whole. */
    static final String FREE_ACCELERATION = "freeacc";

    static final String GRAVITY = "gravity";
    static final Set<String> AXES = Set.of("x", "y", "z", "w", Channel.MAGNITUDE);
    static final Set<String> MAGNITUDES = Set.of("mag", "magnitude", "abs", "absolute");
    static final Set<String> ACCELERATIONS = Set.of(Channel.ACCELERATION, FREE_ACCELERATION, GRAVITY);
    static final Set<String> VECTORS = Set.of(
            Channel.ACCELERATION, FREE_ACCELERATION, GRAVITY, Channel.RATE_OF_TURN, Channel.MAGNETIC_FIELD, "quat");
    static final Set<String> STANDARD_UNITS = Set.of("m/s^2", "rad/s", "uT", "rad", "m", "Pa");

    /** What a standard unit gives away. */
    static final Map<String, String> BY_UNIT =
            Map.of("m/s^2", Channel.ACCELERATION, "rad/s", Channel.RATE_OF_TURN, "uT", Channel.MAGNETIC_FIELD);

    /** What stands for a quantity only directly before an axis, as in {@code ax}. */
    static final Map<String, String> INITIALS = Map.of(
            "a",
            Channel.ACCELERATION,
            "ac",
            Channel.ACCELERATION,
            "gy",
            Channel.RATE_OF_TURN,
            "gf",
            Channel.ACCELERATION,
            "g",
            Channel.RATE_OF_TURN,
            "w",
            Channel.RATE_OF_TURN,
            "m",
            Channel.MAGNETIC_FIELD,
            "b",
            Channel.MAGNETIC_FIELD,
            "q",
            "quat");

    /** Names for each role, the most preferred first. */
    static final List<String> TIMES =
            words("time timestamp time_stamp datetime date_time t ts epoch epoc unix_time elapsed"
                    + " elapsed_time time_elapsed seconds_elapsed seconds secs sec millis milliseconds ms micros microseconds"
                    + " zeit temps tiempo tempo tijd");

    static final List<String> SUBJECTS = words("subject subject_id subjectid participant participant_id user user_id"
            + " userid person person_id volunteer proband");
    static final List<String> LABELS = words("label labels activity activity_label activity_name class class_label"
            + " label_id activity_id activityid class_id gesture exercise target gt ground_truth");
    static final List<String> RECORDINGS = words("recording recording_id");

    /** Columns that may go up by one with each sample that the device took. */
    static final List<String> COUNTERS = words(
            "counter packet_counter packetcounter sample_counter samplecounter packet sequence seq nseq count cnt sample_count loggingsample");

    /** Row numbers, which say nothing about the wearer. */
    static final List<String> INDEXES = words("# index idx row row_id no nr sample sample_id sample_index frame");

    /** Columns that describe the recording. As channels they would give the label away. */
    static final List<String> BOOKKEEPING =
            words("id unique_id date note notes comment comments remark remarks trial trial_id"
                    + " session session_id run repetition fold year month day hour minute second");

    /** Columns that say which sensor a row is from. */
    static final List<String> SOURCES =
            words("sensor sensor_id sensor_name sensor_type device device_id device_name devicename placement");

    private static final Pattern LIKE_TIME = Pattern.compile(
            ".*time_?stamp.*|(.*_)?(logging|system|sample|device|host|event|unix|utc|local|creation|arrival|chip|relative)_?time|time_since_.*");
    private static final Map<String, String> QUANTITIES = new HashMap<>();

    static {
        for (String aliases : List.of(
                "acc accel accl acce acceleration accelerometer totalacceleration totalacc accelerationwithg gforce beschleunigung",
                "freeacc freeacceleration linacc linaccel linearacc linearaccel linearacceleration linearaccelerometer"
                        + " useracc useraccel useracceleration accelerationwithoutg",
                "gravity grav",
                "gyro gyr gyros gyroscope gyroskop angularvelocity angularrate angularspeed angvel rateofturn rotationrate gyrorotation",
                "mag magn magnet magneto magnetic magnetometer magneticfield magnetfeld",
                "quat quaternion",
                "matrix mat",
                "pos position",
                "temp tmp temperature",
                "hr heartrate",
                "pressure",
                "ecg",
                "emg",
                "eda",
                "ppg")) {
            List<String> names = words(aliases);
            names.forEach(name -> QUANTITIES.put(name, names.get(0)));
        }
    }

    private Vocabulary() {}

    /** The canonical name of a known quantity, whose words may or may not be joined. */
    static @Nullable String quantity(String name) {
        return QUANTITIES.get(name.replace("_", ""));
    }

    /** Where the name of a vector begins in a word that ends with one, such as {@code wristacc}; otherwise -1. */
    static int vectorAtEnd(String word) {
        for (int at = Math.max(0, word.length() - 20); at < word.length(); at++) {
            if (VECTORS.contains(QUANTITIES.getOrDefault(word.substring(at), ""))) {
                return at;
            }
        }
        return -1;
    }

    /** The rank of a column's name among those of time, the best first; -1 if it is none. */
    static int timeRank(String name) {
        int rank = TIMES.indexOf(name);
        return rank < 0 && LIKE_TIME.matcher(name).matches() ? TIMES.size() : rank;
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
