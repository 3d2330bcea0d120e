package org.sinew.opportunistic.internal.transfer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.opportunistic.internal.transfer.mapping.Identification;
import org.sinew.opportunistic.internal.transfer.mapping.Mapping;

/**
 * Baños 2014, section 5.3.2: the known sensor's labelled windows are translated into the newcomer's signals, and train
 * a recogniser for it. Beyond the thesis, the newcomer's own windows join them where the teacher is confident.
 */
@Component
@Describe(
        id = "template-transfer",
        name = "Transfer of templates",
        help =
                "Maps labelled windows of the known sensor that fits best to the new sensor's signals, and trains on them a recogniser for the time when that sensor is absent.",
        parameters = TemplateTransfer.Parameters.class)
public final class TemplateTransfer implements NewcomerStrategy {
    public record Parameters(
            @Parameter(help = Match.MAPPING, byDefault = "blended")
            Identification.Form mapping,

            @Parameter(help = Match.TAPS, byDefault = "10", min = 0, max = 20)
            int taps,

            @Parameter(help = Match.REACH, byDefault = "0.8s", min = 0, max = 10)
            Duration reach,

            @Parameter(help = Match.LEAST_FIT, byDefault = "0.1", max = 1)
            double leastFit,

            @Parameter(
                    help = "Whether the new sensor's own windows are templates too, labelled by the model.",
                    byDefault = "true")
            boolean decisions,

            @Parameter(
                    help = "The least confidence of a decision that labels a window.",
                    byDefault = CONFIDENCE,
                    min = 0,
                    max = 1)
            double confidence,

            @Parameter(help = "The features of the new sensor's recogniser.", byDefault = "fs3")
            List<Part<FeatureExtractor>> features,

            @Parameter(help = "Its classifier.", byDefault = "extra-trees")
            Part<Classifier> classifier) {}

    /** The default, which the experiment shares. */
    public static final String CONFIDENCE = "0.5";

    @Override
    public Outcome learn(Lesson lesson, Context context) {
        Parameters given = context.parameters(Parameters.class);
        if (lesson.templates().isEmpty() && !given.decisions()) {
            return new Outcome.Declined(
                    "there are no templates: give labelled recordings of the model's sensors alone, or set decisions=true");
        }
        Identification how = new Identification(given.mapping(), given.taps(), given.reach());
        return Match.withBest(lesson, Match.Direction.TO_NEWCOMER, how, given.leastFit(), context, match -> {
            List<Recogniser.Example> translated =
                    lesson.templates().isEmpty() ? List.of() : translated(lesson, match.known(), match.mapping(how));
            List<Recogniser.Example> decided = given.decisions() ? decided(lesson, given.confidence()) : List.of();
            String sources = translated.size() + " translated templates and " + decided.size() + " confident decisions";
            return recogniser(given, lesson.newcomer(), lesson.teacher())
                    .train(Stream.concat(translated.stream(), decided.stream()).toList())
                    .<Outcome>map(state -> new Outcome.Learned(
                            Match.state(match.known())
                                    .state("recogniser", state)
                                    .build(),
                            match.summary() + ", from " + sources))
                    .orElseGet(() ->
                            new Outcome.Declined("too little data: " + sources + " show fewer than two activities"));
        });
    }

    /** The lesson's templates, as the newcomer would have given them. */
    public static List<Recogniser.Example> translated(Lesson lesson, Sensor known, Mapping mapping) {
        return lesson.templates().stream()
                .filter(template -> template.label().isPresent())
                .flatMap(template -> template
                        .window(known.name())
                        .flatMap(window -> mapping.translate(window, known, lesson.newcomer()))
                        .map(window ->
                                new Recogniser.Example(window, template.label().getAsInt()))
                        .stream())
                .toList();
    }

    /** The newcomer's own windows for which the user gave a label, or the teacher a confident decision. */
    public static List<Recogniser.Example> decided(Lesson lesson, double confidence) {
        List<Recogniser.Example> examples = new ArrayList<>();
        for (Observation one : lesson.observations()) {
            int label = one.label()
                    .orElse(one.decision()
                            .filter(decision -> decision.confidence() >= confidence)
                            .map(decision -> lesson.teacher().classes().indexOf(decision.activity()))
                            .orElse(-1));
            if (label >= 0) {
                one.window(lesson.newcomer().name())
                        .ifPresent(window -> examples.add(new Recogniser.Example(window, label)));
            }
        }
        return examples;
    }

    /** The graft stands back while the known sensor delivers, and otherwise has the same say as those that remain. */
    @Override
    public Graft restore(State state, Sensor newcomer, Teacher teacher, Context context) {
        Sensor known = Match.known(state, teacher);
        Function<Window, double[]> scoring = recogniser(context.parameters(Parameters.class), newcomer, teacher)
                .restore(state.state("recogniser"));
        return observation -> {
            if (observation.decision().isPresent()
                    && observation.window(known.name()).isPresent()) {
                return Optional.empty();
            }
            return observation.window(newcomer.name()).map(scoring).map(own -> {
                observation.decision().ifPresent(rest -> Arrays.setAll(own, c -> (own[c] + rest.scores()[c]) / 2));
                return own;
            });
        };
    }

    private static Recogniser recogniser(Parameters given, Sensor newcomer, Teacher teacher) {
        return Recogniser.of(given.features(), given.classifier(), newcomer, teacher.classes());
    }
}
