package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetricsTest {
    private static BitSet bits(String frames, String marks) {
        BitSet bits = new BitSet();
        IntStream.range(0, frames.length())
                .filter(f -> marks.indexOf(frames.charAt(f)) >= 0)
                .forEach(bits::set);
        return bits;
    }

    private static Ward ward(String truth, String said) {
        return Ward.of(bits(truth, "#."), bits(truth, "#"), bits(said, "#"));
    }

    /** Frames are TP, D, F, Ua, Uw, TN, I, M, Oa, Ow; events and returns are D, F, FM, M, C, M', FM', F', I'. */
    @ParameterizedTest
    @CsvSource({
        "'.###.', '.###.', 3 0 0 0 0 2 0 0 0 0, 0 0 0 0 1 0 0 0 0",
        "'.##...', '....#.', 0 2 0 0 0 3 1 0 0 0, 1 0 0 0 0 0 0 0 1",
        "'##..', '..##', 0 2 0 0 0 0 2 0 0 0, 1 0 0 0 0 0 0 0 1",
        "'######', '.##...', 2 0 0 1 3 0 0 0 0 0, 0 0 0 0 1 0 0 0 0",
        "'..#...', '####..', 1 0 0 0 0 2 0 0 2 1, 0 0 0 0 1 0 0 0 0",
        "'######', '#..#.#', 3 0 3 0 0 0 0 0 0 0, 0 1 0 0 0 0 0 3 0",
        "'#..#.#', '######', 3 0 0 0 0 0 0 3 0 0, 0 0 0 3 0 1 0 0 0",
        "'####.##', '#.####.', 4 0 1 0 1 0 0 1 0 0, 0 0 1 1 0 0 1 1 0",
        "'##|##', '##|..', 2 2 0 0 0 0 0 0 0 0, 1 0 0 0 1 0 0 0 0"
    })
    void eachCategoryIsAsInAWorkedExample(String truth, String said, String frames, String runs) {
        Ward ward = ward(truth, said);
        assertThat(Stream.of(Ward.Frame.values()).map(kind -> "" + ward.count(kind)))
                .containsExactly(frames.split(" "));
        assertThat(Stream.of(Ward.Run.values()).map(kind -> "" + ward.count(kind)))
                .containsExactly(runs.split(" "));
    }

    @Property(seed = "1", tries = 500)
    void wardsIdentitiesHold(@ForAll long seed) {
        Random random = new Random(seed);
        int length = 1 + random.nextInt(80);
        Supplier<String> line = () -> random.ints(length, 0, 6)
                .mapToObj(n -> (n % 2 == 0 ? "#" : ".").repeat(1 + n / 2))
                .collect(Collectors.joining())
                .substring(0, length);
        String truth = line.get();
        String said = line.get();
        Ward ward = ward(truth, said);
        Ward mirrored = ward(said, truth);
        assertThat(Stream.of(Ward.Frame.values()).mapToLong(ward::count).sum()).isEqualTo(length);
        assertThat(Stream.of(Ward.Frame.values())
                        .filter(Ward.Frame::isPositive)
                        .mapToLong(ward::count)
                        .sum())
                .isEqualTo(truth.replace(".", "").length());
        assertThat(ward.events())
                .isEqualTo(Pattern.compile("#+").matcher(truth).results().count());
        assertThat(ward.returns())
                .isEqualTo(Pattern.compile("#+").matcher(said).results().count());
        // With truth and prediction exchanged, each error becomes its opposite.
        for (int kind = 1; kind < 5; kind++) {
            assertThat(ward.count(Ward.Frame.values()[kind])).isEqualTo(mirrored.count(Ward.Frame.values()[kind + 5]));
        }
        Map.of(
                        Ward.Run.DELETED,
                        Ward.Run.INSERTED,
                        Ward.Run.FRAGMENTED,
                        Ward.Run.MERGING,
                        Ward.Run.MERGED,
                        Ward.Run.FRAGMENTING,
                        Ward.Run.FRAGMENTED_AND_MERGED,
                        Ward.Run.FRAGMENTING_AND_MERGING,
                        Ward.Run.CORRECT,
                        Ward.Run.CORRECT)
                .forEach((own, opposite) -> assertThat(ward.count(own)).isEqualTo(mirrored.count(opposite)));
    }

    @Property(seed = "1", tries = 200)
    void theAreaIsTheChanceOfRankingAPairRightly(@ForAll long seed) {
        Random random = new Random(seed);
        double[] own =
                random.ints(1 + random.nextInt(40), 2, 12).asDoubleStream().toArray();
        double[] others =
                random.ints(1 + random.nextInt(40), 0, 10).asDoubleStream().toArray();
        double pairs = DoubleStream.of(own)
                .flatMap(a -> DoubleStream.of(others).map(b -> (Math.signum(a - b) + 1) / 2))
                .average()
                .orElseThrow();
        Roc roc = Roc.of(own, others);
        assertThat(roc.area()).isCloseTo(pairs, within(1e-12));
        List<Roc.Point> curve = roc.points();
        assertThat(IntStream.range(1, curve.size())
                        .mapToDouble(p -> (curve.get(p).falsePositiveRate()
                                        - curve.get(p - 1).falsePositiveRate())
                                * (curve.get(p).truePositiveRate()
                                        + curve.get(p - 1).truePositiveRate())
                                / 2)
                        .sum())
                .isCloseTo(pairs, within(1e-9));
    }

    @Test
    void withoutNullItsWindowsStillCostPrecision() {
        Confusion confusion = new Confusion(List.of("a", "b", "null"), new long[][] {{2, 0, 0}, {0, 3, 3}, {2, 0, 10}});
        assertThat(confusion.macro(false)).isEqualTo(new Confusion.Means(0.75, 0.75, 2 / 3.0));
        assertThat(confusion.weighted(false).precision()).isEqualTo((2 * 0.5 + 6) / 8);
    }
}
