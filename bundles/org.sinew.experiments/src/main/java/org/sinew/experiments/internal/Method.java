package org.sinew.experiments.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.sinew.api.Durations;
import org.sinew.api.data.Channel;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.ChainFactory;
import org.sinew.model.Chains;
import org.sinew.model.Node;

/** The ways of recognising that are compared. All but {@link #ROBUST} are Baños's, and use acceleration alone. */
public enum Method {
    SINGLE_SENSOR,
    FEATURE_FUSION,
    MAJORITY_VOTE,
    SCORE_FUSION,
    HIERARCHICAL_DECISION,
    SWNC,
    HWC_UNIFIED,
    HWC,
    ROBUST;

    /**
     * What a study holds equal among the methods. {@link #ROBUST} has features and a classifier of its own.
     *
     * @param sensors those that measure acceleration
     */
    public record Setup(List<String> sensors, Duration window, double overlap, String features, String classifier) {}

    /** As the user types it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The chains whose mean accuracy is the method's: one, or one for each sensor alone. */
    public List<Chain> chains(Sinew sinew, Setup setup) {
        Chain chain = with(
                chain(sinew, setup),
                "window.length=" + Durations.seconds(setup.window().toNanos()),
                "window.overlap=" + setup.overlap());
        return this == SINGLE_SENSOR
                ? setup.sensors().stream()
                        .map(sensor -> with(chain, "sensors.sensors=" + sensor))
                        .toList()
                : List.of(chain);
    }

    private Chain chain(Sinew sinew, Setup setup) {
        return switch (this) {
            case SINGLE_SENSOR -> line(setup, "classifier", setup.classifier());
            case FEATURE_FUSION -> append(line(setup, "join", "join"), "classifier", setup.classifier());
            case MAJORITY_VOTE, SCORE_FUSION, HIERARCHICAL_DECISION ->
                append(line(setup, "classifier", setup.classifier()), "fusion", id());
            case SWNC -> with(weighted(setup, "swnc", "unified"), "classifier.features=10");
            case HWC_UNIFIED -> with(weighted(setup, "hwc", "unified"), "fusion.weighting=unified");
            case HWC -> with(weighted(setup, "hwc", "insertion-rejection"), "fusion.weighting=insertion-rejection");
            case ROBUST -> sinew.preset("robust");
        };
    }

    private static Chain weighted(Setup setup, String fusion, String weighting) {
        return with(
                append(line(setup, "classifier", "one-vs-rest"), "fusion", fusion),
                "classifier.base=" + setup.classifier(),
                "classifier.weighting=" + weighting);
    }

    /** Features of windows of acceleration, and one node more. Seeds follow from ids, so these are the presets' own. */
    private static Chain line(Setup setup, String id, String type) {
        Chain chain = ChainFactory.eINSTANCE.createChain();
        append(chain, "sensors", "source");
        append(chain, "window", "sliding-window");
        append(chain, "features", "features");
        append(chain, id, type);
        return with(chain, "sensors.quantities=" + Channel.ACCELERATION, "features.features=" + setup.features());
    }

    private static Chain append(Chain chain, String id, String type) {
        Node node = ChainFactory.eINSTANCE.createNode();
        node.setId(id);
        node.setType(type);
        List<Node> nodes = chain.getNodes();
        if (!nodes.isEmpty()) {
            node.getInputs().add(nodes.get(nodes.size() - 1));
        }
        nodes.add(node);
        return chain;
    }

    private static Chain with(Chain chain, String... assignments) {
        return Chains.with(chain, List.of(assignments));
    }
}
