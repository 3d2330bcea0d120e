package org.sinew.fusion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** Feature fusion (Baños 2014, section 2.2.3). */
@Component
@Describe(
        id = "join",
        name = "Join features",
        help = "Puts the features of one window side by side. Those of an absent sensor are missing values.",
        parameters = FeatureJoin.Parameters.class)
public final class FeatureJoin implements Stage {
    /** How far a join reaches. */
    public enum Scope {
        ALL,
        SENSOR
    }

    public record Parameters(
            @Parameter(byDefault = "all", help = "Join all sensors into one lane, or only the branches of each sensor.")
            Scope scope) {}

    @Override
    public Ports ports() {
        return Ports.combining(PortKind.FEATURES, PortKind.FEATURES);
    }

    @Override
    public boolean joinsLanes(Context context) {
        return context.parameters(Parameters.class).scope() == Scope.ALL;
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        List<String> names = new ArrayList<>();
        int[] offsets = new int[inputs.size() + 1];
        for (int i = 0; i < inputs.size(); i++) {
            for (String name : ((Schema.Features) inputs.get(i).schema()).names()) {
                names.add(inputs.get(i).name() + "." + name);
            }
            offsets[i + 1] = names.size();
        }
        return new Step.Ready(
                new Schema.Features(names), (origin, next) -> delivery -> next.accept(join(delivery, offsets)));
    }

    private static FeatureVector join(Delivery delivery, int[] offsets) {
        double[] values = new double[offsets[offsets.length - 1]];
        for (int i = 0; i + 1 < offsets.length; i++) {
            Optional<FeatureVector> part = delivery.from(i, FeatureVector.class);
            if (part.isPresent()) {
                System.arraycopy(part.get().values(), 0, values, offsets[i], offsets[i + 1] - offsets[i]);
            } else {
                Arrays.fill(values, offsets[i], offsets[i + 1], Double.NaN);
            }
        }
        return new FeatureVector(delivery.span(), values);
    }
}
