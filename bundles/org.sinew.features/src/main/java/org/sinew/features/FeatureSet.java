package org.sinew.features;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.sinew.api.Part;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.internal.Extractions;
import org.sinew.features.internal.window.WindowView;

/** Some extractors, planned for one signal. Several threads may use it at once. */
public final class FeatureSet {

    private final Schema.Signal signal;
    private final Extraction extraction;

    /** Many lanes live for one window only, so the buffers belong to the set and are lent for each window. */
    private final Queue<WindowView> idle = new ConcurrentLinkedQueue<>();

    public FeatureSet(List<Part<FeatureExtractor>> extractors, Schema.Signal signal) {
        this.signal = signal;
        extraction = Extractions.ofParts(extractors, signal);
    }

    /** Empty if none of the extractors applies to the signal. */
    public List<String> names() {
        return extraction.names();
    }

    /** A value for each name; NaN where there is none. */
    public double[] of(Window window) {
        WindowView view = Objects.requireNonNullElseGet(idle.poll(), () -> new WindowView(signal));
        view.show(window);
        double[] values = new double[names().size()];
        extraction.formula().compute(view, values, 0);
        idle.add(view);
        for (int f = 0; f < values.length; f++) {
            if (Double.isInfinite(values[f])) {
                values[f] = Double.NaN;
            }
        }
        return values;
    }
}
