package org.sinew.spotting.internal.segment;

import java.time.Duration;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Starter;

@Component
@Describe(
        id = "label-segments",
        name = "Segments by label",
        help = "Cuts wherever the true label changes, or the value of a channel does: each bout is a window.",
        parameters = LabelSegments.Parameters.class)
public final class LabelSegments implements Segmenter {
    public record Parameters(
            @Parameter(
                    help =
                            "A channel to follow in place of the labels, by name or number. Drop it before the features.")
            String channel,

            @Parameter(help = "Shorter segments are dropped.", byDefault = "0s", min = 0)
            Duration shortest,

            @Parameter(help = "Longer ones are cut.", byDefault = "60s", min = 0.001, max = 3600)
            Duration longest) {
        public Parameters {
            if (shortest.compareTo(longest) > 0) {
                throw new BadInputException("'shortest' must not be above 'longest'");
            }
        }
    }

    @Override
    public Starter<Block, Window> plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int channel = given.channel().isEmpty() ? -1 : input.indexOf(given.channel());
        if (channel < 0) {
            context.warn(
                    "it cuts at the true labels, so scores are for bouts that were found beforehand, and it needs labels to predict");
        }
        return (origin, next) -> new Processor<>() {
            private final Held held = new Held(input, next);
            private final NavigableSet<Long> boundaries = new TreeSet<>();

            @Override
            public void boundary(long time) {
                if (channel < 0) {
                    boundaries.add(time);
                }
            }

            @Override
            public void accept(Block block) {
                for (int i = 0; i < block.size(); i++) {
                    long time = block.times()[i];
                    boolean changes = channel >= 0
                            && held.size() > 0
                            && Double.compare(held.value(channel, 0) + 0.0, block.channel(channel)[i] + 0.0) != 0;
                    if (changes
                            || (!boundaries.isEmpty() && boundaries.first() <= time)
                            || held.isFull(time, given.longest())) {
                        boundaries.headSet(time, true).clear();
                        finish();
                    }
                    held.add(block, i);
                }
            }

            @Override
            public void finish() {
                held.cut(held.size(), given.shortest());
            }
        };
    }
}
