package org.sinew.formats.internal.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.formats.internal.table.TableFormat;
import org.sinew.formats.internal.table.TimeScale;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class LinesDecoderTest {
    private static final String WRIST = """
            {"type":"sensor","sensor":"wrist","rateHz":50,"channels":[{"quantity":"acc","axis":"x","unit":"m/s2"},{"quantity":"hr"}]}
            """;

    private final TestLink link = new TestLink();
    private TestContext context = TestContext.of(LinesDecoder.Parameters.defaults());

    private Decoding start() {
        return new LinesDecoder().start(link, OutputStream.nullOutputStream(), context);
    }

    private void given(String columns, TimeScale unit) {
        context = TestContext.of(new LinesDecoder.Parameters(
                columns.isEmpty() ? List.of() : List.of(columns.split(",")),
                OptionalDouble.of(50),
                unit,
                "",
                "",
                List.of(),
                TableFormat.Decimal.AUTO));
    }

    private static void send(Decoding decoding, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        decoding.accept(bytes, 0, bytes.length);
    }

    private List<String> read(String text) throws IOException {
        send(start(), text);
        return rows(link);
    }

    /** Each row as its channels' names and values. */
    private static List<String> rows(TestLink link) {
        return link.rows().stream()
                .map(row -> {
                    List<String> names = row.device().sensors().values().stream()
                            .flatMap(List::stream)
                            .map(Channel::name)
                            .toList();
                    return IntStream.range(0, names.size())
                            .mapToObj(i -> names.get(i) + "=" + row.values()[i])
                            .collect(Collectors.joining(" "));
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,acc_x (g),acc_y (g)\n0.5,1.5,-2\n0.52,,4\n",
                "\uFEFFTime;Acc_Y [g];Acc_X [g]\r\n0,5;-2;1,5\r\n0,52;4;NaN\r\n",
                "My logger!\n\n# a note\ntime_ms\tacc_x\tacc_y\nms\tg\tg\n500\t1.5\t-2\n\t\t\n520\tNA\t4\n",
                "# time acc_x (g) acc_y (g)\r0.5 1.5 -2\r// gap\r0.52 nan 4\r",
                "\"time\", \"acc_x (g)\", \"acc_y (g)\",\n00:00:00.5, 1.5, -2,\n00:00:00.52, , 4,\n",
                "time,acc_x (g),acc_y (g)\nsensor ready\n0.5,1.5,-2\ntime,acc_x (g),acc_y (g)\n0.52,,4\n"
            })
    void everyFormOfATableGivesTheSameRows(String text) throws IOException {
        assertThat(read(text)).containsExactly("acc_x=1.5 acc_y=-2.0", "acc_x=NaN acc_y=4.0");
        assertThat(link.rows()).extracting(TestLink.Row::stamp).containsExactly(500_000_000L, 520_000_000L);
        assertThat(link.devices())
                .containsExactly(Device.of(Channel.xyz("acc", "g").subList(0, 2), DeviceClock.NANOSECONDS));
    }

    @Test
    void severalSensorsMakeOneDeviceAndLabelsComeWhenTheyChange() throws IOException {
        read("time,subject,label,wrist_acc_x,chest_ecg\n1698501144.401773001,s1,walk,1,2\n1698501144.42,s1,walk,1,2\n"
                + "1698501144.44,s1,run,1,oops\n1698501144.46,s1,NA,1,2\n1698501144.48,s1,3.0,1,2\n");
        assertThat(link.devices())
                .singleElement()
                .satisfies(device -> assertThat(device.sensors()).containsOnlyKeys("chest", "wrist"));
        assertThat(link.rows().get(0).stamp()).isEqualTo(1698501144401773001L);
        assertThat(link.labels()).containsExactly("walk", "", "3");
        assertThat(link.skips()).containsExactly("'oops' in column 'chest_ecg' is not a number");
    }

    @Test
    void millisecondsAreNotTakenForSeconds() throws IOException {
        assertThat(read("time,x\n1000,1\n1020,2\n1040,3\n")).hasSize(1);
        assertThat(link.skips())
                .hasSize(2)
                .allMatch(reason -> reason.contains("rises by 20 a row") && reason.contains("lines.time-unit"));
    }

    @Test
    void timesSince1970AreKnownByTheirSize() throws IOException {
        read("time,x\n1698501144401,1\n1698501144421,2\n");
        assertThat(link.rows())
                .extracting(TestLink.Row::stamp)
                .containsExactly(1698501144401000000L, 1698501144421000000L);
        assertThat(context.warnings()).singleElement().asString().contains("read as ms");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "1 2 3", "1\t2\t3\t", "1, 2, 3", "1,0;2,0;3,0", "1.0,2.0\t3.0"})
    void bareValuesNeverTakeTheWidthOfACutLine(String row) throws IOException {
        assertThat(read("2,3\n" + (row + "\r\n").repeat(3) + "7,8\n"))
                .hasSize(3)
                .containsOnly("value1=1.0 value2=2.0 value3=3.0");
        assertThat(link.devices().get(0).clock()).isEqualTo(DeviceClock.NONE);
    }

    @Test
    void bareValuesFollowALastingChangeOfWidth() throws IOException {
        assertThat(read("\n" + "1,2\n".repeat(3) + "5\n".repeat(52))).hasSize(6).endsWith("value1=5.0");
        assertThat(link.devices()).hasSize(1);
    }

    @Test
    void aCutFirstLineOfTheRightWidthIsDropped() throws IOException {
        given("millis,acc_x", TimeScale.AUTO);
        assertThat(read("20,1\n1040,2\n")).containsExactly("acc_x=2.0");
        assertThat(link.rows().get(0).stamp()).isEqualTo(1_040_000_000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\r\n"})
    void eachMessageIsWhole(String ending) throws IOException {
        given("x,y", TimeScale.AUTO);
        Decoding decoding = start();
        for (String message : List.of("1,2", "3,4")) {
            send(decoding, message + ending);
            decoding.endOfMessage();
        }
        assertThat(rows(link)).containsExactly("value_x=1.0 value_y=2.0", "value_x=3.0 value_y=4.0");
        assertThat(link.devices().get(0).rateHz()).hasValue(50);
        assertThat(link.skips()).isEmpty();
    }

    @Test
    void givenColumnsRenameAHeaderButFollowItsOrder() throws IOException {
        given("t,acc_x,acc_y", TimeScale.US);
        assertThat(read("T\tX\tY\n5\t1\t2\nacc_y,acc_x,t\n2,1,6\n")).hasSize(2).containsOnly("acc_x=1.0 acc_y=2.0");
        assertThat(link.rows()).extracting(TestLink.Row::stamp).containsExactly(5000L, 6000L);
    }

    @Test
    void contradictoryColumnsAreRefusedAtOnce() {
        given("acc_x,accel_x", TimeScale.AUTO);
        assertThatThrownBy(this::start).isInstanceOf(BadInputException.class).hasMessageContaining("are both");
    }

    @Test
    void pairsAreReadByTheirLabels() throws IOException {
        assertThat(read("lue:1\tAVG5:2\n" + "Value:377\tAVG5:431.01\n".repeat(3)
                        + "Battery:90\nAVG5: 431.01, Value: 377\nValue:3x\tAVG5:1\n"))
                .hasSize(4)
                .containsOnly("avg5=431.01 value=377.0");
        assertThat(link.skips()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "roll pitch\n1 2\n1 2\n1 2\n",
                "roll: pitch:\n1 2\n1 2\n1 2\n",
                "roll\tpitch\n1,2\n1,2\n1,2\n",
                "roll,pitch,state\n1,2,ok\n1,2,ok\n1,2,ok\n"
            })
    void anyWordsCanBeTheFirstHeader(String text) throws IOException {
        assertThat(read(text)).hasSize(3).containsOnly("pitch=2.0 roll=1.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ready", "sensor found", "Accelerometer ready", "Starting..."})
    void aGreetingIsNotAHeader(String greeting) throws IOException {
        assertThat(read(greeting + "\n" + "1,5\n".repeat(3))).hasSize(3).containsOnly("value1=1.0 value2=5.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "error,retrying",
                "low battery",
                "x",
                "acc_x",
                "1",
                "1,2,3",
                "1,2x",
                "\u00012,3",
                "inf,1",
                "{oops",
                "a:1,b:2"
            })
    void garbageCostsOnlyItsOwnLine(String garbage) throws IOException {
        assertThat(read("acc_x,acc_y\n1,2\n" + garbage + "\n1,2\n1,2\n1,2\n"))
                .hasSize(4)
                .containsOnly("acc_x=1.0 acc_y=2.0");
        assertThat(link.skips()).hasSize(1);
    }

    @Test
    void aTrailingSeparatorDoesNotHideALostValue() throws IOException {
        assertThat(read("x,y,z,\n1,2,3,\n1,3,\n")).hasSize(1);
        assertThat(link.skips()).containsExactly("2 values in a line, but there are 3 columns");
    }

    @Test
    void aChangedHeaderIsHonoured() throws IOException {
        assertThat(read("acc_x,acc_y\n1,2\nacc_y,acc_x\n2,1\ngyro_x,gyro_y\n3,4\na,b,c\n" + "5,6,7\n".repeat(3)))
                .containsExactly(
                        "acc_x=1.0 acc_y=2.0",
                        "acc_x=1.0 acc_y=2.0",
                        "gyro_x=3.0 gyro_y=4.0",
                        "a=5.0 b=6.0 c=7.0",
                        "a=5.0 b=6.0 c=7.0",
                        "a=5.0 b=6.0 c=7.0");
        assertThat(link.devices()).hasSize(1);
        assertThat(link.skips()).isEmpty();
    }

    @Test
    void aMissedHeaderOfUnusualWordsIsTakenWhenItRepeats() throws IOException {
        assertThat(read("\n" + "1,2\n".repeat(3) + "roll,pitch\n1,2\n".repeat(2)))
                .hasSize(5)
                .endsWith("value1=1.0 value2=2.0", "pitch=2.0 roll=1.0");
    }

    @Test
    void rowsThatNeverFitTheirHeaderSaySo() throws IOException {
        assertThat(read("time,acc_x\n" + "1,2,3\n".repeat(5))).isEmpty();
        assertThat(link.skips()).containsOnly("3 values in a line, but there are 2 columns");
    }

    @Test
    void rowsOfAnotherSensorAreNotMixedIn() throws IOException {
        assertThat(read("sensor,acc_x\nleft,1\nright,2\nleft,3\n")).containsExactly("acc_x=1.0", "acc_x=3.0");
        assertThat(link.skips()).singleElement().asString().contains("another sensor");
    }

    @Test
    void anOverlongLineCostsOnlyItself() throws IOException {
        assertThat(read("x,y\n" + " ".repeat(LineCutter.LONGEST) + "8,9\n1,2\n"))
                .containsExactly("value_x=1.0 value_y=2.0");
        assertThat(link.skips()).containsExactly("a line is longer than the limit of 256 KiB");
    }

    @Test
    void readsTheJsonLinesOfAnotherSinew() throws IOException {
        assertThat(read(WRIST + WRIST.replace("wrist", "hip") + WRIST + """
                {"type":"sample","sensor":"wrist","time":1698501144.401773001,"values":[1.5,null]}
                {"type":"features","values":{"a":[1]},"channels":["a"]}
                {"type":"decision","start":0,"end":5,"activity":"walking","scores":{"walking":1}}
                {"values":[2,60],"time":1E-3,"sensor":"hip","type":"sample"}
                """))
                .containsExactly("acc_x=1.5 hr=NaN", "acc_x=2.0 hr=60.0");
        assertThat(link.rows()).extracting(TestLink.Row::stamp).containsExactly(1698501144401773001L, 1_000_000L);
        assertThat(link.devices())
                .hasSize(2)
                .first()
                .isEqualTo(new Device(
                        Map.of("wrist", List.of(new Channel("acc", "x", "m/s^2"), new Channel("hr", "", ""))),
                        DeviceClock.NANOSECONDS,
                        OptionalDouble.of(50)));
        assertThat(link.labels()).containsExactly("walking");
        assertThat(link.skips()).isEmpty();
    }

    @Test
    void faultyJsonLinesAreSkipped() throws IOException {
        assertThat(read(WRIST + """
                {"type":"sample","sensor":"hip","time":1,"values":[1,2]}
                {"type":"sample","sensor":"wrist","time":1,"values":[1]}
                {"type":"sample","sensor":"wrist","time":1,"values":[1,"2"]}
                {"type":"sample","sensor":"wrist","values":[1,2]}
                {"type":"sample","sensor":"wrist","time":1,"values":[1,2
                {"type":"sample","sensor":"wrist","time":1,"values":[1,2]}{
                {"type":"sensor","sensor":"wrist","channels":[]}
                {"type":"sensor","sensor":"wrist","channels":[{"quantity":"a"},{"quantity":"a"}]}
                """)).isEmpty();
        assertThat(link.skips()).hasSize(8);
    }

    @Test
    void theNumberOfSensorsIsLimited() throws IOException {
        read(IntStream.rangeClosed(0, JsonLines.MOST_SENSORS)
                .mapToObj(n -> WRIST.replace("wrist", "s" + n))
                .collect(Collectors.joining()));
        assertThat(link.devices()).hasSize(JsonLines.MOST_SENSORS);
        assertThat(link.skips()).singleElement().asString().contains("limit of 1024 sensors");
    }

    private static TestLink decode(byte[] bytes, IntSupplier sizes) throws IOException {
        TestLink link = new TestLink();
        Decoding decoding = new LinesDecoder()
                .start(link, OutputStream.nullOutputStream(), TestContext.of(LinesDecoder.Parameters.defaults()));
        for (int at = 0; at < bytes.length; ) {
            int size = Math.min(sizes.getAsInt(), bytes.length - at);
            decoding.accept(bytes, at, size);
            at += size;
        }
        return link;
    }

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of(
                        "\n",
                        "\n",
                        "\r\n",
                        ",",
                        ";",
                        " ",
                        "\t",
                        "1",
                        "-2.5",
                        "1e999",
                        "time",
                        "label",
                        "acc_x",
                        "(g)",
                        "x:",
                        "\"",
                        "#",
                        "{",
                        "[",
                        "}",
                        "\uFEFF",
                        "\0",
                        "é",
                        "NaN",
                        "1,2\n",
                        "x,y\n",
                        "a:1\n",
                        "time,x\n",
                        "ms,g\n",
                        WRIST)
                .list()
                .ofMaxSize(120)
                .map(list -> String.join("", list));
    }

    @Property(seed = "1", tries = 500)
    void anyChunkingOfAnyTextGivesTheSameRows(@ForAll("pieces") String text, @ForAll long seed) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Random random = new Random(seed);
        TestLink whole = decode(bytes, () -> bytes.length);
        TestLink cut = decode(bytes, () -> random.nextInt(7));
        assertThat(rows(cut)).isEqualTo(rows(whole));
        assertThat(cut.skips()).isEqualTo(whole.skips());
    }

    @Property(seed = "2")
    void randomBytesBetweenLinesCostNoRow(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("time,acc_x,acc_y\n".getBytes(StandardCharsets.UTF_8));
        List<String> sent = new ArrayList<>();
        for (int n = 0; n < 20; n++) {
            double x = random.nextGaussian();
            sent.add("acc_x=" + x + " acc_y=" + -x);
            byte[] garbage = new byte[random.nextInt(60)];
            random.nextBytes(garbage);
            out.writeBytes(garbage);
            out.writeBytes(("\n" + n / 8.0 + "," + x + "," + -x + "\n").getBytes(StandardCharsets.UTF_8));
        }
        assertThat(rows(decode(out.toByteArray(), () -> 1 + random.nextInt(50))))
                .isEqualTo(sent);
    }
}
