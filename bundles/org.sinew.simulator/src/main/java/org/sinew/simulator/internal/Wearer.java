package org.sinew.simulator.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;

/** A simulated person and their sensors: a stream without end, which is the same however it is cut into blocks. */
final class Wearer implements Player {
    /** Motion is differentiated over the sampling period, but over no more seconds than this. */
    private static final double LONGEST_STEP = 0.02;

    private final Plan plan;
    private final Routine routine;
    private final Body body;
    private final List<Imu> imus = new ArrayList<>();
    private final double[] pose = new double[Joints.COUNT];
    private final double step;
    private Frame[] now;
    private Frame[] after;
    private long sample;
    private @Nullable Activity announced;

    /**
     * What is worn and done.
     *
     * @param noise multiplies the sensors' noise and bias
     * @param bout the mean length of an activity
     */
    record Plan(List<Limb> limbs, double rateHz, double noise, List<Activity> activities, Duration bout) {
        List<Sensor> sensors() {
            return limbs.stream()
                    .map(limb -> new Sensor(limb.id(), Imu.CHANNELS, rateHz))
                    .toList();
        }
    }

    @Override
    public List<Sensor> sensors() {
        return plan.sensors();
    }

    /** The seed and the person's number settle everything. Each part has chance of its own, so none affects another. */
    Wearer(Plan plan, long seed, int person) {
        this.plan = plan;
        SplittableRandom chance = new SplittableRandom(new SplittableRandom(seed).nextLong() + person).split();
        body = new Body(chance.split());
        routine = new Routine(plan.activities(), plan.bout(), body.size(), chance.split());
        for (Limb limb : Limb.values()) {
            SplittableRandom own = chance.split();
            if (plan.limbs().contains(limb)) {
                imus.add(new Imu(limb, plan.noise(), own));
            }
        }
        step = Math.min(LONGEST_STEP, 1 / plan.rateHz());
        now = frames(-step);
        after = frames(0);
    }

    /** Sends the next {@code count} samples of each sensor, and the labels that begin among them, to an open feed. */
    @Override
    public void play(int count, Feed feed) {
        long[] times = new long[count];
        double[][][] values = new double[imus.size()][Imu.CHANNELS.size()][count];
        for (int row = 0; row < count; row++) {
            double seconds = (double) sample / plan.rateHz();
            times[row] = Math.round((double) sample * 1e9 / plan.rateHz());
            measure(seconds, values, row);
            Activity activity = routine.activity(seconds);
            if (activity != announced) {
                announced = activity;
                feed.label(times[row], activity.label());
            }
            sample++;
        }
        for (int i = 0; i < imus.size(); i++) {
            feed.samples(imus.get(i).limb().id(), new Block(times, values[i]));
        }
    }

    private void measure(double seconds, double[][][] values, int row) {
        boolean adjoining = plan.rateHz() >= 1 / LONGEST_STEP;
        Frame[] before = adjoining ? now : frames(seconds - step);
        now = adjoining ? after : frames(seconds);
        after = frames(seconds + step);
        for (int i = 0; i < imus.size(); i++) {
            imus.get(i).measure(before[i], now[i], after[i], step, values[i], row);
        }
    }

    private Frame[] frames(double seconds) {
        routine.pose(seconds, pose);
        return body.place(pose, imus);
    }
}
