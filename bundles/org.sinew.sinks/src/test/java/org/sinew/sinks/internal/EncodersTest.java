package org.sinew.sinks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinew.sinks.internal.Outputs.decision;
import static org.sinew.sinks.internal.Outputs.encode;
import static org.sinew.sinks.internal.Outputs.event;
import static org.sinew.sinks.internal.Outputs.features;
import static org.sinew.sinks.internal.Outputs.signal;
import static org.sinew.sinks.internal.Outputs.window;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Event;
import org.sinew.api.data.Schema;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Output;

class EncodersTest {
    @Test
    void jsonLinesAnnounceALaneBeforeItsSamples() throws IOException {
        assertThat(encode(
                                new JsonLinesEncoder(),
                                signal("wrist"),
                                window(),
                                features("wrist", "acc_x.mean"),
                                decision("", "walking"),
                                event())
                        .lines()
                        .distinct())
                .containsExactly(Stream.of(
                                "{'type':'sensor','sensor':'wrist','rateHz':50,'channels':[{'quantity':'acc','axis':'x','unit':'m/s^2'},{'quantity':'ecg','axis':'','unit':''}]}",
                                "{'type':'sample','sensor':'wrist','time':12.34,'values':[1.0,null]}",
                                "{'type':'sample','sensor':'wrist','time':12.360000001,'values':[-1.0E-5,0.25]}",
                                "{'type':'window','sensor':'wrist','start':10,'end':15,'times':[12.34,12.360000001],'values':[[1.0,null],[-1.0E-5,0.25]]}",
                                "{'type':'feature-names','sensor':'wrist','names':['acc_x.mean']}",
                                "{'type':'features','sensor':'wrist','start':0,'end':5,'values':[9.80665],'sensors':['wrist']}",
                                "{'type':'decision','start':0,'end':5,'activity':'walking','confidence':0.9,'sensors':['wrist']}",
                                "{'type':'event','sensor':'wrist','time':0.5,'name':'tap','value':3.0}")
                        .map(line -> line.replace('\'', '"'))
                        .toArray(String[]::new));
    }

    @Test
    void jsonLinesAnnounceAgainOnlyWhenTheSchemaChanges() throws IOException {
        Output faster = new Output("a", new Schema.Signal(Outputs.SIGNAL.channels(), 51.2), Outputs.BLOCK);
        assertThat(encode(new JsonLinesEncoder(), signal("a"), signal("b"), signal("a"), faster)
                        .lines()
                        .filter(line -> line.contains("rateHz")))
                .hasSize(3)
                .last()
                .asString()
                .contains("\"rateHz\":51.2,");
    }

    @Test
    void csvHasALayoutForEachKind() throws IOException {
        CsvEncoder csv = new CsvEncoder();
        assertThat(encode(csv, signal("wrist")))
                .isEqualTo("time,wrist_acc_x (m/s^2),wrist_ecg\n12.34,1.0,\n12.360000001,-1.0E-5,0.25\n");
        assertThat(encode(csv, window()))
                .startsWith("start,end,time,wrist_acc_x (m/s^2),wrist_ecg\n10,15,12.34,1.0,\n");
        assertThat(encode(csv, features("a", "f"), features("b", "f")))
                .isEqualTo("start,end,f,sensor\n0,5,9.80665,a\n0,5,9.80665,b\n");
        assertThat(encode(csv, decision("", "=1+1"), decision("", "-3")))
                .isEqualTo("start,end,activity,confidence\n0,5,'=1+1,0.9\n0,5,-3,0.9\n");
        assertThat(encode(csv, decision("hip", "sit")))
                .isEqualTo("start,end,activity,confidence,sensor\n0,5,sit,0.9,hip\n");
        assertThat(encode(csv, event())).isEqualTo("time,name,value,sensor\n0.5,tap,3.0,wrist\n");
    }

    @Test
    void arffDeclaresItsAttributes() throws IOException {
        assertThat(encode(new ArffEncoder(), signal("wrist"))).isEqualTo("""
                @relation sinew

                @attribute 'time' numeric
                @attribute 'wrist_acc_x (m/s^2)' numeric
                @attribute 'wrist_ecg' numeric

                @data
                12.34,1.0,?
                12.360000001,-1.0E-5,0.25
                """);
    }

    @Test
    void tablesRefuseWhatDoesNotFitTheirHeader() throws IOException {
        for (Encoder encoder : List.of(new CsvEncoder(), new ArffEncoder())) {
            assertThatThrownBy(() -> encode(encoder, signal("wrist"), signal("hip")))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("'hip'", "{sensor}", "jsonl");
            assertThatThrownBy(() -> encode(encoder, features("a", "f"), features("b", "g")))
                    .hasMessageContaining("{sensor}");
            assertThatThrownBy(() -> encode(encoder, features("a", "f"), features("a", "g")))
                    .hasMessageContaining("changed");
            Output slower = new Output("a", new Schema.Signal(Outputs.SIGNAL.channels(), 0.5), Outputs.BLOCK);
            assertThat(encode(encoder, signal("a"), slower)).containsOnlyOnce("time");
        }
    }

    @Test
    void textIsRounded() throws IOException {
        assertThat(encode(
                                new TextEncoder(),
                                signal("wrist"),
                                window(),
                                features("", "f"),
                                decision("", "walking"),
                                event())
                        .lines())
                .containsExactly(
                        "  12.340 s  wrist  acc_x 1  ecg -",
                        "  12.360 s  wrist  acc_x -0.00001  ecg 0.25",
                        "  10.00 to 15.00 s  wrist  window of 2 samples",
                        "   0.00 to 5.00 s  f 9.807",
                        "   0.00 to 5.00 s  walking (90%)",
                        "   0.500 s  wrist  tap 3");
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.strings().withChars("=+-@ 1.a,;'\"\\%?{}\t\r\nü").ofMaxLength(8);
    }

    @Property(seed = "1")
    void jsonKeepsAnyTextAndNumberExactly(
            @ForAll String lane, @ForAll("awkward") String more, @ForAll long bits, @ForAll long time)
            throws IOException {
        double value = Double.longBitsToDouble(bits);
        String line =
                encode(new JsonLinesEncoder(), new Output(lane, new Schema.Events(), new Event(time, more, value)));
        assertThat(JSON.std.mapFrom(line))
                .containsEntry("sensor", lane)
                .containsEntry("name", more)
                .containsEntry("value", Double.isFinite(value) ? value : null);
        Object seconds = JSON.std
                .with(JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS)
                .mapFrom(line)
                .get("time");
        assertThat(new BigDecimal(seconds.toString()).movePointRight(9).longValueExact())
                .isEqualTo(time);
        assertThat(line.lines()).hasSize(1);
    }

    @Property(seed = "2")
    void csvTextStaysOneCellAndIsNeverAFormula(@ForAll("awkward") String activity) throws IOException {
        Matcher row = Pattern.compile("[a-z,]+\n0,5,(?:\"((?:[^\"]|\"\")*)\"|([^\",;\r\n]*)),0\\.9\n")
                .matcher(encode(new CsvEncoder(), decision("", activity)));
        assertThat(row.matches()).isTrue();
        String cell = row.group(1) == null ? row.group(2) : row.group(1).replace("\"\"", "\"");
        assertThat(cell).isIn(activity, "'" + activity);
        if (!cell.isBlank() && "=+-@".indexOf(cell.strip().charAt(0)) >= 0) {
            assertThat(Double.parseDouble(cell)).isNegative();
        }
    }

    /** Weka reads ARFF with the JDK's tokenizer. */
    @Property(seed = "3")
    void arffTextSurvivesATokenizer(@ForAll("awkward") String activity) throws IOException {
        String arff = encode(new ArffEncoder(), decision("", activity));
        StreamTokenizer tokens =
                new StreamTokenizer(new StringReader(arff.substring(arff.indexOf("@data\n0,5,") + 10)));
        assertThat(tokens.nextToken()).isEqualTo('\'');
        assertThat(tokens.sval).isEqualTo(activity);
        assertThat(tokens.nextToken()).isEqualTo(',');
    }

    @Property(seed = "4")
    void noEncoderPassesControlCharactersToATerminal(@ForAll String text) throws IOException {
        Output output = decision("\u001b[2J\u009b", text + "\u0007");
        for (Encoder encoder :
                List.of(new TextEncoder(), new CsvEncoder(), new ArffEncoder(), new JsonLinesEncoder())) {
            assertThat(encode(encoder, output)).doesNotContainPattern("[\\p{Cc}&&[^\\t\\r\\n]]");
        }
        assertThat(encode(new TextEncoder(), decision("a\r\nb", text)).lines()).hasSize(1);
    }
}
