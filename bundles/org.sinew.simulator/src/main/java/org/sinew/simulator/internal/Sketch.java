package org.sinew.simulator.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Units;
import org.sinew.api.format.Feed;

/** One person in a {@link Scene}. Actions come in shuffled rounds, and the short ones have pauses between them. */
final class Sketch implements Player {
    private static final double LONGEST_GESTURE = 5;
    private static final double PASCALS_A_METRE = 12;
    private static final int AXES = 6;

    private final Sensor sensor;
    private final double noise;
    private final SplittableRandom chance;
    private final List<Action> actions;
    private final List<Action> round = new ArrayList<>();
    private final double habit;
    private Action action = new Action("", 0, 0, List.of());
    private double start;
    private double end;
    private double pace;
    private double vigour;
    private double height;
    private long played;

    private record Action(String name, double seconds, double climb, List<double[]> waves) {
        static Action parse(String line) {
            String[] head = line.substring(0, line.indexOf(':')).split(" ", -1);
            return new Action(
                    head[0],
                    Double.parseDouble(head[1]),
                    head.length > 2 ? Double.parseDouble(head[2]) : 0,
                    Stream.of(line.substring(line.indexOf(':') + 1).split(",", -1))
                            .map(wave -> Stream.of(wave.strip().split(" ", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                            .toList());
        }
    }

    Sketch(String name, String script, Wearer.Plan plan, SplittableRandom chance) {
        this.chance = chance;
        noise = plan.noise();
        actions = script.lines().map(Action::parse).toList();
        habit = chance.nextDouble(0.9, 1.1);
        List<Channel> channels = new ArrayList<>(Channel.xyz(Channel.ACCELERATION, "m/s^2"));
        channels.addAll(Channel.xyz(Channel.RATE_OF_TURN, "rad/s"));
        if (actions.stream().anyMatch(any -> any.climb != 0)) {
            channels.add(new Channel("pressure", "", "Pa"));
        }
        sensor = new Sensor(name, channels, plan.rateHz());
    }

    @Override
    public List<Sensor> sensors() {
        return List.of(sensor);
    }

    @Override
    public void play(int count, Feed feed) {
        long[] times = new long[count];
        double[][] channels = new double[sensor.channels().size()][count];
        for (int i = 0; i < count; i++) {
            double seconds = (double) played++ / sensor.rateHz();
            times[i] = Math.round(seconds * 1e9);
            if (seconds >= end) {
                next(seconds);
                feed.label(times[i], action.name);
            }
            for (int c = 0; c < AXES; c++) {
                channels[c][i] = (c == 2 ? Units.GRAVITY : 0) + 0.15 * noise * chance.nextGaussian();
            }
            for (double[] wave : action.waves) {
                channels[(int) wave[0]][i] +=
                        vigour * wave[1] * StrictMath.sin(2 * Math.PI * wave[2] * pace * (seconds - start));
            }
            height += action.climb * pace / sensor.rateHz();
            if (channels.length > AXES) {
                channels[AXES][i] = 101_325 - PASCALS_A_METRE * height + 2 * noise * chance.nextGaussian();
            }
        }
        feed.samples(sensor.name(), new Block(times, channels));
    }

    private void next(double seconds) {
        if (round.isEmpty()) {
            round.addAll(actions);
        }
        boolean pausing = actions.get(0).seconds < LONGEST_GESTURE && !action.name.equals(Decision.NULL_CLASS);
        action = pausing
                ? new Action(Decision.NULL_CLASS, chance.nextDouble(2, 5), 0, List.of())
                : round.remove(chance.nextInt(round.size()));
        pace = habit * chance.nextDouble(0.9, 1.1);
        vigour = chance.nextDouble(0.8, 1.2) / habit;
        start = seconds;
        end = seconds + action.seconds / pace;
    }
}
