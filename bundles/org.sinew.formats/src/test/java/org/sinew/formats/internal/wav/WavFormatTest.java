package org.sinew.formats.internal.wav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.format.Location;
import org.sinew.formats.internal.Captured;
import org.sinew.testkit.TestContext;

class WavFormatTest {
    @TempDir
    Path folder;

    private final TestContext context = TestContext.empty();

    /** Two frames of 16-bit stereo at 8 kHz. */
    private static byte[] stereo() {
        ByteBuffer bytes = ByteBuffer.allocate(52).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt(44)
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII));
        bytes.putInt(16)
                .putShort((short) 1)
                .putShort((short) 2)
                .putInt(8000)
                .putInt(32_000)
                .putShort((short) 4)
                .putShort((short) 16);
        bytes.put("data".getBytes(StandardCharsets.US_ASCII)).putInt(8);
        return bytes.putShort((short) 16_384)
                .putShort(Short.MIN_VALUE)
                .putShort((short) 0)
                .putShort((short) -8192)
                .array();
    }

    private Captured read(byte[] bytes) throws IOException {
        return Captured.read(new WavFormat().open(Location.of(Files.write(folder.resolve("Clap.WAV"), bytes)), context))
                .get(0);
    }

    @Test
    void samplesAreScaledAndTimed() throws IOException {
        Captured sound = read(stereo());

        assertThat(sound.times()).containsExactly(0, 125_000);
        assertThat(sound.blocks().get("microphone").get(0).channel(0))
                .containsExactly(new double[] {0.5, 0}, within(1e-4));
        assertThat(sound.blocks().get("microphone").get(0).channel(1))
                .containsExactly(new double[] {-1, -0.25}, within(1e-4));
    }

    @Test
    void cutFileIsReadWithAWarningAndOtherBytesAreRefused() throws IOException {
        assertThat(read(Arrays.copyOf(stereo(), 49)).times()).hasSize(1);
        assertThat(context.warnings()).singleElement().asString().contains("1 of its 2 samples");
        assertThatThrownBy(() -> read(new byte[60])).hasMessageContaining("not a WAV file");
    }
}
