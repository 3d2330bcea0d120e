package org.sinew.sync.internal;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.util.MathArrays;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Event;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** Bannach 2015, section 3.3.1. */
@Component
@Describe(
        id = "shake",
        name = "Shake",
        help =
                "Spots a run of high peaks that alternate up and down. The event is midway between the first and the last, and its value is their number.",
        parameters = Shake.Parameters.class)
public final class Shake implements Stage {
    public record Parameters(
            @Parameter(help = Motion.HELP) List<String> channels,

            @Parameter(
                    help =
                            "The least swing from one peak to the next: in m/s^2 for acceleration, else in its own unit.",
                    byDefault = "15",
                    min = 1e-12)
            double height,

            @Parameter(help = "The least time between peaks.", byDefault = "40ms", min = 0, max = 10)
            Duration fastest,

            @Parameter(help = "The most time between peaks.", byDefault = "300ms", min = 0.001, max = 10)
            Duration slowest,

            @Parameter(help = "The least number of peaks.", byDefault = "6", min = 2, max = 1000)
            int peaks) {}

    @Override
    public Ports ports() {
        return Ports.of(PortKind.SIGNAL, PortKind.EVENTS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Schema.Signal signal = (Schema.Signal) inputs.get(0).schema();
        int[] channels = Motion.channels(signal, given.channels());
        double height = given.height() / Motion.scale(signal, channels[0]);
        return new Step.Ready(new Schema.Events(), (origin, next) -> new Watch(given, channels, height, next));
    }

    /**
     * A peak is the sample furthest from the peak before, once the signal has come half the way back: so any direction
     * will do.
     */
    private static final class Watch implements Processor<Delivery> {
        private final Parameters given;
        private final int[] channels;
        private final double height;
        private final Consumer<Packet> next;
        private final double[] peak;
        private final double[] furthest;
        private double reach;
        private long peakTime = Long.MIN_VALUE;
        private long furthestTime;
        private long first;
        private int count;

        Watch(Parameters given, int[] channels, double height, Consumer<Packet> next) {
            this.given = given;
            this.channels = channels;
            this.height = height;
            this.next = next;
            peak = new double[channels.length];
            furthest = new double[channels.length];
        }

        @Override
        public void accept(Delivery delivery) {
            Block block = delivery.first(Block.class);
            double[] sample = new double[channels.length];
            for (int i = 0; i < block.size(); i++) {
                for (int c = 0; c < sample.length; c++) {
                    sample[c] = block.channel(channels[c])[i];
                }
                see(block.times()[i], sample);
            }
        }

        private void see(long time, double[] sample) {
            double distance = MathArrays.distance(sample, peak);
            if (Double.isNaN(distance)) {
                return;
            }
            if (peakTime == Long.MIN_VALUE
                    || time - peakTime > 2 * given.slowest().toNanos()) {
                finish();
                System.arraycopy(sample, 0, peak, 0, peak.length);
                peakTime = time;
                reach = 0;
            } else if (distance > reach) {
                System.arraycopy(sample, 0, furthest, 0, peak.length);
                furthestTime = time;
                reach = distance;
            } else if (reach >= (count == 0 ? height / 2 : height) && distance < reach / 2) {
                long apart = furthestTime - peakTime;
                if (apart < given.fastest().toNanos() || apart > given.slowest().toNanos()) {
                    finish();
                }
                first = count++ == 0 ? furthestTime : first;
                System.arraycopy(furthest, 0, peak, 0, peak.length);
                peakTime = furthestTime;
                reach = 0;
                see(time, sample);
            }
        }

        @Override
        public void finish() {
            if (count >= given.peaks()) {
                next.accept(new Event(first + (peakTime - first) / 2, "shake", count));
            }
            count = 0;
        }
    }
}
