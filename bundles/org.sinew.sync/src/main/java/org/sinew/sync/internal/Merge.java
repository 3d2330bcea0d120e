package org.sinew.sync.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.Channel;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Aligner;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** All the CRN Toolbox's mergers in one, with its Synchronizer. */
@Component
@Describe(
        id = "merge",
        name = "Merge signals",
        help =
                "Makes one signal of several, at the times of the first or at a fixed rate. It can align their clocks as it goes. Channels are named like wrist.acc_x.",
        parameters = Merge.Parameters.class)
public final class Merge implements Stage {
    /** Where a value comes from when an input has no sample at the time. */
    public enum Method {
        /** Its last sample. */
        HOLD,
        NEAREST,
        LINEAR
    }

    public record Parameters(
            @Parameter(help = "How an input's value is found between its samples.", byDefault = "nearest")
            Method method,

            @Parameter(
                    help = "The rate of the result; by default it has the times of the first input.",
                    unit = "Hz",
                    min = 1e-4,
                    max = 100_000)
            OptionalDouble rate,

            @Parameter(
                    help = "A sample further away than this gives a missing value.",
                    byDefault = "2s",
                    min = 0,
                    max = 86_400)
            Duration longestGap,

            @Parameter(
                    help = "How long the others wait for an input that is silent.",
                    byDefault = "2s",
                    min = 0,
                    max = 3600)
            Duration patience,

            @Parameter(
                    help =
                            "The aligner that puts the others on the first input's clock: movement or events. None if empty.")
            List<Part<Aligner>> align,

            @Parameter(help = Tracker.RANGE_HELP, byDefault = "30s", min = 1, max = 600)
            Duration range) {
        public Parameters {
            if (align.size() > 1) {
                throw new BadInputException("'align' takes one aligner");
            }
        }
    }

    @Override
    public Ports ports() {
        return Ports.combining(PortKind.SIGNAL, PortKind.SIGNAL);
    }

    @Override
    public boolean joinsLanes(Context context) {
        return true;
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        List<Channel> channels = inputs.stream()
                .flatMap(input -> ((Schema.Signal) input.schema())
                        .channels().stream()
                                .map(own -> new Channel(
                                        input.name().toLowerCase(Locale.ROOT) + "." + own.quantity(),
                                        own.axis(),
                                        own.unit())))
                .toList();
        Schema.Signal output = new Schema.Signal(
                channels, given.rate().orElse(((Schema.Signal) inputs.get(0).schema()).rateHz()));
        Duration delay = given.patience().plus(given.align().isEmpty() ? Duration.ZERO : given.range());
        return new Step.Ready(
                output,
                delay,
                Findings.NONE,
                (origin, next) -> new Merging(
                        inputs,
                        given,
                        origin,
                        next,
                        (input, time, found) -> context.warn(inputs.get(input).name() + " is put on the clock of "
                                + inputs.get(0).name())));
    }
}
