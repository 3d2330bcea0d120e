package org.sinew.spotting.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Event;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Step;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class GrammarTest {
    private static final long SECOND = 1_000_000_000;

    private static double chance(String rules, String sentence) {
        Grammar grammar = new Grammar(List.of(rules));
        Chart chart = new Chart(grammar, List.of(0));
        return Stream.of(sentence.split(" ")).allMatch(word -> chart.scan(grammar.number(word)) > 0)
                ? chart.chanceOf(0)
                : 0;
    }

    /** The events come one a second, and a pause of more than three ends a run. */
    private static List<Packet> composites(String rules, List<String> goals, String sentence) {
        String[] words = sentence.split(" ", -1);
        Step.Ready ready = (Step.Ready) new GrammarNode()
                .plan(
                        List.of(new Input("in", List.of(), new Schema.Events())),
                        TestContext.of(new GrammarNode.Parameters(List.of(rules), goals, Duration.ofSeconds(3))));
        return Blocks.run(
                ready.starter(),
                IntStream.range(0, words.length)
                        .mapToObj(i -> new Delivery(new Event(i * SECOND, words[i], 1)))
                        .toList());
    }

    private static void assertRefused(String rules, String... parts) {
        assertThatThrownBy(() -> new Grammar(List.of("top -> s", rules)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(parts);
    }

    /** With p = 0.6 and q = 0.4, the prefixes have 1, q and (1 + p) q^2, and the two trees of aaa have 2 p^3 q^2. */
    @Test
    void prefixAndSentenceChancesAreTheWorkedOnes() {
        Grammar grammar = new Grammar(List.of("s -> a [0.6] | s s"));
        Chart chart = new Chart(grammar, List.of(0));
        for (double prefix : new double[] {1, 0.4, 0.256}) {
            assertEquals(prefix, chart.scan(grammar.number("a")), 1e-12);
        }
        assertEquals(0.06912, chart.chanceOf(0), 1e-12);
    }

    @Property(seed = "1", tries = 30)
    void allTreesAreCountedAsByCatalan(
            @ForAll @IntRange(min = 1, max = 12) int length, @ForAll @IntRange(min = 1, max = 9) int tenths) {
        double trees = 1;
        for (int n = 1; n < length; n++) {
            trees *= (4.0 * n - 2) / (n + 1);
        }
        double expected = trees * Math.pow(tenths / 10.0, length) * Math.pow(1 - tenths / 10.0, length - 1);
        assertEquals(expected, chance("s -> a [0." + tenths + "] | s t; t -> s", "a ".repeat(length)), 1e-9 * expected);
    }

    @Test
    void recursionOfEveryKindIsSummed() {
        assertEquals(0.125, chance("s -> s a | b", "b a a"), 1e-12);
        assertEquals(0.125, chance("s -> a s | b", "a a b"), 1e-12);
        assertEquals(0.25, chance("s->a s b|a b", "a a b b"), 1e-12);
        assertEquals(0, chance("s->a s b|a b", "a a b"));
        assertEquals(2.0 / 3, chance("s -> a | t; t -> s | b", "a"), 1e-12);
    }

    @Test
    void theLongestCompositeIsReportedAndTheRestIsReadAgain() {
        assertThat(composites(
                        "meal -> cook eat [0.5] | cook eat wash dry [0.5]; chore -> wash sweep",
                        List.of("meal", "chore"),
                        "eat cook other eat wash sweep cook eat wash dry cook eat"))
                .containsExactly(
                        new Event(3 * SECOND, "meal", 0.5),
                        new Event(5 * SECOND, "chore", 1),
                        new Event(9 * SECOND, "meal", 0.5),
                        new Event(11 * SECOND, "meal", 0.5));
    }

    @Test
    void aPauseEndsARunAndSoDoesItsGreatestLength() {
        assertThat(composites("s -> a b", List.of(), "a - - - b a - - b"))
                .containsExactly(new Event(8 * SECOND, "s", 1));
        assertThat(composites("s -> s a | a", List.of(), "a ".repeat(202)))
                .extracting(event -> ((Event) event).time() / SECOND)
                .containsExactly(199L, 201L);
    }

    @Test
    void aFaultIsNamedWithItsPlace() {
        assertRefused("s a", "rule 2, character 3:", "'->'");
        assertRefused("-> a", "rule 2, character 1:", "begins with a name");
        assertRefused("s -> a |", "rule 2, character 9:", "cannot be empty");
        assertRefused("s -> a [2]", "rule 2, character 8:", "a probability");
        assertRefused("s -> a [0.5", "rule 2, character 8:", "a probability");
        assertRefused("s -> a -> b", "rule 2, character 8:", "'|' or ';'");
        assertRefused("s -> a [0.5] | b [0.2]", "rule 2, character 6:", "add up to 1");
        assertRefused("s -> a; t -> t a", "rule 2, character 14:", "'t' never ends");
        assertThatThrownBy(() -> composites("s -> a", List.of("a"), "a"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'a' has no rule");
    }

    @Test
    void recursionThatIsCertainButForRoundingIsRefused() {
        assertRefused("s -> s a [1] | a [0.00000000000000000001]", "too small");
    }

    @Test
    void aVeryLongNameIsRead() {
        String name = "a".repeat(50_000);
        assertEquals(1, chance("s -> " + name, name));
    }

    @Property(seed = "2", tries = 500)
    void anyTextIsAGrammarWhoseFirstEventsSumToOneOrIsRefusedWithAPlace(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> pieces = List.of("a", "a", "b", "s", "t", "| a", "| s", "|", "; t -> b", "[0.3]", "->", "]");
        String text = "s -> "
                + String.join(
                        " ",
                        random.ints(1 + random.nextInt(7), 0, pieces.size())
                                .mapToObj(pieces::get)
                                .toList());
        try {
            Grammar grammar = new Grammar(List.of(text));
            assertEquals(
                    1,
                    Stream.of("a", "b", "s", "t")
                            .mapToInt(grammar::number)
                            .filter(symbol -> symbol >= 0 && !grammar.hasRules(symbol))
                            .mapToDouble(symbol -> new Chart(grammar, List.of(0)).scan(symbol))
                            .sum(),
                    1e-9,
                    text);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("rule 1, character ");
        }
    }
}
