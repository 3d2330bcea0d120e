package org.sinew.driver.network.internal.phone;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;

/** Sensor Logger's JSON, for transports that deliver it in messages. */
@Component
@Describe(
        id = "sensor-logger",
        name = "Sensor Logger",
        help = "Reads the batches of the phone app Sensor Logger, one in each MQTT message or datagram.",
        parameters = SensorLoggerDecoder.Parameters.class)
public final class SensorLoggerDecoder implements Decoder {
    public record Parameters(
            @Parameter(help = Phones.STANDARDISED_HELP, byDefault = "false")
            boolean standardised) {}

    @Override
    public Decoding start(Link link, OutputStream toDevice, Context context) {
        Phones phones = new Phones(link, context.parameters(Parameters.class).standardised(), context);
        return new Decoding() {
            private ByteArrayOutputStream message = new ByteArrayOutputStream();
            private boolean tooLarge;

            @Override
            public void accept(byte[] bytes, int offset, int length) {
                if (!tooLarge && length > Json.LARGEST - message.size()) {
                    tooLarge = true;
                    link.skipped("a message is larger than 4 MiB, or the transport has no messages");
                }
                if (!tooLarge) {
                    message.write(bytes, offset, length);
                }
            }

            @Override
            public void endOfMessage() throws IOException {
                byte[] bytes = tooLarge ? new byte[0] : message.toByteArray();
                message = new ByteArrayOutputStream();
                tooLarge = false;
                if (bytes.length > 0) {
                    phones.add(bytes);
                }
            }
        };
    }
}
