package org.sinew.example.internal;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Units;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** Reads addresses such as {@code example:?rate=100}. The device is simulated: no hardware is involved. */
@Component
@Describe(
        id = "example",
        name = "Simulated accelerometer",
        help = "A simulated accelerometer that sways in a sine wave.",
        parameters = ExampleDriver.Parameters.class)
public final class ExampleDriver implements SensorDriver {
    /** The device numbers its samples with 16 bits. */
    private static final int COUNTER_MODULUS = 1 << 16;

    /** Sinew fills these in from the address's query, and checks their ranges. */
    public record Parameters(
            @Parameter(help = "Samples a second.", byDefault = "50", unit = "Hz", min = 0.01, max = 1000)
            double rate,

            @Parameter(help = "Sways a second.", byDefault = "1", unit = "Hz", min = 0)
            double frequency,

            @Parameter(help = "The greatest acceleration along x.", byDefault = "2", unit = "m/s^2", min = 0)
            double amplitude) {}

    /** Sinew calls this on a thread of its own for each connection, and again after an IOException. */
    @Override
    public void run(URI address, Link link, Context context) throws IOException, InterruptedException {
        Parameters parameters = context.parameters(Parameters.class);

        // A real driver connects here, and lets the link close what it will block on:
        //     Socket socket = link.closing(new Socket());
        //     socket.connect(new InetSocketAddress(address.getHost(), address.getPort()));
        Inlet inlet =
                link.open(Device.of(Channel.xyz(Channel.ACCELERATION, "m/s^2"), DeviceClock.counting(COUNTER_MODULUS))
                        .atRate(parameters.rate()));

        long start = System.nanoTime();
        for (long sample = 0; link.isOpen(); sample++) {
            // In place of waiting and working out a value, a real driver reads a frame.
            double seconds = (sample + 1) / parameters.rate();
            TimeUnit.NANOSECONDS.sleep(start + Math.round(seconds * 1e9) - System.nanoTime());
            double x = parameters.amplitude() * Math.sin(2 * Math.PI * parameters.frequency() * seconds);

            inlet.add(sample % COUNTER_MODULUS, new double[] {x, 0, Units.GRAVITY});
        }
    }
}
