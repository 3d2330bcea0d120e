package org.sinew.features.internal;

import java.util.List;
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
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.features.FeatureSet;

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
        FeatureSet features =
                new FeatureSet(context.parameters(Parameters.class).features(), signal);
        if (features.names().isEmpty()) {
            return new Step.Skipped("none of the features applies to the channels "
                    + signal.channels().stream().map(Channel::name).collect(Collectors.joining(", ")));
        }
        return new Step.Ready(new Schema.Features(features.names()), (origin, output) -> delivery -> {
            Window window = delivery.first(Window.class);
            output.accept(new FeatureVector(window.span(), features.of(window)));
        });
    }
}
