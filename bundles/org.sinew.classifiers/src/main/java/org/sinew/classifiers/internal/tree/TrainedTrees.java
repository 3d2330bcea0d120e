package org.sinew.classifiers.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sinew.api.State;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.classifiers.internal.Scores;
import org.sinew.classifiers.internal.Shape;
import org.sinew.classifiers.internal.Stored;

/** One tree or many: a class's score is its mean share of the leaves that are reached. */
public final class TrainedTrees implements TrainedClassifier {
    private final Shape shape;
    private final Tree[] trees;
    private final OptionalDouble outOfBagError;
    private final Optional<double[]> importances;

    public TrainedTrees(State state) {
        shape = Shape.read(state);
        List<State> stored = state.states("trees");
        Stored.require(!stored.isEmpty(), "trees");
        trees = new Tree[stored.size()];
        Arrays.setAll(trees, t -> new Tree(stored.get(t), shape));
        outOfBagError = state.has("out-of-bag-error")
                ? OptionalDouble.of(Stored.between(state, "out-of-bag-error", 1, 0, 1)[0])
                : OptionalDouble.empty();
        importances = state.has("importances")
                ? Optional.of(Stored.between(state, "importances", shape.features(), 0, 1))
                : Optional.empty();
        importances.ifPresent(shares ->
                Stored.require(Math.abs(Arrays.stream(shares).sum() - 1) < 1e-6, "importances"));
    }

    @Override
    public double[] scores(double[] features) {
        shape.check(features);
        double[] shares = new double[shape.classes()];
        for (Tree tree : trees) {
            tree.addShares(features, shares);
        }
        return Scores.normalise(shares);
    }

    @Override
    public OptionalDouble outOfBagError() {
        return outOfBagError;
    }

    @Override
    public Optional<double[]> importances() {
        return importances.map(double[]::clone);
    }
}
