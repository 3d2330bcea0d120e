package org.sinew.signal.internal.toolbox;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sinew.signal.internal.toolbox.Rows.assertRefused;
import static org.sinew.signal.internal.toolbox.Rows.row;
import static org.sinew.signal.internal.toolbox.Rows.signal;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;

class ExpressionTest {
    private static double value(String text) {
        return new Expression(text, signal("a", "left-arm.acc_x", "gone")::indexOf)
                .whole()
                .of(row(3, 4, NaN));
    }

    @Test
    void operatorsBindAsInArithmetic() {
        assertEquals(14, value("2 + 3 * 4"));
        assertEquals(3, value("10 - 4 - 3"));
        assertEquals(2, value("24 / 4 / 3"));
        assertEquals(512, value("2^3^2"));
        assertEquals(-9, value("-a^2"));
        assertEquals(0.25, value("2^-2"));
        assertEquals(2, value("7 % 4 - 1"));
        assertEquals(1, value("1 || 0 && 0"));
        assertEquals(1, value("1 + 2 <= a && a != 4"));
        assertEquals(0, value("a<-1"));
    }

    @Test
    void functionsNumbersAndChannelsHaveTheirValues() {
        assertEquals(5, value("hypot(a, [left-arm.acc_x])"));
        assertEquals(5, value("sqrt ($1^2 + $2^2)"));
        assertEquals(Math.PI / 2, value("atan2(1, 0)"));
        assertEquals(-1, value("cos(pi)"));
        assertEquals(3, value("log10(1e3)"));
        assertEquals(2.5, value("max(min(a, 2), -7) + .5"));
        assertEquals(6, value("round(2.5) + floor(1.9) + ceil(0.1) + abs(sign(-4))"));
    }

    @Test
    void whateverTouchesAMissingValueIsMissing() {
        Stream.of("gone > 1", "1 || gone", "gone^0", "max(gone, 1)", "sign(gone)")
                .forEach(text -> assertEquals(NaN, value(text), text));
    }

    @Test
    void aFaultIsNamedWithItsPlace() {
        assertRefused(() -> value("1 +"), "character 4 ", "ends where a value belongs");
        assertRefused(() -> value("(1 + 2"), "character 7 ", "')'");
        assertRefused(() -> value("1 2"), "character 3 ", "an operator");
        assertRefused(() -> value("1 + * 2"), "character 5 ");
        assertRefused(() -> value("2 * nope"), "character 5 ", "no channel 'nope'");
        assertRefused(() -> value("$0"), "character 1 ", "no channel");
        assertRefused(() -> value("min(1)"), "character 6 ", "','");
        assertRefused(() -> value("abs(1, 2)"), "character 6 ", "')'");
    }

    @Test
    void nothingButArithmeticIsUnderstood() {
        assertRefused(() -> value("System.exit(1)"), "no function 'System.exit'");
        assertRefused(() -> value("'text'"), "character 1 ");
        assertRefused(() -> value("a = 1"), "character 3 ");
    }

    @Test
    void depthAndLengthAreLimited() {
        assertEquals(1, value("(".repeat(99) + "1" + ")".repeat(99)));
        assertEquals(1000, value("1" + "+1".repeat(999)));
        Stream.of("(", "-", "2^", "abs(").forEach(start -> assertRefused(() -> value(start.repeat(2000)), "100 deep"));
        assertRefused(() -> value("1" + "+1".repeat(1000)), "1000 terms");
        assertRefused(() -> value("1".repeat(10_001)), "at most 10000");
    }

    @Test
    void aNameIsAssignedOnceHoweverItIsWritten() {
        Stream.of("b = 1; B = 2", "b = 1; [b] = 2")
                .forEach(text -> assertRefused(() -> new Expression(text, any -> 0).assignments(), "character 8 "));
    }

    @Property(seed = "1")
    void aTreeWrittenWithFewestBracketsKeepsItsValue(@ForAll long seed) {
        Tree tree = tree(new Random(seed), 5);
        assertEquals(tree.value, value(tree.text), 0, tree.text);
    }

    @Property(seed = "2")
    void aStrayCharacterIsRefusedNoLaterThanWhereItStands(@ForAll long seed) {
        Random random = new Random(seed);
        String text = tree(random, 4).text;
        int at = random.nextInt(text.length() + 1);
        String broken = text.substring(0, at) + "#?;=]{@".charAt(random.nextInt(7)) + text.substring(at);
        assertThatThrownBy(() -> value(broken))
                .isInstanceOf(BadInputException.class)
                .satisfies(e -> assertThat(Integer.parseInt(e.getMessage().split(" ", -1)[2]))
                        .isBetween(1, at + 1));
    }

    private record Tree(String text, double value, int binding) {
        String atLeast(int least) {
            return binding < least ? "(" + text + ")" : text;
        }
    }

    private static Tree tree(Random random, int depth) {
        if (depth == 0) {
            int digit = random.nextInt(10);
            return new Tree(digit == 3 ? "a" : String.valueOf(digit), digit, 3);
        }
        Tree a = tree(random, random.nextInt(depth));
        Tree b = tree(random, depth - 1);
        return switch (random.nextInt(5)) {
            case 0 -> new Tree(a.atLeast(1) + " + " + b.atLeast(2), a.value + b.value, 1);
            case 1 -> new Tree(a.atLeast(1) + "-" + b.atLeast(2), a.value - b.value, 1);
            case 2 -> new Tree(a.atLeast(2) + "*" + b.atLeast(3), a.value * b.value, 2);
            case 3 -> new Tree(a.atLeast(2) + " / " + b.atLeast(3), a.value / b.value, 2);
            default -> new Tree("-" + b.atLeast(3), -b.value, 3);
        };
    }
}
