package org.sinew.spotting.internal.search;

import java.time.Duration;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.PortKind;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** The feature similarity search of the parking game (Bannach 2015, section 2.4.3). */
@Component
@Describe(
        id = "similarity-spotter",
        name = "Similarity search",
        help =
                "Spots gestures: tries every stretch between two cuts against each gesture's mean features, and keeps the surest of those that overlap. It takes short frames of one signal.",
        parameters = SimilaritySpotter.Parameters.class)
public final class SimilaritySpotter implements Stage {
    public record Parameters(
            @Parameter(help = Spotter.SEGMENTER_HELP, byDefault = "swab")
            Part<Segmenter> segmenter,

            @Parameter(
                    help = "The parts of a stretch. The features are each channel's mean and deviation in each.",
                    byDefault = "4",
                    min = 1,
                    max = 64)
            int parts,

            @Parameter(help = Spotter.LONGEST_HELP, byDefault = "15s", min = 0.01, max = 120)
            Duration longest,

            @Parameter(help = Spotter.MARGIN_HELP, byDefault = "1.25", min = 0.1, max = 10)
            double margin) {}

    @Override
    public Ports ports() {
        return Ports.of(PortKind.WINDOWS, PortKind.DECISIONS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        return Spotter.step(
                new Features(given.parts()), inputs, given.segmenter(), given.longest(), given.margin(), context);
    }

    /** Keeps each feature's mean, and after them the weights: one over its variance among the examples. */
    private record Features(int parts) implements Likeness {
        /** No feature is trusted to vary by less than about a quarter of its channel's deviation. */
        private static final double LEAST_VARIANCE = 0.05;

        @Override
        public double[] learn(List<double[]> shapes) {
            int size = shapes.get(0).length;
            double[] learned = new double[2 * size];
            for (int f = 0; f < size; f++) {
                int feature = f;
                double[] values =
                        shapes.stream().mapToDouble(shape -> shape[feature]).toArray();
                learned[f] = StatUtils.mean(values);
                learned[size + f] = 1 / (StatUtils.variance(values) + LEAST_VARIANCE);
            }
            return learned;
        }

        @Override
        public double distance(double[] learned, double[] shape, double limit) {
            double sum = 0;
            for (int f = 0; f < shape.length; f++) {
                sum += learned[shape.length + f] * (shape[f] - learned[f]) * (shape[f] - learned[f]);
            }
            return Math.sqrt(sum / shape.length);
        }
    }
}
