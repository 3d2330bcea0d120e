package org.sinew.sync.internal;

import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Event;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.signal.Aligner;
import org.sinew.api.signal.Alignment;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Starter;
import org.sinew.api.stage.Step;

/** Bannach 2015, chapter 3. */
@Component
@Describe(
        id = "events",
        name = "By synchronisation gestures",
        help =
                "Spots claps, button pushes or shakes in both signals, and matches the two sequences despite missed and false events.",
        parameters = EventAligner.Parameters.class)
public final class EventAligner implements Aligner {
    public record Parameters(
            @Parameter(
                    help = "The node that makes events of a signal: trailing-edge, shake or any other.",
                    byDefault = "trailing-edge")
            Part<Stage> spotter,

            @Parameter(
                    help = "The most by which two sensors' times of one gesture differ, once aligned.",
                    byDefault = "150ms",
                    min = 0.003,
                    max = 5)
            Duration tolerance,

            @Parameter(help = DriftLine.HELP, byDefault = "300", unit = "ppm", min = 0, max = 5000)
            double drift) {}

    @Override
    public Starter<Block, Block> cues(Schema.Signal signal, Context context) {
        Part<Stage> spotter = context.parameters(Parameters.class).spotter();
        Ports ports = spotter.component().ports();
        Sensor sensor = new Sensor("sensor", signal.channels(), signal.rateHz());
        if (!ports.accepts().contains(PortKind.SIGNAL)
                || ports.gives() != PortKind.EVENTS
                || !(spotter.component()
                                .plan(List.of(new Input(sensor.name(), List.of(sensor), signal)), spotter.context())
                        instanceof Step.Ready ready)) {
            throw new BadInputException("the spotter must turn a signal into events, as trailing-edge and shake do");
        }
        return (origin, next) -> {
            Processor<Delivery> spotting = ready.starter().start(origin, packet -> {
                Event event = (Event) packet;
                next.accept(new Block(new long[] {event.time()}, new double[][] {{event.value()}}));
            });
            return new Processor<>() {
                @Override
                public void accept(Block block) {
                    spotting.accept(new Delivery(block));
                }

                @Override
                public void finish() {
                    spotting.finish();
                }
            };
        };
    }

    @Override
    public Alignment align(Block reference, Block other, long guess, Duration range, Context context) {
        if (Math.min(reference.size(), other.size()) < EventMatch.SHORTEST_PATH) {
            return Alignment.undecidable(
                    0, "too few events were spotted: " + reference.size() + " and " + other.size());
        }
        Parameters given = context.parameters(Parameters.class);
        long zero = other.times()[0];
        EventMatch match = new EventMatch(
                LongStream.of(reference.times())
                        .mapToDouble(time -> (double) (time - guess - zero) / 1e9)
                        .toArray(),
                LongStream.of(other.times())
                        .mapToDouble(time -> (double) (time - zero) / 1e9)
                        .toArray(),
                (double) given.tolerance().toNanos() / 1e9,
                given.drift() / 1e6);
        EventMatch.Result result = match.best((double) range.toNanos() / 1e9);
        return result.doubt().isEmpty()
                ? new Alignment(
                        zero,
                        guess + Math.round(result.line().at(0) * 1e9),
                        result.line().drift(),
                        result.confidence(),
                        "")
                : Alignment.undecidable(result.confidence(), result.doubt());
    }
}
