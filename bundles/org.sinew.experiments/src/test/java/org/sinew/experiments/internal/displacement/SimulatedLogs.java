package org.sinew.experiments.internal.displacement;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Simulated logs in the layout of REALDISP. Each activity gives each sensor a tilt and a swing of its own. */
final class SimulatedLogs {
    static final List<String> SENSORS = List.of("RLA", "RUA", "BACK", "LUA", "LLA", "RC", "RT", "LT", "LC");

    private SimulatedLogs() {}

    /** Each activity lasts {@code seconds} after a second's rest. The displaced sensors are turned by 70 degrees. */
    static void write(Path folder, int subject, String run, List<Integer> activities, int seconds, String... displaced)
            throws IOException {
        Random random = new Random(31L * subject + run.hashCode());
        StringBuilder log = new StringBuilder();
        long micros = 2_000_000_000L;
        for (int activity : activities) {
            double[][] motions = new double[SENSORS.size()][];
            Arrays.setAll(motions, sensor -> motion(activity, sensor, subject, random));
            // As in most published logs, the clock jumps back once.
            micros -= activity == activities.get(1) ? 1_500_000_000L : 0;
            for (int row = -50; row < seconds * 50; row++, micros += 20_000) {
                log.append(micros / 1_000_000).append('\t').append(micros % 1_000_000);
                for (int s = 0; s < motions.length; s++) {
                    sensor(log, motions[s], row / 50.0, List.of(displaced).contains(SENSORS.get(s)), random);
                }
                log.append('\t').append(row < 0 ? 0 : activity).append('\n');
            }
        }
        Files.writeString(folder.resolve("subject" + subject + "_" + run + ".log"), log);
    }

    /** Three means, three swings and a frequency, which vary a little with the person and the run. */
    private static double[] motion(int activity, int sensor, int subject, Random run) {
        SplittableRandom kind = new SplittableRandom(100L * activity + sensor);
        SplittableRandom person = new SplittableRandom(10_000L * subject + 100L * activity + sensor);
        double[] motion = {0, 3, 8, 2, 2, 2, 1 + kind.nextDouble()};
        for (int i = 0; i < 6; i++) {
            motion[i] +=
                    kind.nextGaussian() * (i < 3 ? 2 : 0.6) + 0.4 * person.nextGaussian() + 0.15 * run.nextGaussian();
        }
        return motion;
    }

    private static void sensor(StringBuilder log, double[] motion, double time, boolean turned, Random random) {
        double[] acc = new double[3];
        Arrays.setAll(
                acc,
                a -> motion[a] + motion[3 + a] * Math.sin(2 * Math.PI * motion[6] * time + a) + random.nextGaussian());
        double cos = Math.cos(Math.toRadians(turned ? 70 : 0));
        double sin = Math.sin(Math.toRadians(turned ? 70 : 0));
        for (double value : new double[] {acc[0], cos * acc[1] - sin * acc[2], sin * acc[1] + cos * acc[2]}) {
            log.append('\t').append(BigDecimal.valueOf(Math.round(value * 100), 2));
        }
        log.append("\t0\t0\t0\t0\t0\t1\t1\t0\t0\t0");
    }

    static void writeDead(Path file) throws IOException {
        Files.writeString(file, ("7\t0" + "\t0".repeat(117) + "\t1\n").repeat(20));
    }
}
