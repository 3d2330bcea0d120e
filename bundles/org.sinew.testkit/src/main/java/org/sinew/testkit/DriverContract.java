package org.sinew.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Units;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.SensorDriver;

/**
 * The promises of a {@link SensorDriver}. A driver for real hardware is tested against an emulator that the test
 * starts.
 */
public abstract class DriverContract extends ComponentContract<SensorDriver> {
    private static final int ROWS = 20;

    protected DriverContract() {}

    /**
     * An address as a user types it, query and all, at which a device sends at least 20 rows. It is asked for before
     * each connection.
     */
    protected abstract String sendingAddress() throws Exception;

    /** An address at which the driver connects, and then hears nothing for as long as a test lasts. */
    protected abstract String silentAddress() throws Exception;

    /** How long the driver may take to deliver its first rows, and to stop. */
    protected Duration patience() {
        return Duration.ofSeconds(5);
    }

    @Test
    public void deliversWellFormedRows() throws Exception {
        try (DriverRun run = start(component(), sendingAddress())) {
            run.awaitRows(ROWS, patience()).stream()
                    .collect(Collectors.groupingBy(TestLink.Row::device))
                    .forEach((device, rows) -> {
                        device.sensors().values().forEach(DriverContract::checkChannels);
                        checkValues(rows);
                        checkStamps(
                                device.clock(),
                                rows.stream().mapToLong(TestLink.Row::stamp).toArray());
                    });
        }
    }

    @Test
    public void stopsAndLeavesNoThreadWhileSending() throws Exception {
        try (DriverRun run = start(component(), sendingAddress())) {
            run.awaitRows(1, patience());
            run.assertStops(patience());
        }
    }

    @Test
    public void stopsAndLeavesNoThreadWhileSilent() throws Exception {
        try (DriverRun run = start(component(), silentAddress())) {
            run.assertKeepsRunning(Duration.ofMillis(300));
            run.assertStops(patience());
        }
    }

    @Test
    public void connectsAgain() throws Exception {
        SensorDriver driver = component();
        for (int connection = 0; connection < 2; connection++) {
            try (DriverRun run = start(driver, sendingAddress())) {
                run.awaitRows(1, patience());
                run.assertStops(patience());
            }
        }
    }

    @Test
    public void detectsOnlyAddressesOfItsOwnScheme() {
        for (URI address : component().detect().keySet()) {
            assertEquals(Settings.describe(component()).id(), address.getScheme(), "the scheme of " + address);
        }
    }

    private DriverRun start(SensorDriver driver, String address) {
        String[] halves = address.split("\\?", 2);
        URI bare = URI.create(halves[0].endsWith(":") ? halves[0] + "/" : halves[0].replace(" ", "%20"));
        assertEquals(Settings.describe(driver).id(), bare.getScheme(), "a driver's id is the scheme of its addresses");
        Map<String, String> settings = new HashMap<>(settings());
        for (String pair : halves.length < 2 ? List.<String>of() : List.of(halves[1].split("&"))) {
            String[] setting = pair.split("=", 2);
            settings.put(
                    setting[0],
                    setting.length < 2
                            ? ""
                            : URLDecoder.decode(setting[1].replace("+", "%2B"), StandardCharsets.UTF_8));
        }
        return new DriverRun(driver, bare, Settings.bind(driver, settings, parts()));
    }

    private static void checkChannels(List<Channel> channels) {
        Set<String> names = new HashSet<>();
        for (Channel channel : channels) {
            String quantity = channel.quantity();
            assertTrue(names.add(channel.name()), "a sensor has two channels named " + channel.name());
            assertTrue(
                    !quantity.isBlank() && quantity.equals(quantity.toLowerCase(Locale.ROOT)),
                    "a quantity is a word in lower case, unlike '" + quantity + "'");
            assertEquals(
                    Units.canonical(quantity, channel.unit()),
                    channel.unit(),
                    "the spelling of the unit of " + channel.name());
        }
    }

    private static void checkValues(List<TestLink.Row> rows) {
        double[] values = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.values()))
                .toArray();
        assertFalse(
                DoubleStream.of(values).anyMatch(Double::isInfinite),
                "a value is infinite; NaN stands for a missing one");
        assertTrue(DoubleStream.of(values).anyMatch(Double::isFinite), "all values are missing");
    }

    private static void checkStamps(DeviceClock clock, long[] stamps) {
        if (clock.kind() == DeviceClock.Kind.NONE) {
            return;
        }
        assertTrue(
                clock.modulus() == 0 || LongStream.of(stamps).allMatch(stamp -> stamp >= 0 && stamp < clock.modulus()),
                "stamps lie outside the clock's modulus: " + Arrays.toString(stamps));
        assertTrue(
                stamps.length < 2 || LongStream.of(stamps).distinct().count() > 1,
                "the stamps stand still; a device without any has DeviceClock.NONE");
    }
}
