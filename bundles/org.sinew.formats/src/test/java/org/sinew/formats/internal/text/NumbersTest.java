package org.sinew.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static Cells split(String text, Separator separator, char mark) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new Cells(separator, (byte) mark)
                .split(new Line(1, Arrays.copyOf(bytes, bytes.length + Words.SLACK), 0, bytes.length));
    }

    private static Cells cell(String text) {
        return split(text, Separator.SEMICOLON, '.');
    }

    private static String digits(Random random, int count) {
        return random.ints(count, 0, 10).mapToObj(String::valueOf).collect(Collectors.joining());
    }

    private static String anyNumber(Random random) {
        int most = random.nextBoolean() ? 9 : 14;
        String whole = digits(random, random.nextInt(most));
        String fraction = digits(random, random.nextInt(most) + (whole.isEmpty() ? 1 : 0));
        return List.of("", "", "-", "-", "+").get(random.nextInt(5))
                + whole
                + (fraction.isEmpty() && random.nextBoolean() ? "" : "." + fraction)
                + (random.nextInt(3) > 0 ? "" : "e" + (random.nextInt(160) - 80));
    }

    private static void assertParsedAsJavaDoes(List<String> numbers, Separator separator, char mark) {
        String line = String.join(String.valueOf(separator.symbol()), numbers).replace('.', mark);
        Cells cells = split(line, separator, mark);
        assertThat(IntStream.range(0, cells.count()).mapToObj(i -> Double.toHexString(cells.number(i))))
                .as(line)
                .containsExactlyElementsOf(numbers.stream()
                        .map(text -> Double.toHexString(Double.parseDouble(text)))
                        .toList());
    }

    @Property(seed = "1", tries = 600)
    void rowsOfNumbersGiveExactlyJavasValues(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> numbers =
                Stream.generate(() -> anyNumber(random)).limit(100).toList();
        assertParsedAsJavaDoes(numbers, Separator.COMMA, '.');
        assertParsedAsJavaDoes(numbers, Separator.SPACE, ',');
    }

    @Property(seed = "2", tries = 400)
    void numbersNearlyHalfWayBetweenDoublesAreRoundedAsJavaDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> numbers = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            double value = Math.scalb(1 + random.nextDouble(), random.nextInt(240) - 120);
            BigDecimal half = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            numbers.add(String.valueOf(value));
            numbers.add(half.round(new MathContext(19, RoundingMode.UP)).toString());
            numbers.add(half.round(new MathContext(19, RoundingMode.DOWN)).toString());
        }
        assertParsedAsJavaDoes(numbers, Separator.COMMA, '.');
    }

    @Test
    void extremesAreRoundedAsJavaDoes() {
        assertParsedAsJavaDoes(
                List.of("-0", "-0.0", "0e999", "9007199254740993", "4.9e-324", "1e-400", "1e400", "9999999.99999999"),
                Separator.COMMA,
                '.');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1d", "1f", "0x10", "0x1p3", "Infinity", "-", ".", "-.", "1e", "e5", "1.2.3", "1 2", "--1", "1_0"
            })
    void otherSpellingsAreNotNumbers(String text) {
        assertThat(cell(text).number(0)).isNaN();
        assertThat(cell(text).scaled(0, 9)).isEqualTo(Timestamps.INVALID);
    }

    @Property(seed = "3", tries = 3000)
    void timesAreExactToTheNanosecond(@ForAll long seed, @ForAll @IntRange(max = 9) int power) {
        String text = anyNumber(new Random(seed));
        BigInteger exact = new BigDecimal(text)
                .movePointRight(power)
                .setScale(0, RoundingMode.HALF_UP)
                .toBigInteger();
        boolean fits = exact.abs().compareTo(BigInteger.valueOf(Timestamps.LIMIT)) <= 0;
        assertThat(cell(text).scaled(0, power)).as(text).isEqualTo(fits ? exact.longValue() : Timestamps.INVALID);
    }

    @Property(seed = "4")
    void datesAgreeWithJavaTime(
            @ForAll @LongRange(max = 4_000_000_000_000_000_000L) long nanos,
            @ForAll @IntRange(min = -48, max = 56) int quarters) {
        OffsetDateTime time = Instant.ofEpochSecond(0, nanos).atOffset(ZoneOffset.ofTotalSeconds(900 * quarters));
        assertThat(cell(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)).calendarTime(0))
                .isEqualTo(nanos);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2023-02-29T10:00:00", "01/02/2024 10:00:00", "10:61:00", "13:00:00 PM", "2024-01-31", "10:00"})
    void impossibleAndAmbiguousDatesAreRefused(String text) {
        assertThat(cell(text).calendarTime(0)).isEqualTo(Timestamps.INVALID);
    }

    @Property(seed = "5", tries = 1000)
    void anyLineSplitsIntoCellsThatCanBeAsked(@ForAll long seed, @ForAll Separator separator) {
        String symbols = "0019-+.,;\t \"e:(é";
        Random random = new Random(seed);
        String line = random.ints(random.nextInt(30), 0, symbols.length())
                .mapToObj(i -> symbols.substring(i, i + 1))
                .collect(Collectors.joining());
        Cells cells = split(line, separator == Separator.AUTO ? Separator.COMMA : separator, '.');
        for (int i = 0; i < cells.count(); i++) {
            if (cells.text(i).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?")) {
                assertThat(cells.number(i)).isEqualTo(Double.parseDouble(cells.text(i)));
                assertThat(cells.isValue(i)).isTrue();
            } else {
                assertThat(cells.number(i)).as(line).isNaN();
            }
        }
    }

    @Property(seed = "6", tries = 30)
    void linesAreThoseOfABufferedReader(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        while (text.length() < 40_000) {
            text.append(List.of("\r", "\n", "\r\n", "a", "b".repeat(random.nextInt(500) == 0 ? 20_000 : 3))
                    .get(random.nextInt(5)));
        }
        Path path = Files.writeString(Files.createTempFile("lines", ".txt"), text);
        List<String> read = new ArrayList<>();
        try (Lines lines = new TextFile("a", path, Optional.empty()).open()) {
            while (lines.next()) {
                read.add(lines.line().ascii());
            }
        } finally {
            Files.delete(path);
        }
        assertThat(read).isEqualTo(text.toString().lines().toList());
    }
}
