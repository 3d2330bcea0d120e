package org.sinew.example.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinew.api.live.SensorDriver;
import org.sinew.testkit.DriverContract;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

/** Inherits the tests that every driver must pass, and adds one for its values. */
class ExampleDriverTest extends DriverContract {
    @Override
    protected SensorDriver component() {
        return new ExampleDriver();
    }

    /** For real hardware, start an emulator here and return its address. */
    @Override
    protected String sendingAddress() {
        return "example:?rate=200";
    }

    @Override
    protected String silentAddress() {
        return "example:?rate=0.01";
    }

    @Test
    void swaysAlongXAndFeelsGravityAlongZ() throws InterruptedException {
        try (TestLink link = new TestLink()) {
            link.run(component(), URI.create("example:/"), TestContext.of(new ExampleDriver.Parameters(100, 25, 3)));

            // Four samples make one sway.
            List<TestLink.Row> rows = link.awaitRows(3);
            assertArrayEquals(new double[] {3, 0, 9.80665}, rows.get(0).values(), 1e-9);
            assertArrayEquals(new double[] {0, 0, 9.80665}, rows.get(1).values(), 1e-9);
            assertArrayEquals(new double[] {-3, 0, 9.80665}, rows.get(2).values(), 1e-9);
        }
    }
}
