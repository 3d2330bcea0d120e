package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sinew.model.Chain;

class RepeatabilityTest {
    private static final Rig RIG = new Rig();
    private static final Chain CHAIN = Rig.chain("""
            {'id': 'sensors', 'type': 'source'},
            {'id': 'impute', 'type': 'impute', 'from': 'sensors'},
            {'id': 'even', 'type': 'resample', 'from': 'impute', 'parameters': {'rate': 15}},
            {'id': 'smooth', 'type': 'low-pass', 'from': 'even', 'parameters': {'cutoff': 4}},
            {'id': 'window', 'type': 'sliding-window', 'from': 'smooth', 'parameters': {'length': '2s', 'overlap': 0.5}},
            {'id': 'features', 'type': 'features', 'from': 'window'},
            {'id': 'join', 'type': 'join', 'from': 'features'},
            {'id': 'classifier', 'type': 'random-forest', 'from': 'join', 'parameters': {'trees': 12}}
            """);
    private static final List<Object> REFERENCE = results(10_000, 1, 1);

    private static List<Object> results(int blockSize, int threads, long seed) {
        Sinew sinew = RIG.sinew.withThreads(threads).withSeed(seed);
        DataSet data = RIG.three(wearer -> wearer.noisy().inBlocksOf(blockSize).away(Rig.WRIST, 13, 27));
        Model model = sinew.train(CHAIN, data);
        return List.of(
                model.trained().learned(),
                RIG.predict(model, data),
                sinew.evaluate(CHAIN, data, Split.parse("random:3")));
    }

    @Property(seed = "1", tries = 15)
    void resultsDependOnNeitherBlocksNorThreads(
            @ForAll @IntRange(min = 1, max = 700) int blockSize, @ForAll @IntRange(min = 1, max = 6) int threads) {
        assertThat(results(blockSize, threads, 1)).isEqualTo(REFERENCE);
    }

    @Test
    void anotherSeedGrowsAnotherForest() {
        assertThat(results(10_000, 1, 2).get(0)).isNotEqualTo(REFERENCE.get(0));
    }
}
