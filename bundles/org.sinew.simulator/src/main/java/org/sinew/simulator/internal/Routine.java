package org.sinew.simulator.internal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A person's endless sequence of bouts, in shuffled rounds of every activity. It is asked for times in order. */
final class Routine {
    /** The seconds that it takes to go over to the next bout. The label changes half way. */
    private static final double TRANSITION = 2.5;

    private final List<Activity> activities;
    private final double meanSeconds;
    private final SplittableRandom chance;
    private final Map<Activity, Style> habits = new EnumMap<>(Activity.class);
    private final List<Activity> round = new ArrayList<>();
    private final double[] earlierPose = new double[Joints.COUNT];
    private Bout previous;
    private Bout current;
    private double end;
    private double heading;

    /** Larger people, by {@code size}, move more slowly, as longer pendulums do. */
    Routine(List<Activity> activities, Duration bout, double size, SplittableRandom chance) {
        this.activities = activities;
        this.chance = chance;
        meanSeconds = (double) bout.toNanos() / 1e9;
        Style manner = Style.plain(1 / Math.sqrt(size)).vary(0.7, chance);
        for (Activity activity : Activity.values()) {
            habits.put(activity, manner.vary(0.7, chance));
        }
        heading = chance.nextDouble(2 * Math.PI);
        current = nextBout(null);
        previous = current;
    }

    void pose(double seconds, double[] pose) {
        while (seconds >= end) {
            previous = current;
            current = nextBout(previous.activity());
        }
        current.pose(seconds, pose);
        double part = (seconds - current.start()) / TRANSITION;
        if (part < 1 && current.start() > 0) {
            // This curve starts and ends without speed or acceleration, so the sensors see no jump.
            double weight = part * part * part * (10 + part * (6 * part - 15));
            previous.pose(seconds, earlierPose);
            for (int joint = 0; joint < Joints.COUNT; joint++) {
                pose[joint] = earlierPose[joint] + weight * (pose[joint] - earlierPose[joint]);
            }
        }
    }

    /** The activity at about the time of the last pose. */
    Activity activity(double seconds) {
        return (seconds < current.start() + TRANSITION / 2 ? previous : current).activity();
    }

    private Bout nextBout(@Nullable Activity last) {
        if (round.isEmpty()) {
            round.addAll(activities);
        }
        int pick = chance.nextInt(round.size());
        Activity activity = round.remove(round.get(pick) == last ? (pick + 1) % round.size() : pick);
        heading += chance.nextDouble(-2, 2);
        Bout bout = new Bout(
                activity, end, heading, requireNonNull(habits.get(activity)).vary(0.5, chance), chance);
        end += meanSeconds * chance.nextDouble(0.75, 1.25);
        return bout;
    }
}
