package org.sinew.fusion.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Decision;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.FusionStrategy;

@Component
@Describe(
        id = "score-fusion",
        name = "Score fusion",
        help =
                "Takes the mean of the sensors' class scores, so that a sure sensor counts for more than a doubtful one.",
        parameters = ScoreFusion.Parameters.class)
public final class ScoreFusion implements FusionStrategy {
    /** Which mean is taken. */
    public enum Rule {
        PRODUCT,
        SUM
    }

    public record Parameters(
            @Parameter(help = "The geometric or the arithmetic mean.", byDefault = "product")
            Rule rule,

            @Parameter(
                    help = "Added to each score in a product, so that no sensor can veto a class.",
                    byDefault = "0.02",
                    min = 1e-12,
                    max = 1)
            double doubt) {}

    @Override
    public Decision fuse(Ballot ballot, Context context) {
        Parameters given = context.parameters(Parameters.class);
        double[] scores = new double[ballot.classes().size()];
        Arrays.setAll(scores, c -> {
            DoubleStream own = ballot.votes().values().stream().mapToDouble(vote -> vote.scores()[c]);
            return given.rule() == Rule.SUM
                    ? own.average().orElseThrow()
                    : Math.exp(own.map(score -> Math.log(score + given.doubt()))
                            .average()
                            .orElseThrow());
        });
        double sum = DoubleStream.of(scores).sum();
        Arrays.setAll(scores, c -> scores[c] / sum);
        return Decision.best(ballot.span(), ballot.classes(), scores);
    }
}
