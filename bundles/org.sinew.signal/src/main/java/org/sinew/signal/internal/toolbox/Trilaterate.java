package org.sinew.signal.internal.toolbox;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** Taking one beacon's equation from the others' leaves linear ones, which are solved by least squares. */
@Component
@Describe(
        id = "position",
        name = "Position from distances",
        help =
                "Finds a position in a plane or in space from a channel of distance for each beacon. It is missing if too few distances are there.",
        parameters = Trilaterate.Parameters.class)
public final class Trilaterate implements SignalFilter {
    public record Parameters(
            @Parameter(help = "Where each beacon is, as '0 0' or '0 0 2.5', in the order and the unit of the channels.")
            List<String> beacons) {
        public Parameters {
            double[][] places = NumberRows.parse("beacons", beacons);
            if (places[0].length < 2 || places[0].length > 3 || solve(places, new double[places.length]).length == 0) {
                throw new BadInputException(
                        "it takes three beacons that are not in a line for a plane, or four that are not in a plane for space");
            }
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        double[][] beacons =
                NumberRows.parse("beacons", context.parameters(Parameters.class).beacons());
        if (beacons.length != input.channels().size()) {
            throw new BadInputException(
                    beacons.length + " beacons do not fit " + input.channels().size() + " channels");
        }
        List<Channel> channels =
                Channel.xyz("pos", input.channels().get(0).unit()).subList(0, beacons[0].length);
        return RowRule.filtering(channels, input.rateHz(), () -> (time, in, out) -> {
            double[] place = solve(beacons, in);
            Arrays.setAll(out, axis -> place.length == 0 ? Double.NaN : place[axis]);
            return true;
        });
    }

    /** Empty if the beacons that were heard do not fix it. */
    private static double[] solve(double[][] beacons, double[] distances) {
        int[] heard = IntStream.range(0, beacons.length)
                .filter(b -> distances[b] >= 0)
                .toArray();
        int axes = beacons[0].length;
        if (heard.length <= axes) {
            return new double[0];
        }
        double[] first = beacons[heard[0]];
        double[][] sides = new double[heard.length - 1][];
        double[] sums = new double[sides.length];
        for (int row = 0; row < sides.length; row++) {
            int b = heard[row + 1];
            sides[row] = MathArrays.ebeSubtract(beacons[b], first);
            sums[row] = (Math.pow(distances[heard[0]], 2)
                            - Math.pow(distances[b], 2)
                            + MathArrays.linearCombination(sides[row], sides[row]))
                    / 2;
        }
        SingularValueDecomposition equations = new SingularValueDecomposition(MatrixUtils.createRealMatrix(sides));
        return equations.getInverseConditionNumber() > 1e-9
                ? MathArrays.ebeAdd(
                        first,
                        equations
                                .getSolver()
                                .solve(MatrixUtils.createRealVector(sums))
                                .toArray())
                : new double[0];
    }
}
