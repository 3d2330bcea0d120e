package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.formats.internal.Captured;

class TimestampedLinesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"\t", " ", ",", ";"})
    void secondsAndMicrosecondsAreOneTime(String separator) throws IOException {
        Captured read = new Tables(folder)
                .read("1300000000 980000 1 2.5~1300000000 990000 2 3.5~1300000001 0 3 4.5~1300000001 10000 4 5.5~"
                        .replace(" ", separator));

        assertThat(LongStream.of(read.times()).map(time -> time - read.times()[0]))
                .containsExactly(0L, 10_000_000L, 20_000_000L, 30_000_000L);
        assertThat(read.values().values()).containsExactly(List.of(1.0, 2.0, 3.0, 4.0), List.of(2.5, 3.5, 4.5, 5.5));
    }
}
