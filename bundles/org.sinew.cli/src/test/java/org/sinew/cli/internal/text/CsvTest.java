package org.sinew.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {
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
        assertThat(Csv.cell(text)).isEqualTo(cell);
    }
}
