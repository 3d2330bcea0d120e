package org.sinew.spotting.internal.search;

import java.time.Duration;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.PortKind;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

@Component
@Describe(
        id = "dtw-spotter",
        name = "Template search",
        help =
                "Spots gestures as similarity-spotter does, but compares each stretch with a few examples by dynamic time warping.",
        parameters = DtwSpotter.Parameters.class)
public final class DtwSpotter implements Stage {
    public record Parameters(
            @Parameter(help = Spotter.SEGMENTER_HELP, byDefault = "swab")
            Part<Segmenter> segmenter,

            @Parameter(
                    help = "The examples kept of each gesture: those that stand best for all.",
                    byDefault = "3",
                    min = 1,
                    max = 100)
            int templates,

            @Parameter(help = "The points to which a stretch is resampled.", byDefault = "16", min = 2, max = 256)
            int points,

            @Parameter(
                    help = "How far the warping may stray, as a share of the length.",
                    byDefault = "0.2",
                    min = 0,
                    max = 1)
            double band,

            @Parameter(help = Spotter.LONGEST_HELP, byDefault = "15s", min = 0.01, max = 120)
            Duration longest,

            @Parameter(help = Spotter.MARGIN_HELP, byDefault = "1.25", min = 0.1, max = 10)
            double margin) {}

    @Override
    public Ports ports() {
        return Ports.of(PortKind.WINDOWS, PortKind.DECISIONS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Warping warping =
                new Warping(given.points(), (int) Math.round(given.band() * given.points()), given.templates());
        return Spotter.step(warping, inputs, given.segmenter(), given.longest(), given.margin(), context);
    }
}
