package org.sinew.features.internal;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.Channel;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.features.internal.window.WindowView;

/** Runs the chosen extractors on each window. */
@Component
@Describe(
        id = "features",
        name = "Features",
        help = "Describes each window by numbers that a classifier can learn from.",
        parameters = Features.Parameters.class)
public final class Features implements Stage {
    public record Parameters(
            @Parameter(help = "The features or named sets to compute.", byDefault = "vargas")
            List<Part<FeatureExtractor>> features) {
        public Parameters {
            Extractions.requireSome(features);
        }
    }

    @Override
    public Ports ports() {
        return Ports.of(PortKind.WINDOWS, PortKind.FEATURES);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Schema.Signal signal = ((Schema.Windows) inputs.get(0).schema()).signal();
        Extraction extraction =
                Extractions.ofParts(context.parameters(Parameters.class).features(), signal);
        if (extraction.names().isEmpty()) {
            return new Step.Skipped("none of the features applies to the channels "
                    + signal.channels().stream().map(Channel::name).collect(Collectors.joining(", ")));
        }
        // Many lanes live for one window only, so the buffers belong to the plan and are lent for each window.
        Queue<WindowView> idle = new ConcurrentLinkedQueue<>();
        return new Step.Ready(new Schema.Features(extraction.names()), (origin, output) -> delivery -> {
            Window window = delivery.first(Window.class);
            WindowView view = Objects.requireNonNullElseGet(idle.poll(), () -> new WindowView(signal));
            view.show(window);
            double[] values = compute(extraction, view);
            idle.add(view);
            output.accept(new FeatureVector(window.span(), values));
        });
    }

    private static double[] compute(Extraction extraction, WindowView view) {
        double[] values = new double[extraction.names().size()];
        extraction.formula().compute(view, values, 0);
        for (int f = 0; f < values.length; f++) {
            if (Double.isInfinite(values[f])) {
                values[f] = Double.NaN;
            }
        }
        return values;
    }
}
