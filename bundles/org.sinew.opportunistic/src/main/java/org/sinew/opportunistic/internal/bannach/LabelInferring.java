package org.sinew.opportunistic.internal.bannach;

import java.util.List;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.opportunistic.internal.bannach.method.Policy;

/** Bannach 2015, chapter 5. */
@Component
@Describe(
        id = "label-inferring",
        name = "Label inferring",
        help =
                "Clusters the windows with one new feature, labels each cluster where it stands alone among the old ones, and splits the regions in which clusters mix (Bannach).",
        parameters = LabelInferring.Parameters.class)
public final class LabelInferring implements NewcomerStrategy {

    public record Parameters(
            @Parameter(help = Help.FEATURES, byDefault = "mean,variance")
            List<Part<FeatureExtractor>> features,

            @Parameter(help = Help.TREE, byDefault = "c45") Part<Classifier> tree,

            @Parameter(help = Help.PLAUSIBILITY, byDefault = "0.075", min = 0, max = 1)
            double plausibility,

            @Parameter(help = Help.LEAF_SIZE, byDefault = "2", min = 1)
            int leafSize,

            @Parameter(help = Help.CLUSTERS, min = 2, max = 200)
            OptionalInt clusters,

            @Parameter(help = Help.BAGGING, byDefault = "0", min = 0, max = 1)
            double bagging,

            @Parameter(help = Help.PRE_LABELS, byDefault = "8", min = 0)
            int preLabels,

            @Parameter(help = Help.FAULT_REDUCTION, byDefault = "4", min = 0)
            int faultReduction)
            implements TreeExtension.Settings {

        @Override
        public Policy policy() {
            return new Policy(true, false, leafSize, plausibility, clusters);
        }
    }

    @Override
    public Outcome learn(Lesson lesson, Context context) {
        return TreeExtension.learn(lesson, context.parameters(Parameters.class), context);
    }

    @Override
    public Graft restore(State state, Sensor newcomer, Teacher teacher, Context context) {
        return TreeExtension.restore(state, newcomer, teacher, context.parameters(Parameters.class));
    }
}
