package org.sinew.opportunistic.internal.matching;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

/** The obvious method. It copies the teacher's mistakes, so it speaks only when the teacher cannot. */
@Component
@Describe(
        id = "teacher-labelling",
        name = "Teacher labelling",
        help = "Trains a stand-in on the model's own decisions. It decides only while the model's sensors are away.",
        parameters = TeacherLabelling.Parameters.class)
public final class TeacherLabelling implements NewcomerStrategy {
    public record Parameters(
            @Parameter(help = "What is computed from the new sensor's windows.", byDefault = "vargas")
            List<Part<FeatureExtractor>> features,

            @Parameter(help = "The stand-in.", byDefault = "extra-trees")
            Part<Classifier> classifier) {}

    @Override
    public Outcome learn(Lesson lesson, Context context) {
        Parameters given = context.parameters(Parameters.class);
        View view = new View(given.features(), List.of(lesson.newcomer()));
        List<String> classes = lesson.teacher().classes();
        int[] labels = lesson.observations().stream()
                .mapToInt(one -> one.label()
                        .orElseGet(() ->
                                ClassMatcher.best(one.decision().orElseThrow().scores())))
                .toArray();
        long seen = IntStream.of(labels).distinct().count();
        if (view.names().isEmpty()) {
            return new Outcome.Declined("none of the features applies to its channels");
        } else if (seen < 2) {
            return new Outcome.Declined("too little data: it has been seen in one activity only");
        }
        return new Outcome.Learned(
                Student.train(given.classifier(), view.names(), classes, view.of(lesson.observations()), labels),
                "it can stand in for " + seen + " of " + classes.size() + " activities");
    }

    @Override
    public Graft restore(State state, Sensor newcomer, Teacher teacher, Context context) {
        Parameters given = context.parameters(Parameters.class);
        View view = new View(given.features(), List.of(newcomer));
        Student student = Student.restore(
                state, given.classifier(), view.names(), teacher.classes().size());
        return observation -> observation.decision().isPresent()
                ? Optional.empty()
                : Optional.of(student.scores(view.of(observation)));
    }
}
