package org.sinew.signal.internal.disturb;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Disturbance;
import org.sinew.api.stage.Processor;

/** The rotational noise of Baños 2012, section 3.2. */
@Component
@Describe(
        id = "rotate",
        name = "Rotation",
        help = "Turns every three-axis quantity of the sensor by one rotation, which is fixed for the wearer.",
        parameters = Rotate.Parameters.class)
public final class Rotate implements Disturbance {
    public record Parameters(
            @Parameter(
                    help =
                            "Each Euler angle is drawn from 0 up to this. Without it, any rotation is as likely as any other.",
                    unit = "deg",
                    min = 0,
                    max = 360)
            OptionalDouble angle,

            @Parameter(
                    help =
                            "A new rotation this often: the window's length gives one for each window, as in the papers. 0s for never.",
                    byDefault = "0s",
                    min = 0)
            Duration every) {}

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        Parameters given = context.parameters(Parameters.class);
        List<List<Integer>> vectors = signal.vectors().values().stream()
                .filter(axes -> axes.size() == 3)
                .toList();
        if (vectors.isEmpty()) {
            context.warn("a sensor has no three-axis quantity, and is left as it is");
        }
        long every = given.every().toNanos();
        return block -> {
            double[][] channels = block.channels().clone();
            vectors.forEach(axes -> axes.forEach(c -> channels[c] = new double[block.size()]));
            double[][] matrix = {};
            long drawnFor = 0;
            for (int i = 0; i < block.size(); i++) {
                long spell = every == 0 ? 0 : Math.floorDiv(block.times()[i] - exposure.origin(), every);
                if (i == 0 || spell != drawnFor) {
                    matrix = draw(given.angle(), every == 0 ? exposure.wearerSeed() : exposure.recordingSeed() + spell);
                    drawnFor = spell;
                }
                for (List<Integer> axes : vectors) {
                    for (int k = 0; k < 9; k++) {
                        channels[axes.get(k / 3)][i] += matrix[k / 3][k % 3] * block.channel(axes.get(k % 3))[i];
                    }
                }
            }
            output.accept(new Block(block.times(), channels));
        };
    }

    private static double[][] draw(OptionalDouble angle, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        if (angle.isEmpty()) {
            return new Rotation(
                            random.nextGaussian(),
                            random.nextGaussian(),
                            random.nextGaussian(),
                            random.nextGaussian(),
                            true)
                    .getMatrix();
        }
        double most = Math.toRadians(angle.getAsDouble());
        return euler(most * random.nextDouble(), most * random.nextDouble(), most * random.nextDouble());
    }

    /** About x, then y, then z (Baños 2012, eq. 8). */
    static double[][] euler(double phi, double theta, double psi) {
        double cf = Math.cos(phi);
        double sf = Math.sin(phi);
        double ct = Math.cos(theta);
        double st = Math.sin(theta);
        double cp = Math.cos(psi);
        double sp = Math.sin(psi);
        return new double[][] {
            {ct * cp, -cf * sp + sf * st * cp, sf * sp + cf * st * cp},
            {ct * sp, cf * cp + sf * st * sp, -sf * cp + cf * st * sp},
            {-st, sf * ct, cf * ct}
        };
    }
}
