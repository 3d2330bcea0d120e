package org.sinew.robust.internal;

import java.time.Duration;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.decision.Classifier;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;

/**
 * Unlike a fusion after per-lane classifiers, this node holds the classifiers, so it can hand a sensor to another's.
 */
@Component
@Describe(
        id = "robust-classifier",
        name = "Robust classifier",
        help =
                "Judges each sensor's health, place and orientation, and fuses the classifiers that can still be trusted. The robust preset shows its inputs.",
        parameters = RobustClassifier.Parameters.class)
public final class RobustClassifier implements Stage {
    public record Parameters(
            @Parameter(help = "The classifier of which it trains several.", byDefault = "random-forest")
            Part<Classifier> base,

            @Parameter(help = "Whether to use a sensor's axes while it sits as in training.", byDefault = "true")
            boolean orientation,

            @Parameter(help = "Whether to look for faults, and do without what is faulty.", byDefault = "true")
            boolean health,

            @Parameter(help = "Whether to look for swapped sensors.", byDefault = "true")
            boolean placement,

            @Parameter(
                    help = "Whether to add classifiers on all sensors together, for when all are sound.",
                    byDefault = "true")
            boolean joint) {}

    @Override
    public Ports ports() {
        return Ports.combining(PortKind.FEATURES, PortKind.DECISIONS);
    }

    @Override
    public boolean joinsLanes(Context context) {
        return true;
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Wiring wiring = new Wiring(inputs);
        Parameters parameters = context.parameters(Parameters.class);
        return new Step.Learning(new Schema.Decisions(List.of()), new Learner() {
            @Override
            public State train(TrainingSet training) {
                return new Training(wiring, parameters, context, training).run();
            }

            @Override
            public Step.Ready restore(State state) {
                Panel panel = new Panel(state, wiring, parameters);
                return new Step.Ready(
                        new Schema.Decisions(panel.classes()),
                        Duration.ZERO,
                        panel.findings(wiring.joinedNames()),
                        (origin, next) -> {
                            Hearing hearing = new Hearing(panel, wiring, parameters);
                            return delivery -> next.accept(hearing.decide(delivery));
                        });
            }
        });
    }
}
