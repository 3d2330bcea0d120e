package org.sinew.driver.network.internal.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.driver.network.internal.Loopback;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

@Timeout(60)
class PhyphoxTest {
    private final TestLink link = new TestLink();
    private PhyphoxEmulator phone;

    @BeforeEach
    void start() throws IOException {
        phone = link.closing(new PhyphoxEmulator());
    }

    @AfterEach
    void stop() {
        link.close();
    }

    private CompletableFuture<Void> poll(boolean start, String... acc) {
        return link.run(
                new PhyphoxDriver(),
                phone.address(),
                TestContext.of(new PhyphoxDriver.Parameters(
                        Duration.ofMillis(5), Loopback.TIMEOUT, start, List.of(acc), List.of(), List.of())));
    }

    private void await(String state) throws InterruptedException {
        link.await(l -> l.waitingFor().contains(state));
    }

    private List<Integer> readings(int count) throws InterruptedException {
        return link.awaitRows(count).stream().map(row -> (int) row.values()[0]).toList();
    }

    @Test
    void findsTheBuffersAndGivesEachReadingOnceEvenFromAFullReply() throws Exception {
        poll(false);
        await("press play");
        phone.measure(10, false, "a");
        link.awaitRows(10);
        phone.measure(15, true, "a");
        link.awaitRows(15);
        phone.measure(20, false, "a");
        assertThat(readings(20)).isEqualTo(IntStream.range(0, 20).boxed().toList());
        TestLink.Row row = link.rows().get(12);
        assertThat(Batches.quantities(row.device())).containsExactly("acc", "gyro");
        assertThat(row.stamp()).isEqualTo(1_200_000_000L);
        assertThat(row.values()).containsExactly(12, 0.5, 9.81, -12, -0.5, -9.81);
        assertThat(phone.paths).doesNotContain("/control");
    }

    @ParameterizedTest
    @CsvSource({"3,a", "200,b"})
    void beginsAtThePresentAndAgainAfterAClearOrAnotherExperiment(int count, String session) throws Exception {
        phone.measure(100, false, "a");
        poll(false);
        await("measuring");
        phone.measure(110, false, "a");
        link.awaitRows(10);
        synchronized (phone) {
            phone.measure(count, false, session);
            phone.pause();
        }
        await("press play");
        phone.measure(count + 10, false, session);
        assertThat(readings(20))
                .isEqualTo(IntStream.concat(IntStream.range(100, 110), IntStream.range(count, count + 10))
                        .boxed()
                        .toList());
        assertThat(link.devices()).hasSize(1);
    }

    @Test
    void namedBuffersNeedNoConfiguration() throws Exception {
        poll(true, "acc t", "accZ", "accY", "accX");
        await("press play");
        phone.measure(10, false, "a");
        assertThat(link.awaitRows(10).get(9).values()).containsExactly(9.81, 0.5, 9);
        assertThat(phone.paths).startsWith("/control").doesNotContain("/config");
    }

    @Test
    void anUnknownBufferIsNamed() {
        assertThatThrownBy(poll(false, "acc t", "accX", "accY", "nope")::get)
                .cause()
                .hasMessageContaining("no buffer 'nope'");
    }

    @Test
    void aRedirectIsNotFollowed() {
        phone.status = 302;
        assertThatThrownBy(poll(false)::get)
                .cause()
                .isInstanceOf(IOException.class)
                .hasMessageContaining("302");
        assertThat(phone.paths).containsExactly("/config");
    }

    @Test
    void aHugeReplyIsRefused() {
        phone.padding = " ".repeat(Json.LARGEST);
        assertThatThrownBy(poll(false)::get)
                .cause()
                .isInstanceOf(IOException.class)
                .hasMessageContaining("4 MiB");
    }
}
