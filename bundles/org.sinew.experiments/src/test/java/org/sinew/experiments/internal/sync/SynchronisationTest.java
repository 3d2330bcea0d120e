package org.sinew.experiments.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Event;
import org.sinew.api.data.Sensor;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Output;
import org.sinew.api.signal.Alignment;
import org.sinew.engine.DataSet;
import org.sinew.engine.Session;
import org.sinew.engine.SessionOptions;
import org.sinew.engine.Sinew;
import org.sinew.engine.SyncOptions;
import org.sinew.engine.Synchronisation;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;
import org.sinew.testkit.Blocks;

/** All signals here are simulated. */
class SynchronisationTest {
    private static final double RATE = 50;
    private static final int SECONDS = 240;
    private static final long SECOND = 1_000_000_000;
    private final Sinew sinew = Sinew.onClassPath().withMonitor(warning -> {});

    /** Bursts of movement at random times, which are the same for the same seed. */
    private static DoubleUnaryOperator bursts(long seed) {
        double[] strengths = new SplittableRandom(seed)
                .doubles(4 * SECONDS)
                .map(any -> any < 0.7 ? 0 : 5 * any)
                .toArray();
        return time -> strengths[(int) (time * 4)];
    }

    private static Block moving(DoubleUnaryOperator strength, long seed, Alignment fault) {
        SplittableRandom random = new SplittableRandom(seed);
        return fault.apply(Blocks.even(
                RATE,
                IntStream.range(0, (int) (SECONDS * RATE))
                        .mapToDouble(i -> (0.1 + strength.applyAsDouble(i / RATE)) * random.nextGaussian())
                        .toArray()));
    }

    private static Alignment fault(double seconds, double ppm) {
        return new Alignment(0, Math.round(seconds * SECOND), ppm / 1e6, 1, "");
    }

    private static Sensor sensor(int number) {
        return new Sensor("s" + number, List.of(new Channel("acc", "x", "m/s^2")), RATE);
    }

    private Synchronisation synchronise(String method, Block... signals) {
        Map<Sensor, List<Block>> blocks = new LinkedHashMap<>();
        Stream.of(signals).forEach(signal -> blocks.put(sensor(blocks.size()), List.of(signal)));
        return sinew.synchronise(
                List.of(DataSet.of("made up", List.of(new Take("take", blocks)))),
                SyncOptions.DEFAULT.withMethod(method, Map.of()).withRange(Duration.ofSeconds(40)));
    }

    private static void assertUndone(Alignment fault, Alignment found) {
        assertThat(found.isDecided()).as(found.toString()).isTrue();
        for (long time : new long[] {0, SECONDS * SECOND}) {
            assertThat(found.apply(fault.apply(time))).isCloseTo(time, within(SECOND / 20));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "27.31, 200", "-12.07, -800"})
    void offsetAndDriftAreFoundAndCorrected(double seconds, double ppm) throws IOException {
        Alignment fault = fault(seconds, ppm);
        Synchronisation result =
                synchronise("movement", moving(bursts(1), 1, Alignment.SAME), moving(bursts(1), 2, fault));

        assertUndone(fault, result.clocks().get(1).alignment());
        Take aligned = Take.all(result.aligned()).get(0);
        assertThat(aligned.end() - aligned.start()).isCloseTo(SECONDS * SECOND, within(SECOND / 10));
    }

    @Test
    void sensorsWithNothingInCommonAreAlignedThroughAThird() {
        Alignment fault = fault(9, 100);
        DoubleUnaryOperator first = bursts(1);
        DoubleUnaryOperator second = bursts(2);
        Synchronisation result = synchronise(
                "movement",
                moving(bursts(1), 1, Alignment.SAME),
                moving(bursts(2), 2, fault),
                moving(time -> first.applyAsDouble(time) + second.applyAsDouble(time), 3, fault(-4, 0)));

        assertThat(result.clocks().get(1).via()).isEqualTo("s2");
        assertUndone(fault, result.clocks().get(1).alignment());
    }

    @Test
    void periodicAndUnrelatedMovementIsUndecidable() {
        DoubleUnaryOperator steps = time -> time % 1 < 0.3 ? 5 : 0;
        assertThat(synchronise("movement", moving(steps, 1, Alignment.SAME), moving(steps, 2, fault(3, 0)))
                        .clocks()
                        .get(1)
                        .alignment()
                        .doubt())
                .contains("repeats");
        for (int seed = 2; seed < 12; seed++) {
            assertThat(synchronise(
                                    "movement",
                                    moving(bursts(1), 1, Alignment.SAME),
                                    moving(bursts(seed), seed, Alignment.SAME))
                            .clocks()
                            .get(1)
                            .alignment()
                            .doubt())
                    .contains("unrelated");
        }
    }

    /** Eight swings, a tenth of a second apart, about each time. */
    private static Block shaken(Alignment fault, double... times) {
        double[] values = new double[(int) (SECONDS * RATE)];
        for (double time : times) {
            for (int i = -20; i <= 20; i++) {
                values[(int) (time * RATE) + i] = 20 * Math.sin(i * Math.PI / 5);
            }
        }
        return fault.apply(Blocks.even(RATE, values));
    }

    @Test
    void shakesAreMatchedDespiteAMissedAndAFalseOne() {
        Map<Sensor, List<Block>> blocks = new LinkedHashMap<>();
        blocks.put(sensor(0), List.of(shaken(Alignment.SAME, 10, 13, 18, 22.5, 29, 100, 200, 204, 211)));
        blocks.put(sensor(1), List.of(shaken(fault(6, 0), 10, 13, 22.5, 29, 150, 200, 204, 211)));
        Synchronisation result = sinew.synchronise(
                List.of(DataSet.of("made up", List.of(new Take("take", blocks)))),
                SyncOptions.DEFAULT.withMethod("events", Map.of("spotter", "shake")));

        assertUndone(fault(6, 0), result.clocks().get(1).alignment());
    }

    @Test
    void clapsOfDifferentHoursAreUndecidable() {
        for (int seed = 0; seed < 10; seed++) {
            Block[] signals = Claps.simulated(new SplittableRandom(seed), 3, false).blocks().values().stream()
                    .map(own -> own.get(0))
                    .toArray(Block[]::new);

            assertThat(synchronise("events", signals)
                            .clocks()
                            .get(1)
                            .alignment()
                            .isDecided())
                    .isFalse();
        }
    }

    @Test
    void studyRealignsMostSimulatedClaps() {
        assertThat(sinew.experiment("sync", Map.of("trials", "5")).figures().get("moreEvents"))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void liveNodesFindTheOffsetAndMergeOnOneClock() throws Exception {
        Chain chain = ChainResource.read(new ByteArrayInputStream("""
                {"version": 1, "nodes": [{"id": "a", "type": "source", "parameters": {"sensors": "s0"}},
                {"id": "b", "type": "source", "parameters": {"sensors": "s1"}},
                {"id": "offsets", "type": "clock-offsets", "from": ["a", "b"]},
                {"id": "merge", "type": "merge", "from": ["a", "b"], "parameters": {"align": "movement"}}]}
                """.getBytes(StandardCharsets.UTF_8)), "my.chain");
        Block signal = moving(bursts(1), 1, Alignment.SAME);
        List<Output> events = new CopyOnWriteArrayList<>();
        List<Output> merged = new CopyOnWriteArrayList<>();
        try (Session session = sinew.start(chain, SessionOptions.DEFAULT, decision -> {})) {
            session.watch("offsets", events::add);
            session.watch("merge", merged::add);
            Device device =
                    Device.of(sensor(0).channels(), DeviceClock.NANOSECONDS).atRate(RATE);
            List<Inlet> inlets = List.of(session.attach("s0", device), session.attach("s1", device));
            for (int i = 200; i < signal.size(); i++) {
                inlets.get(0).add(signal.times()[i], new double[] {signal.channel(0)[i]});
                inlets.get(1).add(signal.times()[i], new double[] {signal.channel(0)[i - 200]});
                Thread.sleep(i % 50 == 0 ? 5 : 0);
            }
        }

        assertThat(events.stream()
                        .map(output -> (Event) output.packet())
                        .filter(event -> event.name().endsWith("offset")))
                .isNotEmpty()
                .allSatisfy(event -> assertThat(event.value()).isCloseTo(-4, within(0.02)));
        Block rows = Blocks.join(
                        merged.stream().map(output -> (Block) output.packet()).toList())
                .slice(6000, 9000);
        assertThat(rows.channel(1)).containsExactly(rows.channel(0));
    }
}
