package org.sinew.opportunistic.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.testkit.ComponentContract;

class ModelTransferTest extends ComponentContract<NewcomerStrategy> {
    @Override
    protected NewcomerStrategy component() {
        return new ModelTransfer();
    }

    private static Teacher teacher(Sensor sensor) {
        return new Teacher() {
            @Override
            public List<String> classes() {
                return List.of("a", "b");
            }

            @Override
            public List<Sensor> sensors() {
                return List.of(sensor);
            }

            @Override
            public Optional<Decision> decide(Map<String, Window> windows) {
                return Optional.empty();
            }
        };
    }

    private static Sensor sensor(String name, int channels) {
        return new Sensor(
                name,
                IntStream.range(0, channels)
                        .mapToObj(c -> new Channel("c" + c, "", ""))
                        .toList(),
                10);
    }

    private String refusal(Sensor newcomer) {
        return ((Outcome.Declined) component()
                        .learn(new Lesson(newcomer, teacher(sensor("old", 3)), List.of(), List.of()), context()))
                .reason();
    }

    @Test
    void tooLittleDataAndTooManyChannelsAreDeclined() {
        assertThat(refusal(sensor("new", 3))).startsWith("too little data");
        assertThat(refusal(sensor("new", 17))).contains("at most 16 channels", "it has 17");
    }

    @Test
    void aStateForAnotherSensorIsRefused() {
        State state = Match.state(sensor("gone", 3)).build();

        assertThatThrownBy(() -> component().restore(state, sensor("new", 3), teacher(sensor("old", 3)), context()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("stands-in-for");
    }
}
