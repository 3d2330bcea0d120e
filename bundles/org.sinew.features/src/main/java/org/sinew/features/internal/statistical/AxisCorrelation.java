package org.sinew.features.internal.statistical;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.internal.window.Rounding;

/** Pearson's correlation between the axes of each vector, over the samples where both have a value. */
@Component
@Describe(
        id = "axis-correlation",
        name = "Axis correlation",
        help = "The correlation between each two axes of a quantity.")
public final class AxisCorrelation implements FeatureExtractor {
    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        List<String> names = new ArrayList<>();
        List<Pair> pairs = new ArrayList<>();
        for (List<Integer> axes : signal.vectors().values()) {
            for (int a = 0; a < axes.size(); a++) {
                for (int b = a + 1; b < axes.size(); b++) {
                    pairs.add(new Pair(axes.get(a), axes.get(b)));
                    names.add(signal.channels().get(axes.get(a)).name()
                            + signal.channels().get(axes.get(b)).axis() + ".axis-correlation");
                }
            }
        }
        return new Extraction(names, (window, values, offset) -> {
            for (int p = 0; p < pairs.size(); p++) {
                values[offset + p] = correlation(
                        window.block().channel(pairs.get(p).first()),
                        window.block().channel(pairs.get(p).second()));
            }
        });
    }

    private static double correlation(double[] x, double[] y) {
        DoubleSummaryStatistics ofX = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ofY = new DoubleSummaryStatistics();
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i]) && Double.isFinite(y[i])) {
                ofX.accept(x[i]);
                ofY.accept(y[i]);
            }
        }
        if (ofX.getCount() == 0) {
            return Double.NaN;
        }
        if (Rounding.isConstant(ofX.getMin(), ofX.getMax()) || Rounding.isConstant(ofY.getMin(), ofY.getMax())) {
            return 0;
        }
        double meanX = ofX.getAverage();
        double meanY = ofY.getAverage();
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i]) && Double.isFinite(y[i])) {
                xx += (x[i] - meanX) * (x[i] - meanX);
                yy += (y[i] - meanY) * (y[i] - meanY);
                xy += (x[i] - meanX) * (y[i] - meanY);
            }
        }
        double scale = Math.sqrt(xx) * Math.sqrt(yy);
        return scale == 0 ? 0 : Math.max(-1, Math.min(1, xy / scale));
    }

    private record Pair(int first, int second) {}
}
