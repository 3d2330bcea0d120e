package org.sinew.engine.internal.stage;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.FusionStrategy;
import org.sinew.api.decision.LearningFusion;
import org.sinew.api.decision.Smoother;
import org.sinew.api.feature.FeatureSelector;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.signal.SignalFilter;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Starter;
import org.sinew.api.stage.Step;

/** Gives each kind of node the one shape that the engine runs. */
public final class Stages {
    private Stages() {}

    /** The component as a stage, if it can be a node. */
    public static Optional<Stage> of(Object component) {
        if (component instanceof Stage stage) {
            return Optional.of(stage);
        } else if (component instanceof SignalFilter filter) {
            return single(PortKind.SIGNAL, PortKind.SIGNAL, (input, context) -> filter(filter, input, context));
        } else if (component instanceof Segmenter segmenter) {
            return single(PortKind.SIGNAL, PortKind.WINDOWS, (input, context) -> segment(segmenter, input, context));
        } else if (component instanceof FeatureSelector selector) {
            return single(
                    PortKind.FEATURES,
                    PortKind.FEATURES,
                    (input, context) -> new Step.Learning(
                            input.schema(), new SelectorLearner(selector, (Schema.Features) input.schema(), context)));
        } else if (component instanceof Classifier classifier) {
            return single(
                    PortKind.FEATURES,
                    PortKind.DECISIONS,
                    (input, context) -> new Step.Learning(
                            new Schema.Decisions(List.of()),
                            new ClassifierLearner(classifier, (Schema.Features) input.schema(), context)));
        } else if (component instanceof FusionStrategy || component instanceof LearningFusion) {
            return Optional.of(new FusionStage(component));
        } else if (component instanceof Smoother smoother) {
            return single(PortKind.DECISIONS, PortKind.DECISIONS, (input, context) -> smooth(smoother, input, context));
        } else if (component instanceof NewcomerStrategy strategy) {
            return Optional.of(new GraftStage(strategy));
        }
        return Optional.empty();
    }

    private static Optional<Stage> single(PortKind accepts, PortKind gives, BiFunction<Input, Context, Step> planning) {
        return Optional.of(new Single(Ports.of(accepts, gives), planning));
    }

    private record Single(Ports ports, BiFunction<Input, Context, Step> planning) implements Stage {
        @Override
        public Step plan(List<Input> inputs, Context context) {
            return planning.apply(inputs.get(0), context);
        }
    }

    private static Step filter(SignalFilter filter, Input input, Context context) {
        Filtering filtering = filter.plan((Schema.Signal) input.schema(), context);
        if (filtering.output().channels().isEmpty()) {
            return new Step.Skipped("none of its channels is left");
        }
        return new Step.Ready(
                filtering.output(), filtering.delay(), Findings.NONE, unwrapping(Block.class, filtering.starter()));
    }

    private static Step segment(Segmenter segmenter, Input input, Context context) {
        Schema.Signal signal = (Schema.Signal) input.schema();
        List<String> sensors =
                List.copyOf(input.sensors().stream().map(Sensor::name).toList());
        Starter<Block, Window> cutter = segmenter.plan(signal, context);
        Starter<Block, Window> naming = (origin, next) -> cutter.start(
                origin,
                window -> next.accept(
                        new Window(new Span(window.span().start(), window.span().end(), sensors), window.samples())));
        return new Step.Ready(new Schema.Windows(signal), unwrapping(Block.class, naming));
    }

    private static Step smooth(Smoother smoother, Input input, Context context) {
        Starter<Decision, Decision> starter = smoother.plan((Schema.Decisions) input.schema(), context);
        return new Step.Ready(
                input.schema(), smoother.delay(context), Findings.NONE, unwrapping(Decision.class, starter));
    }

    private static <I extends Packet, O extends Packet> Starter<Delivery, Packet> unwrapping(
            Class<I> type, Starter<I, O> starter) {
        return (origin, next) -> {
            Processor<I> processor = starter.start(origin, next::accept);
            return new Processor<>() {
                @Override
                public void accept(Delivery delivery) {
                    processor.accept(delivery.first(type));
                }

                @Override
                public void boundary(long time) {
                    processor.boundary(time);
                }

                @Override
                public void finish() {
                    processor.finish();
                }
            };
        };
    }
}
