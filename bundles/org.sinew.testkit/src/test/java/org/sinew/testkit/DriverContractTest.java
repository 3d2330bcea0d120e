package org.sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

class DriverContractTest {
    /** Lets the threads that a wrong driver left end. */
    private final Semaphore over = new Semaphore(0);

    enum Fault {
        NONE,
        UNIT,
        SHORT_ROW,
        INFINITE,
        STILL_CLOCK,
        DEAF,
        LEAVES_THREAD,
        ONCE,
        FOREIGN
    }

    @Describe(id = "fake", name = "Fake", help = "Has the fault that it is given.", parameters = Fake.Parameters.class)
    public static final class Fake implements SensorDriver {
        private final Fault fault;
        private final Semaphore over;
        private final AtomicInteger connections = new AtomicInteger();

        public record Parameters(
                @Parameter(help = "How many.", byDefault = "30")
                int rows) {}

        public Fake() {
            this(Fault.NONE, new Semaphore(0));
        }

        Fake(Fault fault, Semaphore over) {
            this.fault = fault;
            this.over = over;
        }

        @Override
        public void run(URI address, Link link, Context context) throws IOException, InterruptedException {
            if (fault == Fault.ONCE && connections.incrementAndGet() > 1) {
                throw new IOException("busy");
            }
            Semaphore socket = new Semaphore(0);
            link.closing((AutoCloseable) socket::release);
            new Thread((fault == Fault.LEAVES_THREAD ? over : socket)::acquireUninterruptibly).start();
            int rows = context.parameters(Parameters.class).rows();
            Inlet inlet = link.open(
                    Device.of(Channel.xyz("acc", fault == Fault.UNIT ? "m/s2" : "m/s^2"), DeviceClock.counting(256)));
            for (int i = 0; i < rows; i++) {
                inlet.add(
                        fault == Fault.STILL_CLOCK ? 0 : i,
                        fault == Fault.SHORT_ROW
                                ? new double[2]
                                : new double[] {i, 0, fault == Fault.INFINITE ? 1.0 / i : 1});
            }
            if (fault == Fault.DEAF && rows == 0) {
                over.acquireUninterruptibly();
            }
            over.acquire();
        }

        @Override
        public Map<URI, String> detect() {
            return Map.of(URI.create(fault == Fault.FOREIGN ? "other:/" : "fake:/"), "a fake");
        }
    }

    @AfterEach
    void endThreads() {
        over.release(100);
    }

    @ParameterizedTest
    @CsvSource({
        "NONE, ''",
        "UNIT, deliversWellFormedRows",
        "SHORT_ROW, deliversWellFormedRows connectsAgain stopsAndLeavesNoThreadWhileSending",
        "INFINITE, deliversWellFormedRows",
        "STILL_CLOCK, deliversWellFormedRows",
        "DEAF, stopsAndLeavesNoThreadWhileSilent",
        "LEAVES_THREAD, connectsAgain stopsAndLeavesNoThreadWhileSending stopsAndLeavesNoThreadWhileSilent",
        "ONCE, connectsAgain",
        "FOREIGN, detectsOnlyAddressesOfItsOwnScheme"
    })
    void eachFaultFailsItsOwnTests(Fault fault, String expected) {
        Set<String> failed = Verdict.of(new DriverContract() {
            @Override
            protected SensorDriver component() {
                return new Fake(fault, over);
            }

            @Override
            protected String sendingAddress() {
                return "fake:";
            }

            @Override
            protected String silentAddress() {
                return "fake:?rows=0";
            }

            @Override
            protected Duration patience() {
                return fault == Fault.DEAF || fault == Fault.LEAVES_THREAD ? Duration.ofMillis(700) : super.patience();
            }
        });

        assertThat(failed).containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(" "));
    }
}
