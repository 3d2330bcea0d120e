package org.sinew.sync.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Event;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** Bannach 2015, section 3.3.1. */
@Component
@Describe(
        id = "trailing-edge",
        name = "Trailing edge",
        help =
                "Spots a still signal that suddenly rises or falls, as at a clap or the release of a button. The event is at the start of the edge.",
        parameters = TrailingEdge.Parameters.class)
public final class TrailingEdge implements Stage {
    public record Parameters(
            @Parameter(help = Motion.HELP) List<String> channels,

            @Parameter(help = "How long the signal must be still.", byDefault = "200ms", min = 0.001, max = 10)
            Duration silence,

            @Parameter(
                    help = "How far it may stray while still: in m/s^2 for acceleration, else in its own unit.",
                    byDefault = "2",
                    min = 0)
            double noise,

            @Parameter(help = "How soon the edge must reach its height.", byDefault = "100ms", min = 0.001, max = 10)
            Duration rise,

            @Parameter(help = "The least height of the edge.", byDefault = "10", min = 0)
            double height) {
        public Parameters {
            if (height <= noise) {
                throw new BadInputException("'height' must be above 'noise'");
            }
        }
    }

    @Override
    public Ports ports() {
        return Ports.of(PortKind.SIGNAL, PortKind.EVENTS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Schema.Signal signal = (Schema.Signal) inputs.get(0).schema();
        int[] channels = Motion.channels(signal, given.channels());
        double scale = Motion.scale(signal, channels[0]);
        return new Step.Ready(
                new Schema.Events(),
                given.rise(),
                Findings.NONE,
                (origin, next) -> new Watch(given, channels, scale, signal.periodNanos(), next));
    }

    /** The level follows the signal over about the time of the silence, and stands still during an edge. */
    private static final class Watch implements Processor<Delivery> {
        private final Parameters given;
        private final int[] channels;
        private final double scale;
        private final long period;
        private final Consumer<Packet> next;
        private final double[] level;
        private long stillSince;
        private long left = Long.MIN_VALUE;

        Watch(Parameters given, int[] channels, double scale, long period, Consumer<Packet> next) {
            this.given = given;
            this.channels = channels;
            this.scale = scale;
            this.period = period;
            this.next = next;
            level = new double[channels.length];
            Arrays.fill(level, Double.NaN);
        }

        @Override
        public void accept(Delivery delivery) {
            Block block = delivery.first(Block.class);
            double pull = Math.min(1, (double) period / (double) given.silence().toNanos());
            for (int i = 0; i < block.size(); i++) {
                double squares = 0;
                for (int c = 0; c < channels.length; c++) {
                    squares += Math.pow(block.channel(channels[c])[i] - level[c], 2);
                }
                double share = step(block.times()[i], scale * Math.sqrt(squares), pull);
                for (int c = 0; c < channels.length; c++) {
                    double value = block.channel(channels[c])[i];
                    level[c] = share == 1 ? value : level[c] + share * (value - level[c]);
                }
            }
        }

        /** Says how far the level moves towards this sample. */
        private double step(long time, double distance, double pull) {
            if (left == Long.MIN_VALUE) {
                if (distance <= given.noise()) {
                    return pull;
                } else if (!Double.isNaN(distance)
                        && time - stillSince >= given.silence().toNanos()) {
                    left = time;
                }
            }
            if (left != Long.MIN_VALUE && distance >= given.height()) {
                // The edge began between the last still sample and the first that was not.
                next.accept(new Event(left - period / 2, "edge", distance));
            } else if (left != Long.MIN_VALUE && time - left < given.rise().toNanos()) {
                return 0;
            }
            left = Long.MIN_VALUE;
            stillSince = time;
            return 1;
        }
    }
}
