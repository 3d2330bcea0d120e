package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.api.data.Channel;
import org.sinew.formats.internal.text.Timestamps;

/** What the exports of an app or a device take for granted, and the table reader cannot see. */
enum Vendor {
    /** From the app's UNITS.md. Its "accelerometer" has gravity taken out. */
    SENSOR_LOGGER("Sensor Logger") {
        @Override
        boolean wrote(Clues clues) {
            return clues.has("time") && clues.has("seconds_elapsed");
        }

        @Override
        void advise(Clues clues, Hints hints) throws IOException {
            String stem = clues.plainStem();
            clues.rename(hints, "seconds_elapsed", Hints.UNUSED);
            if (clues.firstRow().stream().anyMatch(cell -> cell.matches("\\d{19}"))) {
                hints.timeUnit = TimeScale.NS;
            }
            boolean raw = stem.endsWith("uncalibrated");
            if (stem.contains("accelerometer")) {
                hints.quantity = raw ? Channel.ACCELERATION : Vocabulary.FREE_ACCELERATION;
            } else if (raw) {
                hints.set("quantity", stem.replace("uncalibrated", ""));
            }
            units(hints, "gyro rad/s", "mag uT", "roll rad", "pitch rad", "yaw rad", "latitude deg", "longitude deg");
            if (clues.has("x") && (!raw || Platform.givesMetres(clues.file()))) {
                units(hints, "acc m/s^2", "freeacc m/s^2", "gravity m/s^2");
            } else if (raw && Platform.isIphone(clues.file())) {
                units(hints, "acc g");
            }
            inFolder(
                    clues,
                    hints,
                    "(accelerometer|gyroscope|(watch)?magnetometer)(uncalibrated)?|totalacceleration|gravity|orientation"
                            + "|(watch)?(barometer|location|compass|microphone)|pedometer|heartrate|wristmotion|headphone|light");
        }
    },

    PHYPHOX("phyphox") {
        private static final String FILES =
                "rawdata|(linear)?accelero?(meter|ation)|gyroscope|magnetometer|gravity|location|light"
                        + "|pressure|barometer|proximity|orientation";

        @Override
        boolean wrote(Clues clues) {
            return clues.dialect().names().get(0).equalsIgnoreCase("Time (s)")
                    && clues.plainStem().matches(FILES)
                    && !clues.has("label|subject");
        }

        @Override
        void advise(Clues clues, Hints hints) {
            clues.rename(
                    hints, "absolute_acceleration", clues.has("linear_acceleration_x") ? "freeacc_norm" : "acc_norm");
            clues.rename(hints, "absolute_field", "mag_norm");
            clues.rename(hints, "absolute", "norm");
            if (clues.has("gyroscope_x")) {
                hints.renames.replace("absolute", "gyro_norm");
            }
            inFolder(clues, hints, FILES);
            hints.sensor = hints.sensor.replace("rawdata", Header.DEFAULT_SENSOR);
        }
    },

    /** Its g-force meter gives the whole acceleration, and its "accelerometer" the part without gravity. */
    PHYSICS_TOOLBOX("Physics Toolbox") {
        @Override
        boolean wrote(Clues clues) {
            return clues.has("gfx") || (clues.has("ax") && clues.has("at|atotal"));
        }

        @Override
        void advise(Clues clues, Hints hints) {
            clues.rename(hints, "a([xyz])", "freeacc_$1");
            clues.rename(hints, "at|atotal", "freeacc_norm");
            clues.rename(hints, "tgf|gftotal", "acc_norm");
            clues.rename(hints, "bt|btotal", "mag_norm");
            units(hints, "acc g", "freeacc m/s^2", "gyro rad/s", "mag uT");
        }
    },

    /** Consensys names each column DEVICE_SIGNAL_CAL. The channels get the names that the serial driver gives them. */
    SHIMMER("Shimmer Consensys") {
        private static final String CLOCK = "(.+?)_(?:system_)?timestamp(?:sync)?(?:_[a-z]+)*_cal";

        @Override
        boolean wrote(Clues clues) {
            return clues.has(CLOCK);
        }

        @Override
        void advise(Clues clues, Hints hints) {
            List<Matcher> clocks = clues.keys().stream()
                    .map(Pattern.compile(CLOCK)::matcher)
                    .filter(Matcher::matches)
                    .toList();
            clues.rename(hints, Pattern.quote(clocks.get(0).group()), "time");
            clues.rename(hints, CLOCK + "|.*_uncal", Hints.UNUSED);
            for (String device :
                    clocks.stream().map(clock -> clock.group(1)).distinct().toList()) {
                String own = "(" + Pattern.quote(device) + ")_";
                boolean both = clues.has(own + "accel_ln_x_cal");
                clues.rename(hints, own + "accel_wr_([xyz])_cal", both ? "$1_wideacc_$2" : "$1_acc_$2");
                clues.rename(hints, own + "(accel|gyro|mag)(?:_ln)?_([xyz])_cal", "$1_$2_$3");
                clues.rename(hints, own + "(pressure|temperature)_bmp\\d+_cal", "$1_$2");
                clues.rename(hints, own + "gsr_skin_conductance_cal", "$1_eda");
                clues.keys().stream()
                        .filter(key -> key.startsWith(device + "_"))
                        .forEach(key -> hints.renames.putIfAbsent(
                                key,
                                device + "_" + key.substring(device.length()).replaceAll("_cal$|_", "")));
            }
        }
    },

    /** SampleTimeFine is in microseconds, on a clock that synchronised sensors share. */
    MOVELLA_DOT("Movella DOT") {
        @Override
        boolean wrote(Clues clues) {
            return clues.isFilled("sampletimefine") && clues.title("^//").isEmpty();
        }

        @Override
        void advise(Clues clues, Hints hints) {
            xsens(clues, hints, 1e6);
            units(hints, "gyro deg/s");
            Matcher name = Pattern.compile("(.+?)_(?:\\p{XDigit}{12}_)?(\\d{8})_\\d{6}.*")
                    .matcher(clues.file().stem());
            if (name.matches()) {
                hints.set("sensor", name.group(1));
                hints.take = clues.title("SyncStatus\\W+Synced").isPresent()
                        ? clues.file().folder() + name.group(2)
                        : "";
            }
        }
    },

    /** MT Manager's SampleTimeFine ticks at 10 kHz, and is empty for wireless trackers, which share their counter. */
    XSENS("Xsens MT Manager") {
        @Override
        boolean wrote(Clues clues) {
            return clues.has("sampletimefine")
                    || (clues.has("(packet)?counter")
                            && clues.title("^//.*(firmware|scenario|filter profile)")
                                    .isPresent());
        }

        @Override
        void advise(Clues clues, Hints hints) {
            xsens(clues, hints, 1e4);
            units(hints, "gyro rad/s");
            Matcher name = Pattern.compile("(.+)[_-](0\\p{XDigit}{7})")
                    .matcher(clues.file().stem());
            if (name.matches()) {
                hints.set("sensor", name.group(2));
                hints.take = clues.file().folder() + name.group(1);
            }
        }
    },

    X_IMU3("x-IMU3") {
        private static final String FILES =
                "inertial|magnetometer|quaternion|eulerangles|highgaccelerometer|temperature";

        @Override
        boolean wrote(Clues clues) {
            return clues.dialect().names().get(0).equalsIgnoreCase("Timestamp (us)")
                    && clues.plainStem().matches(FILES);
        }

        @Override
        void advise(Clues clues, Hints hints) {
            inFolder(clues, hints, FILES);
        }
    },

    /** A raw file is in g at the rate in its first line. One with an epoch holds counts, a row for each epoch. */
    ACTIGRAPH("ActiGraph ActiLife") {
        @Override
        boolean wrote(Clues clues) {
            return clues.title("Created By ActiGraph").isPresent();
        }

        @Override
        void advise(Clues clues, Hints hints) {
            units(hints, "acc g", "gyro deg/s", "mag uT");
            clues.title("Epoch Period.*?(\\d\\d:\\d\\d:\\d\\d)")
                    .map(Timestamps::ofTimeOfDay)
                    .filter(epoch -> epoch > 0)
                    .ifPresent(epoch -> hints.rate = OptionalDouble.of(1e9 / epoch));
        }
    },

    /** Of its three clocks, only the epoch is free of the time zone and shared between files. */
    METAWEAR("MbientLab MetaWear") {
        @Override
        boolean wrote(Clues clues) {
            return clues.has("epoch?") && clues.has("elapsed") && clues.has("time(stamp)?");
        }

        @Override
        void advise(Clues clues, Hints hints) {
            clues.rename(hints, "elapsed|time(stamp)?", Hints.UNUSED);
            PathName.of(clues.file()).ifPresent(name -> {
                hints.sensor = name.word();
                hints.take = name.rest();
            });
        }
    };

    private final String title;

    Vendor(String title) {
        this.title = title;
    }

    static Optional<Vendor> of(Clues clues) {
        return Stream.of(values()).filter(vendor -> vendor.wrote(clues)).findFirst();
    }

    String title() {
        return title;
    }

    abstract boolean wrote(Clues clues);

    abstract void advise(Clues clues, Hints hints) throws IOException;

    private static void units(Hints hints, String... pairs) {
        Stream.of(pairs).map(pair -> pair.split(" ", 2)).forEach(pair -> hints.unit(pair[0], pair[1]));
    }

    /** A file that still has the name that the app gave it is one sensor of the recording that its folder holds. */
    private static void inFolder(Clues clues, Hints hints, String names) {
        if (clues.plainStem().matches(names)) {
            hints.sensor = clues.plainStem();
            hints.take = clues.file().folder() + ".";
            hints.ownFolder = true;
        }
    }

    private static void xsens(Clues clues, Hints hints, double ticksPerSecond) {
        if (clues.isFilled("sampletimefine")) {
            clues.rename(hints, "sampletimefine", "time");
            clues.rename(hints, "packetcounter", Hints.UNUSED);
            hints.tickRate = OptionalDouble.of(ticksPerSecond);
        }
        clues.rename(hints, "sampletime(fine|coarse)|utc_.*|year|month|day|second|status(word)?|rssi", Hints.UNUSED);
        List<String> parts = List.of("w", "x", "y", "z");
        for (int part = 0; part < parts.size(); part++) {
            clues.rename(hints, "quat_q" + part, "quat_" + parts.get(part));
            clues.rename(hints, "dv_" + part, "deltav_" + parts.get(part));
        }
        clues.rename(hints, "dq_([wxyz])", "deltaq_$1");
        clues.rename(hints, "euler_x", "roll");
        clues.rename(hints, "euler_y", "pitch");
        clues.rename(hints, "euler_z", "yaw");
        units(hints, "acc m/s^2", "freeacc m/s^2", "deltav m/s", "roll deg", "pitch deg", "yaw deg");
    }
}
