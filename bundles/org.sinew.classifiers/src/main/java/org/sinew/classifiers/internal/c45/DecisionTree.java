package org.sinew.classifiers.internal.c45;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.Shape;
import org.sinew.classifiers.internal.tree.TrainedTrees;
import org.sinew.classifiers.internal.tree.TreeBuilder;

/** C4.5 as of release 8 (Quinlan 1993 and 1996), for numeric features. */
@Component
@Describe(
        id = "c45",
        name = "C4.5 decision tree",
        help = "Grows one decision tree by gain ratio, and prunes it.",
        parameters = DecisionTree.Parameters.class)
public final class DecisionTree implements Classifier {
    public record Parameters(
            @Parameter(help = "The fewest training windows in a leaf.", byDefault = "2", min = 1)
            int minLeafSize,

            @Parameter(help = "Removes splits that are not expected to help on new data.", byDefault = "true")
            boolean prune,

            @Parameter(
                    help = "The confidence factor of pruning. Less prunes more.",
                    byDefault = "0.25",
                    min = 1e-6,
                    max = 0.5)
            double confidence) {}

    @Override
    public State train(Examples examples, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        Shape shape = Shape.of(examples);
        Branch root = new Grower(examples, parameters.minLeafSize(), context).grow();
        Pruner pruner = new Pruner(examples, new ErrorEstimate(parameters.confidence()));
        pruner.collapse(root);
        if (parameters.prune()) {
            pruner.prune(root);
        }
        return shape.newState().state("trees", store(root, pruner)).build();
    }

    @Override
    public TrainedClassifier restore(State state, Context context) {
        return new TrainedTrees(state);
    }

    private static State store(Branch root, Pruner pruner) {
        record Waiting(Branch branch, int parent) {}
        TreeBuilder tree = new TreeBuilder();
        Deque<Waiting> waiting = new ArrayDeque<>(List.of(new Waiting(root, TreeBuilder.NO_PARENT)));
        while (!waiting.isEmpty()) {
            Waiting next = waiting.pop();
            Branch.Fork fork = next.branch().fork;
            if (fork == null) {
                tree.leaf(next.parent());
                int[] counts = pruner.classCounts(next.branch());
                for (int c = 0; c < counts.length; c++) {
                    if (counts[c] > 0) {
                        tree.count(c, counts[c]);
                    }
                }
            } else {
                int node = tree.split(next.parent(), fork.feature(), fork.threshold());
                waiting.push(new Waiting(fork.right(), node));
                waiting.push(new Waiting(fork.left(), node));
            }
        }
        return tree.build();
    }
}
