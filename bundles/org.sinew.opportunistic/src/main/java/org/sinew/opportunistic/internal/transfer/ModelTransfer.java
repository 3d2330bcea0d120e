package org.sinew.opportunistic.internal.transfer;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.opportunistic.internal.transfer.mapping.Identification;
import org.sinew.opportunistic.internal.transfer.mapping.Mapping;

/** Baños 2014, section 5.3.3: the model stays, and the newcomer's signals are made to look like a known sensor's. */
@Component
@Describe(
        id = "model-transfer",
        name = "Transfer of models",
        help =
                "Maps the new sensor's signals to those of the known sensor that they fit best, and gives the model the result while that sensor is absent.",
        parameters = ModelTransfer.Parameters.class)
public final class ModelTransfer implements NewcomerStrategy {
    public record Parameters(
            @Parameter(help = Match.MAPPING, byDefault = "blended")
            Identification.Form mapping,

            @Parameter(help = Match.TAPS, byDefault = "10", min = 0, max = 20)
            int taps,

            @Parameter(help = Match.REACH, byDefault = "0.8s", min = 0, max = 10)
            Duration reach,

            @Parameter(help = Match.LEAST_FIT, byDefault = "0.1", max = 1)
            double leastFit) {}

    @Override
    public Outcome learn(Lesson lesson, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Identification how = new Identification(given.mapping(), given.taps(), given.reach());
        return Match.withBest(
                lesson,
                Match.Direction.FROM_NEWCOMER,
                how,
                given.leastFit(),
                context,
                match -> new Outcome.Learned(
                        Match.state(match.known())
                                .state("mapping", match.mapping(how).state())
                                .build(),
                        match.summary()));
    }

    @Override
    public Graft restore(State state, Sensor newcomer, Teacher teacher, Context context) {
        Sensor known = Match.known(state, teacher);
        return graft(Mapping.read(state.state("mapping"), newcomer.signal(), known.signal()), newcomer, known, teacher);
    }

    /** It stands back while the known sensor delivers, which is better than its copy. */
    public static Graft graft(Mapping mapping, Sensor newcomer, Sensor known, Teacher teacher) {
        return observation -> {
            if (observation.decision().isPresent()
                    && observation.window(known.name()).isPresent()) {
                return Optional.empty();
            }
            return observation
                    .window(newcomer.name())
                    .flatMap(window -> mapping.translate(window, newcomer, known))
                    .flatMap(copy -> {
                        Map<String, Window> windows = new TreeMap<>(observation.windows());
                        windows.remove(newcomer.name());
                        windows.put(known.name(), copy);
                        return teacher.decide(windows);
                    })
                    .map(Decision::scores);
        };
    }
}
