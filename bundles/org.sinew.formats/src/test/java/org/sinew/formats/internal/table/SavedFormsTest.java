package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.api.BadInputException;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.Captured;

/** One table, saved in the ways that people save it. */
class SavedFormsTest {
    private static final String CLEAN = """
            time,subject,label,wrist_acc_x (m/s^2),wrist_acc_y (m/s^2),chest_temp (°C)
            0.00,Zoë,walk,1.5,-2,36.5
            0.02,Zoë,walk,-0.125,1000.25,NaN
            0.04,Zoë,café,3,4e-3,36.75
            """;

    @TempDir
    Path folder;

    private static Named<byte[]> form(String name, String text) {
        return Named.of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static Named<byte[]> encoded(String mark, String encoding) {
        return Named.of(encoding + mark.length(), (mark + CLEAN).getBytes(Charset.forName(encoding)));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    static Stream<Named<byte[]>> forms() throws IOException {
        String german = CLEAN.replace(',', ';').replace('.', ',');
        String rows = CLEAN.substring(CLEAN.indexOf('\n') + 1);
        return Stream.of(
                form("clean", CLEAN),
                encoded("\uFEFF", "UTF-8"),
                encoded("\uFEFF", "UTF-16LE"),
                encoded("\uFEFF", "UTF-16BE"),
                encoded("\uFEFF", "UTF-32LE"),
                encoded("", "UTF-16LE"),
                encoded("", "UTF-16BE"),
                encoded("", "windows-1252"),
                Named.of("gzip", gzip("\uFEFF" + CLEAN)),
                form("CRLF", CLEAN.replace("\n", "\r\n")),
                form("CR", CLEAN.replace('\n', '\r')),
                form("no last line end", CLEAN.strip()),
                form("tabs", CLEAN.replace(',', '\t')),
                form("bars", CLEAN.replace(',', '|')),
                form("spaces", CLEAN.replace(",", "   ").indent(2)),
                form("decimal commas", german),
                form("decimal commas and spaces", german.replace(';', ' ')),
                form(
                        "quoted decimal commas",
                        german.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',')),
                form("sep", "\"sep=;\"\n" + german),
                form("padded", CLEAN.replace(",", " , ")),
                form("titles", "Time series of acc x\nSubject,A\nRate,50,,,,\n\n" + CLEAN),
                form("comments", "# one, 2\n" + CLEAN.replace("0.02,", "// 3\n#0.01,A,b,1,1,1\n0.02,")),
                form("commented header", "# " + CLEAN),
                form("blank rows", "\n" + CLEAN.replace("\n", "\n \n,,,,,\n")),
                form("trailing separators", CLEAN.replace("\n", ",\n")),
                form("trailing separators below", CLEAN.replace(rows, rows.replace("\n", ",\n"))),
                form("index", CLEAN.replaceAll("(?m)^0\\.0(\\d)", "$1,$0").replace("time", ",time")),
                form("notes", CLEAN.replace("\n", ",ok\n").replaceFirst("ok", "operator")),
                form("upper case", CLEAN.replace("time,subject,label,wrist_acc_x", "TIME,Subject,LABEL,WRIST_ACC_X")),
                form("words", CLEAN.replace("wrist_acc_y (m/s^2)", "Wrist Accelerometer Y [m/s²]")),
                form("column order", CLEAN.replaceAll("(?m)^(.*),(.*),(.*),(.*)$", "$4,$3,$2,$1")),
                form(
                        "units row",
                        "time,subject,label,wrist_acc_x,wrist_acc_y,chest_temp\ns,-,,m/(s^2),[m/s2],°C\n" + rows),
                form("dashes for units", CLEAN.replace(rows, "-,,,-,--,-\n" + rows)),
                form("milliseconds", CLEAN.replace("time", "time (ms)").replaceAll("(?m)^0\\.0(\\d)", "$10")),
                form("unit in the name", CLEAN.replace("time", "timestamp_us").replaceAll("(?m)^0\\.0(\\d)", "$10000")),
                form(
                        "dates",
                        CLEAN.replaceAll("(?m)^0\\.", "1970-01-01 01:00:00.").replace(",Zo", "+01:00,Zo")),
                form("times of day", CLEAN.replaceAll("(?m)^0\\.", "0:00:00.")),
                form("empty cell", CLEAN.replace("NaN", "")),
                form("missing", CLEAN.replace("NaN", "#N/A")),
                form("typeset minus", CLEAN.replace(",-", ",\u2212")),
                form("split accents", CLEAN.replace("é", "e\u0301")),
                form("colour", CLEAN.replaceFirst("walk", "\u001B[32mwalk\u001B[0m")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameRecording(byte[] bytes) throws IOException {
        Captured read = new Tables(folder).read(bytes);
        assertThat(read.recording()).isEqualTo(new Recording("walk.csv", "Zoë", 0));
        assertThat(read.times()).containsExactly(0, 20_000_000, 40_000_000);
        assertThat(read.sensors()).allMatch(sensor -> sensor.rateHz() == 50);
        assertThat(read.labels()).containsExactly("0 walk", "40000000 café");
        assertThat(read.values())
                .containsExactly(
                        Map.entry("chest_temp (°C)", List.of(36.5, Double.NaN, 36.75)),
                        Map.entry("wrist_acc_x (m/s^2)", List.of(1.5, -0.125, 3.0)),
                        Map.entry("wrist_acc_y (m/s^2)", List.of(-2.0, 1000.25, 0.004)));
    }

    @Test
    void anotherCodePageMustBeNamed() throws IOException {
        byte[] bytes = "time,label,acc_x\n0,ходьба,1\n0.1,,2".getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> new Tables(folder).read(bytes)).hasMessageContaining("--read encoding=");
        assertThat(new Tables(folder, "encoding=cp1251").read(bytes).labels()).startsWith("0 ходьба");
        assertThatThrownBy(() -> new Tables(folder, "encoding=utf-8").read(bytes))
                .hasMessageContaining("not valid UTF-8");
    }

    @Test
    void aCutArchiveIsRefused() throws IOException {
        byte[] whole = gzip(CLEAN);
        for (int length : new int[] {5, whole.length - 20}) {
            assertThatThrownBy(() -> new Tables(folder).read(Arrays.copyOf(whole, length)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("damaged or cut short");
        }
    }
}
