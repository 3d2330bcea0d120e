package org.sinew.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private long now;

    private void work(boolean live, int seconds) {
        ProgressBar bar = new ProgressBar(new PrintStream(err, true, StandardCharsets.UTF_8), live, false, () -> now);
        for (int step = 0; step <= 4; step++) {
            now = step * seconds * 250_000_000L;
            bar.show("Reading", step / 4.0);
        }
    }

    @Test
    void terminalGetsABarThatIsWipedAtTheEnd() {
        work(true, 8);

        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("\rReading ###############............... 50%, 4 s left")
                .doesNotContain("\n")
                .endsWith(" \r");
    }

    @Test
    void logGetsNothingForShortWork() {
        work(false, 8);

        assertThat(err.size()).isZero();
    }

    @Test
    void logGetsPlainLinesForLongWork() {
        work(false, 24);

        assertThat(err.toString(StandardCharsets.UTF_8).lines()).containsExactly("Reading: 50%, 12 s left");
    }
}
