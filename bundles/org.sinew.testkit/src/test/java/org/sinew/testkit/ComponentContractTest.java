package org.sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;

class ComponentContractTest {
    enum Pace {
        SLOW,
        VERY_FAST
    }

    @Describe(id = "right", name = "Right", help = "Has every type.", parameters = Right.Parameters.class)
    public static final class Right {
        public record Parameters(
                @Parameter(help = "A.", byDefault = "20Hz", unit = "Hz", min = 1)
                double rate,

                @Parameter(help = "B.", byDefault = "500ms", max = 1)
                Duration longestGap,

                @Parameter(help = "C.", byDefault = "very-fast")
                Pace pace,

                @Parameter(help = "D.", byDefault = "1, 2") List<Integer> levels,
                @Parameter(help = "E.") OptionalInt depth,
                @Parameter(help = "F.") boolean required,
                @Parameter(help = "G.", byDefault = "inner") Part<Runnable> part) {}
    }

    @Describe(id = "inner", name = "Inner", help = "Is a part.", parameters = Inner.Parameters.class)
    public static final class Inner implements Runnable {
        public record Parameters(@Parameter(help = "A.") String text) {}

        @Override
        public void run() {}
    }

    @Describe(id = "Not An Id", name = "Wrong", help = "Is wrong in every way.", parameters = Wrong.Parameters.class)
    static final class Wrong {
        int calls;

        record Parameters(int undeclared) {}
    }

    @Describe(
            id = "low",
            name = "Low",
            help = "Has a default below its range.",
            parameters = LowDefault.Parameters.class)
    public static final class LowDefault {
        public record Parameters(
                @Parameter(help = "A.", byDefault = "0", min = 1)
                int count) {}
    }

    @Describe(
            id = "odd",
            name = "Odd",
            help = "Has a type that cannot be bound.",
            parameters = OddType.Parameters.class)
    public static final class OddType {
        public record Parameters(@Parameter(help = "A.") float gain) {}
    }

    private static Set<String> failures(Object component) {
        return Verdict.of(new ComponentContract<>() {
            @Override
            protected Object component() {
                return component;
            }
        });
    }

    @Test
    void rightComponentPasses() {
        assertThat(failures(new Right())).isEmpty();
    }

    @Test
    void wrongDeclarationsFail() {
        assertThat(failures(new Wrong()))
                .containsOnly("isDescribed", "declaresItsParameters", "canBeMadeByTheFramework", "hasOnlyFinalFields");
        assertThat(failures(new Object())).contains("isDescribed");
        assertThat(failures(new LowDefault())).containsOnly("declaresItsParameters");
        assertThat(failures(new OddType())).containsOnly("declaresItsParameters");
    }

    @Test
    void settingsAndDefaultsBecomeParameters() {
        Right.Parameters bound = Settings.bind(
                        new Right(), Map.of("required", "yes", "inner.text", "hello"), List.of(new Inner()))
                .parameters(Right.Parameters.class);

        assertThat(bound)
                .isEqualTo(new Right.Parameters(
                        20,
                        Duration.ofMillis(500),
                        Pace.VERY_FAST,
                        List.of(1, 2),
                        OptionalInt.empty(),
                        true,
                        bound.part()));
        assertThat(bound.part().context().parameters(Inner.Parameters.class).text())
                .isEqualTo("hello");
    }

    @Test
    void whatTheTestMustSupplyIsNamed() {
        assertThatThrownBy(() -> Settings.bind(new Right(), Map.of(), List.of()))
                .hasMessageContaining("'required' has no default");
        assertThatThrownBy(() -> Settings.bind(new Right(), Map.of("required", "no"), List.of()))
                .hasMessageContaining("return it from parts()");
        assertThatThrownBy(() -> Settings.bind(new Inner(), Map.of("txet", ""), List.of()))
                .hasMessageContaining("no parameter 'txet'");
    }
}
