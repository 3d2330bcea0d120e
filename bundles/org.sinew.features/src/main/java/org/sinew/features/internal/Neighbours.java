package org.sinew.features.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/**
 * Lets a classifier see what comes before and after a window, without making the window longer and its label vaguer.
 */
@Component
@Describe(
        id = "neighbours",
        name = "Neighbouring windows",
        help =
                "Adds the features of earlier and later windows to those of each window. Where there is none, they are missing.",
        parameters = Neighbours.Parameters.class)
public final class Neighbours implements Stage {
    private static final int MOST_OFFSETS = 64;

    public record Parameters(
            @Parameter(
                    help =
                            "How much later each neighbour begins; the nearest window within half its length is taken. The greatest delays each decision.",
                    byDefault = "-1s,1s",
                    min = -600,
                    max = 600)
            List<Duration> offsets) {
        public Parameters {
            if (offsets.isEmpty()
                    || offsets.size() > MOST_OFFSETS
                    || Set.copyOf(offsets).size() < offsets.size()) {
                throw new BadInputException("give from 1 to " + MOST_OFFSETS + " offsets, each once");
            }
        }
    }

    @Override
    public Ports ports() {
        return Ports.of(PortKind.FEATURES, PortKind.FEATURES);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        List<String> own = ((Schema.Features) inputs.get(0).schema()).names();
        long[] offsets = context.parameters(Parameters.class).offsets().stream()
                .mapToLong(Duration::toNanos)
                .toArray();
        Extractions.requireWithinLimit((long) own.size() * (offsets.length + 1));
        List<String> names = new ArrayList<>(own);
        for (long offset : offsets) {
            own.forEach(name -> names.add(name + "@" + (offset > 0 ? "+" : "") + offset / 1_000_000 + "ms"));
        }
        Duration delay =
                Duration.ofNanos(Math.max(0, LongStream.of(offsets).max().orElse(0)));
        return new Step.Ready(
                new Schema.Features(names), delay, Findings.NONE, (origin, next) -> new Memory(offsets, next));
    }

    private static final class Memory implements Processor<Delivery> {
        private final long[] offsets;
        private final long earliest;
        private final long latest;
        private final Consumer<Packet> next;
        private final NavigableMap<Long, FeatureVector> known = new TreeMap<>();
        private final Deque<FeatureVector> waiting = new ArrayDeque<>();

        Memory(long[] offsets, Consumer<Packet> next) {
            this.offsets = offsets;
            this.next = next;
            earliest = Math.min(0, LongStream.of(offsets).min().orElse(0));
            latest = LongStream.of(offsets).max().orElse(0);
        }

        @Override
        public void accept(Delivery delivery) {
            FeatureVector vector = delivery.first(FeatureVector.class);
            known.put(vector.span().start(), vector);
            waiting.add(vector);
            while (!waiting.isEmpty()
                    && waiting.element().span().start() + latest
                            <= vector.span().start()) {
                pass(waiting.remove());
            }
        }

        @Override
        public void finish() {
            while (!waiting.isEmpty()) {
                pass(waiting.remove());
            }
        }

        private void pass(FeatureVector vector) {
            int width = vector.values().length;
            long start = vector.span().start();
            long reach = (vector.span().end() - start) / 2;
            double[] values = Arrays.copyOf(vector.values(), width * (offsets.length + 1));
            Arrays.fill(values, width, values.length, Double.NaN);
            for (int n = 0; n < offsets.length; n++) {
                long wanted = start + offsets[n];
                int at = width * (n + 1);
                known.subMap(wanted - reach, true, wanted + reach, true).entrySet().stream()
                        .min(Comparator.comparingLong(near -> Math.abs(near.getKey() - wanted)))
                        .ifPresent(near -> System.arraycopy(near.getValue().values(), 0, values, at, width));
            }
            next.accept(new FeatureVector(vector.span(), values));
            known.headMap(start + earliest - reach, false).clear();
        }
    }
}
