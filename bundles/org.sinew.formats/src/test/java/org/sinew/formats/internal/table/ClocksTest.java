package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.formats.internal.Captured;

class ClocksTest {
    private static final long MILLISECOND = 1_000_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            17.09.2019 18:40:00.020            @ 17.09.2019 18:40:00.040            @ 2019-09-17T18:40:00.020Z @
            9/17/2019 6:40:00.02 PM            @ 9/17/2019 6:40:00.04 PM            @ 2019-09-17T18:40:00.020Z @
            17/09/19 12:40:00.02 am            @ 17/09/19 12:40:00.04 am            @ 2019-09-17T00:40:00.020Z @
            17-Sep-2019 18:40:00:20            @ 17-Sep-2019 18:40:00:040           @ 2019-09-17T18:40:00.020Z @
            September 7 2019 18:40:00.02       @ September 7 2019 18:40:00.04       @ 2019-09-07T18:40:00.020Z @
            2019/9/7 18:40:00.02 GMT+8         @ 2019/9/7 18:40:00.04 GMT+8         @ 2019-09-07T10:40:00.020Z @
            01/02/2024 23:59:59.99             @ 02/02/2024 00:00:00.01             @ 2024-02-01T23:59:59.990Z @
            01/02/2024 23:59:59.99             @ 01/03/2024 00:00:00.01             @ 2024-01-02T23:59:59.990Z @
            02/02/2024 23:59:59.99             @ 02/03/2024 00:00:00.01             @ 2024-02-02T23:59:59.990Z @
            01/02/2024 10:00:00.00             @ 01/02/2024 10:00:00.02             @ 2024-02-01T10:00:00Z     @ date-order=day-first
            01/02/2024 10:00:00.00             @ 01/02/2024 10:00:00.02             @ 2024-01-02T10:00:00Z     @ date-order=month-first
            2024-1-5 10:0:7:980 @ 2024-1-5 10:0:8:0 @ 2024-01-05T10:00:07.980Z @
            23:59:59.99                        @ 00:00:00.01                        @ 1970-01-01T23:59:59.990Z @
            """)
    void datesAreReadInEveryUsualSpelling(String first, String second, Instant meant, String option)
            throws IOException {
        long start = Duration.between(Instant.EPOCH, meant).toNanos();
        assertThat(new Tables(folder, option == null ? "" : option)
                        .read("time,acc_x~" + first + ",1~" + second + ",2")
                        .times())
                .containsExactly(start, start + 20 * MILLISECOND);
    }

    @Test
    void aColumnOfDatesDatesTheTimesOfDay() throws IOException {
        assertThat(new Tables(folder)
                        .read("Date,Time,acc_x~1970-01-02,00:00:01,1~1970-01-02,00:00:02,1~1970-01-04,00:00:03,1")
                        .times())
                .containsExactly(86_401_000 * MILLISECOND, 86_402_000 * MILLISECOND, 259_203_000 * MILLISECOND);
    }

    @ParameterizedTest
    @CsvSource({"20, milliseconds", "20000, microseconds", "20000000, nanoseconds"})
    void theUnitThatGivesAnInertialSensorsRateIsTakenWithAWarning(long step, String unit) throws IOException {
        Tables tables = new Tables(folder);
        assertThat(tables.read("time,acc_x~0,1~" + step + ",1~" + 2 * step + ",1")
                        .times())
                .containsExactly(0, 20 * MILLISECOND, 40 * MILLISECOND);
        assertThat(tables.warnings()).singleElement().asString().contains(unit, "50 Hz", "time-unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            counter,acc_x~253,1~254,1~255,1~1,1~2,1                                   @ rate=50
            Sample rate: 50 Hz~PacketCounter,acc_x~65533,1~65534,1~65535,1~1,1~2,1    @
            seq,acc_x~997,1~998,1~999,1~1,1~2,1                                       @ rate=50
            time (ms),acc_x~65480,1~65500,1~65520,1~24,1~44,1                         @
            micros,acc_x~4294927000,1~4294947000,1~4294967000,1~39704,1~59704,1       @
            time (ms),acc_x~9940,1~9960,1~9980,1~20,1~40,1                            @ wrap=10000
            time,acc_x~0,1~2,1~4,1~8,1~10,1                                           @ tick-rate=100
            """)
    void aCounterThatWrapsGoesOnAndShowsWhatWasLost(String table, String option) throws IOException {
        Captured read = new Tables(folder, option == null ? "" : option).read(table);
        assertThat(LongStream.of(read.times()).map(time -> (time - read.times()[0]) / MILLISECOND))
                .containsExactly(0L, 20L, 40L, 80L, 100L);
        assertThat(read.sensors().get(0).rateHz()).isEqualTo(50);
    }

    @Test
    void aClockThatStartsAgainElsewhereIsNoWrap() {
        assertThatThrownBy(() -> new Tables(folder).read("time (ms),acc_x~40000,1~40020,1~0,1"))
                .hasMessageContaining("runs backwards");
    }

    @Test
    void aPreambleWithTwoRatesSettlesNothing() {
        assertThatThrownBy(() -> new Tables(folder).read("Sample rate: 50 Hz~Output rate: 25 Hz~acc_x,acc_y~1,1~2,2"))
                .hasMessageContaining("--rate");
    }

    @Property(seed = "1", tries = 200)
    void anyCounterIsUnwrappedExactly(@ForAll long seed) {
        Random random = new Random(seed);
        long modulus = 1L << (8 + random.nextInt(25));
        Wrapping wrapping = new Wrapping(
                OptionalDouble.empty(), true, guessed -> assertThat(guessed).isEqualTo(modulus));
        long count = modulus - 1 - random.nextInt(200);
        for (int row = 0; row < 500; row++) {
            assertThat(count % modulus + wrapping.carry(count % modulus)).isEqualTo(count);
            count += 1 + random.nextInt(3);
        }
    }
}
