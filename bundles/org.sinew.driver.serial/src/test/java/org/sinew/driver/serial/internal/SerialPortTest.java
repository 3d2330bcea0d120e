package org.sinew.driver.serial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;
import org.sinew.formats.internal.lines.LinesDecoder;
import org.sinew.testkit.RealData;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialPortTest {
    private static final Context LINES = TestContext.of(LinesDecoder.Parameters.defaults());

    @TempDir
    Path folder;

    private static Outlet sink(URI address) throws IOException {
        Encoder lanes = context -> (output, out) -> out.write(output.lane().getBytes(StandardCharsets.UTF_8));
        return new SerialSink()
                .open(address, TestContext.of(new SerialSink.Parameters(9600, new Part<>(lanes, TestContext.empty()))));
    }

    @ParameterizedTest
    @CsvSource({
        "serial:///dev/ttyUSB0, false, /dev/ttyUSB0", "serial://dev/ttyUSB0, false, /dev/ttyUSB0",
                "serial:ttyACM0, false, /dev/ttyACM0",
        "serial:./my%20port, false, ./my port", "serial:COM3, true, COM3", "serial://COM12, true, COM12"
    })
    void addressesNamePorts(URI address, boolean windows, String name) {
        assertThat(PortName.of(address, windows).name()).isEqualTo(name);
    }

    @Test
    void anAbsentPortIsWorthAnotherTryButAFileIsNot() throws IOException {
        Path port = folder.resolve("null");
        URI address = URI.create("serial:" + port.toUri().getRawPath());
        RealData.require(!PortName.ON_WINDOWS, "use a system whose ports are files");
        assertThatThrownBy(() -> sink(address))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("there is no port " + port);
        Files.createFile(port);
        assertThatThrownBy(() -> sink(address))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a serial port");
        assertThatThrownBy(() -> sink(URI.create("serial:/")))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("name the port");
    }

    /** A test that runs as root cannot be refused, so this takes the codes from errno.h and winerror.h. */
    @Test
    void refusalsAreExplained() {
        assertThat(new PortName("/dev/ttyUSB0", false).failure(13, 9600)).hasMessageContaining("no permission");
        assertThat(new PortName("COM3", true).failure(5, 9600)).hasMessageContaining("COM3 is in use");
    }

    @Test
    void aPortInUseIsBusyUntilItIsClosed() throws Exception {
        try (Cable cable = new Cable(folder)) {
            Outlet first = sink(cable.address());
            assertThatThrownBy(() -> sink(cable.address()))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("is in use");
            first.close();
            sink(cable.address()).close();
        }
    }

    @Test
    void aPortThatAnotherProgramHasLockedIsBusy() throws Exception {
        RealData.require(Files.isExecutable(Path.of("/usr/bin/flock")), "install util-linux");
        try (Cable cable = new Cable(folder)) {
            Process other = new ProcessBuilder("flock", cable.port().toString(), "sh", "-c", "echo; read line").start();
            other.getInputStream().read();
            assertThatThrownBy(() -> sink(cable.address()))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("is in use");
            other.getOutputStream().close();
            other.waitFor();
        }
    }

    @Test
    void aPulledPortEndsTheDriverAndCanComeBack() throws Exception {
        for (int plugged = 0; plugged < 2; plugged++) {
            TestLink link = new TestLink();
            CompletableFuture<Void> done;
            try (Cable cable = new Cable(folder)) {
                done = cable.read(link, new LinesDecoder(), LINES);
                cable.send("x,y\n1,2\n");
                link.awaitRows(1);
            }
            assertThatThrownBy(done::get)
                    .cause()
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("has gone");
        }
    }

    @Test
    void theSinkSendsAllThatWasFlushedAndNoticesAPulledPort() throws Exception {
        Outlet outlet;
        try (Cable cable = new Cable(folder)) {
            try (Outlet first = sink(cable.address())) {
                first.write(new Output("walking\n", null, null));
                first.flush();
            }
            assertThat(cable.receive(8)).asString().isEqualTo("walking\n");
            outlet = sink(cable.address());
        }
        outlet.write(new Output("running\n", null, null));
        assertThatThrownBy(outlet::flush).isInstanceOf(IOException.class).hasMessageContaining("has gone");
        outlet.close();
    }

    @Test
    void closingEndsAWriteThatNobodyReads() throws Exception {
        try (Cable cable = new Cable(folder)) {
            Outlet outlet = sink(cable.address());
            CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> assertThatThrownBy(
                            () -> outlet.write(new Output("x".repeat(1 << 22), null, null)))
                    .isInstanceOf(IOException.class));
            cable.receive(1);
            outlet.close();
            writing.get(5, TimeUnit.SECONDS);
        }
    }

    @Test
    void listedPortsCanBeAddressed() {
        assertThat(new SerialDriver().detect()).allSatisfy((address, description) -> {
            assertThat(address).hasScheme("serial");
            assertThat(PortName.of(address).isGone()).isFalse();
        });
    }
}
