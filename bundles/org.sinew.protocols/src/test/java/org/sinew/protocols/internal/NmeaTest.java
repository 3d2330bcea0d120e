package org.sinew.protocols.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.DeviceClock;
import org.sinew.protocols.internal.nmea.NmeaDecoder;
import org.sinew.testkit.RealData;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class NmeaTest extends DecoderProperties {
    private static final String GGA = "$GPGGA,120044.567,6011.552,N,02501.941,E,1,00,2.0,28.0,M,19.6,M,,*63\r\n";
    private static final String RMC =
            "$GPRMC,120044.567,A,6011.552,N,02501.941,E,000.0,360.0,160705,006.1,E,A,S*74\r\n";

    private boolean needChecksum = true;

    @Override
    Decoding start(TestLink link) {
        return new NmeaDecoder().start(link, toDevice, TestContext.of(new NmeaDecoder.Parameters(needChecksum)));
    }

    @Override
    Sample sample(int n, Random random) {
        int altitude = 1000 * n + random.nextInt(1000);
        return new Sample(
                bytes(fix(String.format(Locale.ROOT, "12%02d%02d", n / 60, n % 60), altitude)),
                new double[] {-33.5, -70.25, altitude, Double.NaN, Double.NaN});
    }

    private static String sentence(String body) {
        return String.format("$%s*%02X\r\n", body, body.chars().reduce(0, (a, b) -> a ^ b));
    }

    private static String fix(String time, int altitude) {
        return sentence("GNGGA," + time + ",3330.0,S,07015.0,W,1,08,1.0," + altitude + ",M,,M,,");
    }

    private static String track(int knots) {
        return sentence("GNVTG,90.0,T,,M," + knots + ",N,,K,A");
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    @Test
    void mergesTheKnownSentencesIntoOneRow() throws IOException {
        TestLink link = decode(bytes(GGA + RMC + fix("120045", 1)));
        assertThat(link.rows()).singleElement().satisfies(row -> {
            assertThat(names(row)).containsExactly("latitude", "longitude", "altitude", "speed", "course");
            assertThat(row.values()).containsExactly(new double[] {60.192533, 25.03235, 28, 0, 360}, within(1e-6));
            assertThat(row.stamp()).isEqualTo(43_244_567);
        });
    }

    @Test
    void aFixIsDeliveredWithItsLastSentenceAndTheClockWrapsAtMidnight() throws IOException {
        TestLink link = decode(bytes(fix("235959.5", 1) + track(3600) + fix("000000", 2) + track(1800)));
        assertThat(link.rows()).extracting(TestLink.Row::stamp).containsExactly(86_399_500L, 0L);
        assertThat(link.rows()).extracting(row -> Math.round(row.values()[3])).containsExactly(1852L, 926L);
        assertThat(link.devices().get(0).clock()).isEqualTo(DeviceClock.ticking(1000, 86_400_000));
    }

    @Test
    void theTrackOfALostFixIsNotGivenToTheOneBefore() throws IOException {
        TestLink link = decode(
                bytes(fix("120000", 1) + fix("120001", 2).replace("3330", "3331") + track(5) + fix("120002", 3)));
        assertThat(link.rows())
                .extracting(row -> row.values()[2] + " " + row.values()[3])
                .containsExactly("1.0 NaN", "3.0 NaN");
        assertThat(link.skips()).hasSize(1);
    }

    @Test
    void noFixAndMalformedFieldsGiveNoRows() throws IOException {
        TestLink link = decode(bytes(sentence("GPRMC,,V,,,,,,,,,,N")
                + sentence("GPGGA,120000,3330.0,S,07015.0,W,0,00,,,M,,M,,")
                + sentence("GPRMC,120001,V,3330.0,S,07015.0,W,,,010124,,")
                + sentence("GPGGA,120002,3370.0,S,07015.0,W,1,00,,,M,,M,,")
                + sentence("GPGGA,120003")
                + fix("250000", 1)));
        assertThat(link.rows()).isEmpty();
        assertThat(link.skips())
                .contains(
                        "the receiver has no fix",
                        "'3370.0' in an NMEA sentence is not a position",
                        "a GGA sentence has too few fields",
                        "'250000' in an NMEA sentence is not a time");
    }

    @Test
    void sentencesWithoutAChecksumAreReadOnlyOnRequest() throws IOException {
        byte[] bare = bytes((fix("120000", 1) + fix("120001", 2)).replaceAll("\\*..", ""));
        assertThat(decode(bare).rows()).isEmpty();
        needChecksum = false;
        assertThat(decode(bare).rows()).hasSize(2);
    }

    /** The log has 381 GGA sentences, three of them without a fix, and ends in a zero byte. */
    @Test
    void readsARealLog() throws IOException {
        TestLink link =
                decode(Files.readAllBytes(RealData.folder("exports/nmea").resolve("Garmin-GPS15.txt")));
        assertThat(link.rows()).hasSize(378);
        assertThat(link.rows().get(0).stamp()).isEqualTo(79_550_000);
        assertThat(Arrays.copyOf(link.rows().get(0).values(), 3))
                .containsExactly(new double[] {41.412633, -81.870942, 235.1}, within(1e-6));
        assertThat(link.skips()).hasSize(4).startsWith("the receiver has no fix");
    }
}
