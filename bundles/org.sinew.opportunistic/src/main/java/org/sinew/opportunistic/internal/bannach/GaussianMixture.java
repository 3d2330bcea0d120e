package org.sinew.opportunistic.internal.bannach;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.opportunistic.internal.bannach.method.Mixture;

/** The semi-supervised baseline of Bannach 2015, section 7.5.2. */
@Component
@Describe(
        id = "gaussian-mixture",
        name = "Gaussian mixture",
        help =
                "A baseline: a Gaussian for each activity, begun on a few labelled windows and fitted to all by expectation maximisation.",
        parameters = GaussianMixture.Parameters.class)
public final class GaussianMixture implements NewcomerStrategy {

    /** A full covariance takes time with the square of the features, and as many windows to estimate. */
    private static final int MOST_FEATURES = 200;

    public record Parameters(
            @Parameter(help = Help.ALL_FEATURES, byDefault = "mean,variance")
            List<Part<FeatureExtractor>> features,

            @Parameter(help = Help.LABELS, byDefault = "64", min = 0)
            int labels) {}

    @Override
    public Outcome learn(Lesson lesson, Context context) {
        Parameters given = context.parameters(Parameters.class);
        LessonRows rows = LessonRows.of(
                lesson, ScaledFeatures.together(lesson.teacher(), lesson.newcomer()), given.features(), context.seed());
        int width = rows.features().names().size();
        if (width > MOST_FEATURES) {
            return new Outcome.Declined("the sensors have " + width + " features, and a mixture takes at most "
                    + MOST_FEATURES + "; name fewer in 'features'");
        }
        LessonRows.FewLabels labels = rows.labels(given.labels());
        return labels.objection().orElseGet(() -> {
            int[] answers = rows.answers().clone();
            System.arraycopy(labels.classes(), 0, answers, 0, labels.classes().length);
            Mixture mixture = Mixture.fit(
                    rows.values(), answers, lesson.teacher().classes().size());
            State state = State.builder()
                    .state("features", rows.features().state())
                    .state("mixture", mixture.state())
                    .build();
            return new Outcome.Learned(state, "a mixture begun on " + labels.origin());
        });
    }

    @Override
    public Graft restore(State state, Sensor newcomer, Teacher teacher, Context context) {
        int classes = teacher.classes().size();
        ScaledFeatures features = ScaledFeatures.read(
                state.state("features"),
                context.parameters(Parameters.class).features(),
                ScaledFeatures.together(teacher, newcomer));
        Mixture mixture = Mixture.read(state.state("mixture"), features.names().size(), classes);
        return observation -> observation.decision().map(present -> mixture.scores(features.of(observation)));
    }
}
