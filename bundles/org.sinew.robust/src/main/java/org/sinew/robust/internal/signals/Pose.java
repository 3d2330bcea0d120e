package org.sinew.robust.internal.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;

/** These features turn exactly as the sensor does, so training can make rotated copies of them without the signal. */
@Component
@Describe(
        id = "pose",
        name = "Pose",
        help =
                "How a sensor sits: the direction of its mean acceleration, and each three-axis quantity's covariances as shares of its variance.")
public final class Pose implements FeatureExtractor {
    /**
     * The feature's name behind its channel: {@code acc_x.pose} for a direction, {@code acc_xy.pose} for a covariance.
     */
    public static final String NAME = "pose";

    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        Map<String, List<Integer>> vectors = signal.vectors();
        vectors.values().removeIf(axes -> axes.size() < 3);
        List<String> names = new ArrayList<>();
        for (String quantity : vectors.keySet()) {
            String parts = quantity.equals(Channel.ACCELERATION) ? "x y z xx xy xz yy yz zz" : "xx xy xz yy yz zz";
            Stream.of(parts.split(" ")).forEach(part -> names.add(quantity + "_" + part + "." + NAME));
        }
        return new Extraction(names, (window, values, offset) -> {
            int at = offset;
            for (Map.Entry<String, List<Integer>> vector : vectors.entrySet()) {
                Triples triples = Triples.of(window.block(), vector.getValue());
                double[] mean = triples.mean();
                if (vector.getKey().equals(Channel.ACCELERATION)) {
                    System.arraycopy(Triples.unit(mean), 0, values, at, 3);
                    at += 3;
                }
                double[][] covariance = triples.minus(mean).moments();
                double variance = covariance[0][0] + covariance[1][1] + covariance[2][2];
                for (int a = 0; a < 3; a++) {
                    for (int b = a; b < 3; b++) {
                        values[at++] = variance == 0 ? 0 : covariance[a][b] / variance;
                    }
                }
            }
        });
    }
}
