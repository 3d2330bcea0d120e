package org.sinew.api.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            walk      | walk
            -1        | -1
            =1+1      | '=1+1
            -2+3      | '-2+3
            @SUM(A1)  | '@SUM(A1)
            a,"b"     | "a,""b\"""
            x;=1      | "x;=1"
            """)
    void textStaysText(String text, String cell) {
        assertThat(Quoting.csv(text)).isEqualTo(cell);
    }
}
