package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.Captured;
import org.sinew.formats.internal.text.Lines;

class TableFaultsTest {
    @TempDir
    Path folder;

    private void assertRefused(String text, String message, String... options) {
        assertThatThrownBy(() -> new Tables(folder, options).read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("walk.csv")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            `` @ walk.csv: the file is empty
            ~ ~ @ walk.csv: the file is empty
            time,acc_x~ @ walk.csv line 1: a header, but no rows below it
            time,acc_x,acc_y~0,1,2~0.1,1~ @ walk.csv line 3: 2 values, but the header has 3 columns
            time,acc_x,acc_y~0,1~1,1~ @ walk.csv line 2: 2 values, but the header has 3 columns
            time,acc_x~0,1~~0.1,1,5~ @ walk.csv line 4: 3 values, but the header has 2 columns
            time,acc_x,acc_y,~0,1,2,~0.1,1,2,~0.2,2,~ @ walk.csv line 4: 2 values, but the header has 3 columns
            time,acc_x~0,1~0.1,oops @ walk.csv line 3: 'oops' in column 'acc_x' is not a number
            time,acc_x~0,a~0.1,b @ walk.csv line 2: 'a' in column 'acc_x' is not a number
            acc_x,time~1,0~#DIV/0!,0.1 @ line 3: '#DIV/0!' in column 'acc_x' is not a number
            time,acc_x~0,1~0.1,-Infinity @ line 3: '-Infinity' in column 'acc_x' is infinite
            time,acc_x~0,1~2,1~1,1 @ line 4: '1' in column 'time' is earlier than the time in line 3: time runs back
            time,acc_x~0,1~,1 @ line 3: '' in column 'time' is not a time
            time,acc_x~01/02/2024 10:00:00,1 @ could have its day or its month first; give --read date-order=
            time,acc_x~yesterday,1~today,2 @ write seconds, or a date as 2024-01-31T09:30:00.25
            time,acc_x,Accel_X~0,1,1 @ columns 2 ('acc_x') and 3 ('Accel_X') are both 'sensor_acc_x'
            time,Time,acc_x~0,1,1 @ columns 1 ('time') and 2 ('Time') are both the time
            time,label~0,walk~0.1,walk @ no column holds a sensor's numbers
            acc_x~1~2 @ there is no time column; give the rate, as in --rate 50
            time,acc_x~0,1 @ the rate is unknown
            0,1~0.1,2 @ no header
            0,1~0.1,2~time,acc_x~0.2,1~0.3,1 @ line 1: numbers stand above what seems to be the header
            time,acc_x~0,1~0.1,2~time,acc_x~0,1 @ line 4: 'time' in column 'time' is not a time
            time,temp~0,1~20,1~40,1 @ rises by 20 a row, which is unlikely to be seconds; give --read time-unit=
            time (ticks),acc_x~0,1~1,1 @ unknown unit of time
            time (ns),acc_x~0,1~1,1 @ outside the limits
            time;acc_x~0;1,234~1;980 @ '1,234' may have decimals or thousands; give --read decimal=comma
            time;acc_x~0;1.234~1;980 @ '1.234' may have decimals or thousands
            time;acc_x~0,5;1,5~0,6;1.234 @ is not a number with a decimal comma
            time,label,acc_x~0,a,1~0.1,"b~c",1 @ line 3: a quote is opened but not closed
            time,sensor,acc_x~0,hip,1~0,arm,1 @ the rows are from several sensors
            """)
    void aFaultNamesItsPlaceAndCause(String text, String message) {
        assertRefused(text, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            time,acc_x~0,1.25~0.00002,2 @ tick-rate=0.001
            0,1.25~0.02,2 @ columns=time,acc_x
            acc_x~1.25~2 @ rate=50
            clock,acc_x~0,1.25~0.02,2 @ time-column=Clock
            time (ms);acc_x~0;1,250~20;2 @ decimal=comma
            time,acc_x,acc_y~0,1.25,broken~0.02,2,1 @ ignore=acc_y
            7,8~time,acc_x~0,1.25~0.02,2 @ header-line=2
            sep=;~time,acc_x~0,1.25~0.02,2 @ separator=comma
            """)
    void anOptionSettlesWhatWasRefused(String text, String option) throws IOException {
        assertRefused(text, "");
        Captured read = new Tables(folder, option).read(text);
        assertThat(read.times()).containsExactly(0, 20_000_000);
        assertThat(read.values()).isEqualTo(Map.of("sensor_acc_x", List.of(1.25, 2.0)));
    }

    @Test
    void faultsFarBelowTheFirstRowsAreFound() {
        String good =
                IntStream.range(0, 5000).mapToObj(i -> i + ",1~").collect(Collectors.joining("", "t_ms,acc_x~", ""));
        assertRefused(good + "5000", "line 5002: 1 value, but the header has 2 columns");
        assertRefused(good + "17,1", "line 5002: '17' in column 't_ms' is earlier than the time in line 5001");
    }

    @Test
    void limitsAreEnforced() {
        assertRefused("x".repeat(Lines.LONGEST + 1), "line 1: the line is longer than the limit");
        assertRefused("a,".repeat(5000) + "~" + "1,".repeat(5000), "more than the limit of 4096 columns");
        assertRefused("label,acc_x~" + "x".repeat(300) + ",1", "longer than the limit of 256 bytes", "rate=1");
        assertRefused("time,acc_x~0,1~" + "0.1,1~".repeat(1001), "is the time of more than 1000 rows");
        assertRefused(
                IntStream.rangeClosed(0, Names.MOST)
                        .mapToObj(i -> i + ",1~")
                        .collect(Collectors.joining("", "label,acc_x~", "")),
                "line 10002: '10000' in column 'label' is past the limit",
                "rate=1");
        assertRefused("ELF\0\0\0binary", "this is not text");
    }

    @Property(seed = "1", tries = 400)
    void aDamagedTableIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
        byte[] bytes = "time (s),subject,label,hip_acc_x (g),ecg\n0,a,b,1.5,2\n0.1,a,b,1.5,2\n0.2,c,,-1,\n"
                .getBytes(StandardCharsets.UTF_8);
        byte[] symbols = "\0\n\r\t ,;\"#()_-.e09xÿ".getBytes(StandardCharsets.ISO_8859_1);
        Random random = new Random(seed);
        for (int i = random.nextInt(5); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] = symbols[random.nextInt(symbols.length)];
        }
        Path own = Files.createTempDirectory("table");
        try {
            assertThat(new Tables(own).readAll(bytes)).isNotEmpty();
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("walk.csv");
        } finally {
            Files.delete(own.resolve("walk.csv"));
            Files.delete(own);
        }
    }
}
