package org.sinew.driver.network.internal.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.driver.network.internal.phone.Batches.android;
import static org.sinew.driver.network.internal.phone.Batches.batch;
import static org.sinew.driver.network.internal.phone.Batches.quantities;
import static org.sinew.driver.network.internal.phone.Batches.steps;
import static org.sinew.driver.network.internal.phone.Batches.upTo;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.live.Decoding;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class SensorLoggerDecoderTest {
    private TestLink link;
    private TestContext context;
    private Decoding decoding;

    private void start(boolean standardised, String... messages) throws IOException {
        link = new TestLink();
        context = TestContext.of(new SensorLoggerDecoder.Parameters(standardised));
        decoding = new SensorLoggerDecoder().start(link, OutputStream.nullOutputStream(), context);
        for (String message : messages) {
            feed(message.getBytes(StandardCharsets.UTF_8), Integer.MAX_VALUE / 2);
        }
    }

    private void feed(byte[] bytes, int chunk) throws IOException {
        for (int from = 0; from < bytes.length; from += chunk) {
            decoding.accept(bytes, from, Math.min(chunk, bytes.length - from));
        }
        decoding.endOfMessage();
    }

    @Test
    void androidGivesTotalAccelerationWithTheRestInterpolated() throws IOException {
        start(false, android("3F2504E0-4F89-11D3-9A0C-0305E82C3301", 0));
        TestLink.Row row = link.rows().get(3);
        assertThat(row.device().sensors()).containsOnlyKeys("phone-3f2504e0");
        assertThat(quantities(row.device())).containsExactly("acc", "gyro", "mag");
        assertThat(row.stamp()).isEqualTo(1_698_501_144_701_773_001L);
        assertThat(row.values())
                .containsExactly(new double[] {1003, 1001, 1002, 4003, 4001, 4002, 5003, 5001, 5002}, within(1e-9));
        assertThat(context.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false,-1", "true,1"})
    void anIphoneGetsGravityAddedAndAndroidsSigns(boolean standardised, int sign) throws IOException {
        start(standardised, batch("d", "s", 0, "gyroscope", "gravity", "accelerometer"));
        assertThat(quantities(link.devices().get(0))).containsExactly("acc", "gyro");
        assertThat(link.rows().get(3).values())
                .containsExactly(new double[] {sign * 5006, sign * 5002, sign * 5004, 4003, 4001, 4002}, within(1e-9));
        assertThat(context.warnings()).hasSize(standardised ? 0 : 1);
    }

    @Test
    void accelerationWithoutGravityIsNotCalledAccUntilGravityComes() throws IOException {
        start(true, batch("d", "s", 0, "accelerometer"), batch("d", "s", 1, "accelerometer", "gravity"));
        assertThat(quantities(link.rows().get(0).device())).containsExactly("freeacc");
        assertThat(context.warnings()).singleElement().asString().contains("gravity");
        assertThat(link.devices()).map(Batches::quantities).containsExactly(List.of("acc"));
    }

    @Test
    void aSourceThatStopsBecomesMissingAndHoldsNothingUpForLong() throws IOException {
        start(false, android("d", 0), batch("d", "s", 1, "totalacceleration"), batch("d", "s", 2, "totalacceleration"));
        assertThat(steps(link)).isEqualTo(upTo(20));
        assertThat(link.rows().get(19).values()).startsWith(1019, 1001, 1002, Double.NaN);
    }

    @Test
    void repeatsAndStragglersOfAnOldRecordingAreSkipped() throws IOException {
        start(false, android("d", 0), android("d", 0), batch("d", "next", 0, "totalacceleration"), android("d", 1));
        assertThat(link.rows()).hasSize(20);
        assertThat(link.skips()).hasSize(2);
        assertThat(link.devices()).hasSize(1);
    }

    @Test
    void aWrongTimeCostsOnlyItsOwnReading() throws IOException {
        String wrong = android("d", 1)
                .replace(Long.toString(Batches.START + 15 * Batches.PERIOD), Long.toString(2 * Batches.START));
        start(false, android("d", 0), wrong, android("d", 2));
        assertThat(steps(link))
                .filteredOn(step -> step < 100)
                .hasSize(29)
                .doesNotContain(15L)
                .isSorted();
        assertThat(link.rows().get(29).values()[6]).isEqualTo(5029);
    }

    @Test
    void whatIsTooLargeDeepOrIncompleteIsSkipped() throws IOException {
        start(
                false,
                " ".repeat(Json.LARGEST + 1),
                "{\"payload\":" + "[".repeat(100_000),
                "{\"payload\":[],\"payload\":1}",
                "null",
                android("d", 0).replace("\"x\":1004.0", "\"x\":\"a\""));
        assertThat(link.skips()).hasSize(5).first().asString().contains("4 MiB");
        assertThat(steps(link)).hasSize(9).doesNotContain(4L);
    }

    @Property(seed = "1", tries = 50)
    void batchesInAnyOrderAndChunksGiveTheSameRows(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int chunk)
            throws IOException {
        List<Integer> order = new ArrayList<>(List.of(2, 3, 4));
        Collections.shuffle(order, new Random(seed));
        order.addAll(0, seed % 2 == 0 ? List.of(0, 1) : List.of(1, 0));
        start(false);
        for (int number : order) {
            feed(android("d", number).getBytes(StandardCharsets.UTF_8), chunk);
        }
        assertThat(steps(link)).isEqualTo(upTo(50));
        assertThat(link.rows().subList(1, 50))
                .allSatisfy(row -> assertThat(row.values()[3] - row.values()[0]).isCloseTo(3000, within(1e-9)));
    }

    @Property(seed = "2")
    void garbageAndCutMessagesCostOnlyThemselves(@ForAll byte[] garbage, @ForAll @IntRange(max = 3000) int cut)
            throws IOException {
        start(false, android("d", 0), android("d", 1).substring(0, cut));
        feed(garbage, 7);
        feed(android("d", 1).getBytes(StandardCharsets.UTF_8), 1000);
        assertThat(steps(link)).isEqualTo(upTo(20));
        assertThat(link.rows()).allMatch(row -> row.values()[1] == 1001 && row.values()[8] == 5002);
    }

    @Property(seed = "3", tries = 500)
    void aChangedByteNeverThrowsOrMovesAValue(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = batch("d", "s", 0, "totalacceleration").getBytes(StandardCharsets.UTF_8);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(128);
        start(false);
        feed(bytes, 1000);
        assertThat(link.rows())
                .filteredOn(row -> row.values()[1] != 1001 || row.values()[2] != 1002)
                .hasSizeLessThan(2);
    }
}
