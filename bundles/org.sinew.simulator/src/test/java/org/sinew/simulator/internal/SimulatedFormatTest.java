package org.sinew.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.Recording;
import org.sinew.testkit.TestContext;

class SimulatedFormatTest {
    private static final Location SIM = new Location("sim:", Optional.empty());

    private static TestContext context(int subjects, int first, double rate, Limb... limbs) {
        return TestContext.of(new SimulatedFormat.Parameters(
                subjects,
                first,
                Duration.ofMinutes(6),
                rate,
                List.of(limbs),
                List.of(Activity.values()),
                Duration.ofSeconds(30),
                1,
                Scene.BODY));
    }

    private static Tape read(TestContext context, int file) throws IOException {
        Tape tape = new Tape();
        DataFile data = new SimulatedFormat().open(SIM, context).get(file);
        data.read(tape);
        assertThat(tape.sensors).isEqualTo(data.sensors());
        return tape;
    }

    @Test
    void aRecordingSaysThatItIsSimulated() throws IOException {
        Tape tape = read(context(2, 6, 50, Limb.values()), 1);
        assertThat(tape.recordings).containsExactly(new Recording("simulated-s7", "s7", 0));
        assertThat(tape.sensors.stream().map(Sensor::name))
                .containsExactly("torso", "right-arm", "left-arm", "right-leg", "left-leg");
        assertThat(tape.of(Limb.TORSO).times())
                .hasSize(18_000)
                .startsWith(0, 20_000_000)
                .endsWith(359_980_000_000L);
    }

    @Property(seed = "1", tries = 50)
    void sixMinutesHoldEveryActivity(@ForAll long seed) throws IOException {
        Tape tape = read(context(1, 1, 1, Limb.TORSO).withSeed(seed), 0);
        assertThat(tape.labels.firstKey()).isZero();
        assertThat(Set.copyOf(tape.labels.values())).hasSize(9).contains("walking", "brushing-teeth");
    }

    @Test
    void aPersonDependsOnlyOnTheirNumberAndTheSeed() throws IOException {
        double[][] third =
                read(context(4, 1, 2, Limb.values()), 2).of(Limb.LEFT_ARM).channels();
        TestContext alone = context(2, 3, 2, Limb.LEFT_ARM);
        assertThat(read(alone, 0).of(Limb.LEFT_ARM).channels()).isEqualTo(third);
        assertThat(read(alone, 1).of(Limb.LEFT_ARM).channels()).isNotEqualTo(third);
        assertThat(read(alone.withSeed(2), 0).of(Limb.LEFT_ARM).channels()).isNotEqualTo(third);
    }

    @Test
    void filesAreLeftToOtherFormats() {
        assertThat(new SimulatedFormat().open(Location.of(Path.of(".")), TestContext.empty()))
                .isEmpty();
    }

    @Test
    void aWearerNeedsASensor() {
        assertThatThrownBy(() -> context(1, 1, 50))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("one sensor");
    }
}
