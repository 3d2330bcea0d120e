package org.sinew.fusion.internal.smooth;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.decision.Smoother;
import org.sinew.api.stage.Starter;

@Component
@Describe(
        id = "majority-smoother",
        name = "Majority over time",
        help =
                "Gives each window the most frequent activity among its neighbours. A tie goes to the higher sum of scores.",
        parameters = MajoritySmoother.Parameters.class)
public final class MajoritySmoother implements Smoother {
    public record Parameters(
            @Parameter(help = "How far back the neighbours reach.", byDefault = "10s", min = 0, max = 600)
            Duration memory,

            @Parameter(
                    help = "How far ahead they reach, which delays each decision as much.",
                    byDefault = "0s",
                    min = 0,
                    max = 600)
            Duration lag) {}

    @Override
    public Duration delay(Context context) {
        return context.parameters(Parameters.class).lag();
    }

    @Override
    public Starter<Decision, Decision> plan(Schema.Decisions input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        return (origin, next) -> new Lagging(given.lag(), next) {
            private final Deque<Decision> past = new ArrayDeque<>();

            @Override
            Decision corrected(List<Decision> ahead) {
                Decision own = ahead.get(0);
                past.removeIf(old ->
                        own.span().end() - old.span().end() > given.memory().toNanos());
                Decision voted = vote(
                        own.span(), Stream.concat(past.stream(), ahead.stream()).toList(), input.classes());
                past.add(own);
                return voted;
            }
        };
    }

    private static Decision vote(Span span, List<Decision> neighbours, List<String> classes) {
        double[] scores = new double[classes.size()];
        Arrays.setAll(
                scores,
                c -> neighbours.stream()
                        .mapToDouble(decision -> decision.scores()[c])
                        .average()
                        .orElseThrow());
        Map<String, Long> votes = neighbours.stream()
                .collect(Collectors.groupingBy(Decision::activity, TreeMap::new, Collectors.counting()));
        Map.Entry<String, Long> winner = votes.entrySet().stream()
                .max(Map.Entry.<String, Long>comparingByValue()
                        .thenComparingDouble(entry ->
                                classes.contains(entry.getKey()) ? scores[classes.indexOf(entry.getKey())] : 0))
                .orElseThrow();
        return new Decision(span, winner.getKey(), (double) winner.getValue() / neighbours.size(), scores);
    }
}
