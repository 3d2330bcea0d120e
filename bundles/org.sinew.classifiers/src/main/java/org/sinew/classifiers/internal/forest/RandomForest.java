package org.sinew.classifiers.internal.forest;

import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.tree.Columns;
import org.sinew.classifiers.internal.tree.TrainedTrees;

/** Breiman's random forest (2001), with thresholds sought between bins. */
@Component
@Describe(
        id = "random-forest",
        name = "Random forest",
        help = "Averages many decision trees, each grown on a random sample of the windows. A good first choice.",
        parameters = RandomForest.Parameters.class)
public final class RandomForest implements Classifier {
    public record Parameters(
            @Parameter(help = Growth.TREES, byDefault = "150", min = 1, max = Growth.MAX_TREES)
            int trees,

            @Parameter(help = Growth.FEATURES_PER_SPLIT, min = 1)
            OptionalInt featuresPerSplit,

            @Parameter(help = Growth.MIN_LEAF_SIZE, byDefault = "1", min = 1)
            int minLeafSize,

            @Parameter(help = Growth.MAX_DEPTH, min = 1) OptionalInt maxDepth) {}

    @Override
    public State train(Examples examples, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        RowsByClass data = RowsByClass.of(examples);
        Growth growth = new Growth(
                parameters.trees(),
                parameters.featuresPerSplit(),
                parameters.minLeafSize(),
                parameters.maxDepth(),
                true);
        BinnedColumn[] columns = new BinnedColumn[data.shape().features()];
        Columns.forEach(
                data.rows(),
                context,
                (feature, column) ->
                        columns[feature] = BinnedColumn.of(column, data.shape().classSizes()));
        return Forest.grow(
                data, growth, random -> new BinnedSplitter(data.rows(), columns, growth.minLeafSize()), context);
    }

    @Override
    public TrainedClassifier restore(State state, Context context) {
        return new TrainedTrees(state);
    }
}
