package org.sinew.formats.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;

/** The words that headers use, in lower case and joined by underscores. */
final class Vocabulary {
    static final Set<String> AXES = Set.of("x", "y", "z", "w", Channel.MAGNITUDE);
    static final Set<String> MAGNITUDES = Set.of("mag", "magnitude", "abs");
    static final Set<String> VECTORS = Set.of(Channel.ACCELERATION, Channel.RATE_OF_TURN, Channel.MAGNETIC_FIELD);
    static final Set<String> STANDARD_UNITS = Set.of("m/s^2", "rad/s", "uT", "rad", "m", "Pa");

    /** Names for each role, the most preferred first. */
    static final List<String> TIMES = words("time timestamp time_stamp datetime date_time t epoch unix_time elapsed"
            + " elapsed_time time_elapsed seconds_elapsed seconds secs sec millis milliseconds micros microseconds");

    static final List<String> SUBJECTS =
            words("subject subject_id subjectid participant participant_id user user_id userid person person_id");
    static final List<String> LABELS = words("label labels activity activity_label activity_name class class_label"
            + " label_id activity_id activityid class_id");

    /** Row numbers, which say nothing about the wearer. */
    static final List<String> INDEXES = words("# index idx row row_id no nr sample sample_id sample_index frame");

    /** Columns that describe the recording. As channels they would give the label away. */
    static final List<String> BOOKKEEPING = words("id date note notes comment comments remark remarks trial trial_id"
            + " session session_id recording recording_id run counter packet packet_counter sequence seq");

    /** Columns that say which sensor a row is from. */
    static final List<String> SOURCES = words("sensor sensor_id sensor_name sensor_type device device_id placement");

    private static final Map<String, String> QUANTITIES = new HashMap<>();

    static {
        for (String aliases : List.of(
                "acc accel accl acce acceleration accelerometer",
                "gyro gyr gyroscope angular_velocity angular_rate rate_of_turn rotation_rate",
                "mag magn magnet magneto magnetic magnetometer magnetic_field",
                "quat quaternion",
                "pos position",
                "temp temperature",
                "hr heart_rate heartrate",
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

    /** The canonical name of a known quantity. */
    static @Nullable String quantity(String name) {
        return QUANTITIES.get(name);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
