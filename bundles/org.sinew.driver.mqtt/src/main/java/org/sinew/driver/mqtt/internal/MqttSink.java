package org.sinew.driver.mqtt.internal;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Sink;

/** Publishes to a topic. */
@Component
@Describe(
        id = "mqtt",
        name = "MQTT",
        help = "Publishes to a topic, as in mqtt://127.0.0.1:1883/activity.",
        parameters = MqttSink.Parameters.class)
public final class MqttSink implements Sink {
    public record Parameters(
            @Parameter(help = "The format.", byDefault = "jsonl")
            Part<Encoder> encoder,

            @Parameter(help = "The user's name at the broker.")
            String user,

            @Parameter(help = "The user's password.") String password,

            @Parameter(help = "How long to wait for the broker.", byDefault = "10s", min = 0.01, max = 600)
            Duration timeout,

            @Parameter(
                    help = "How often headers are sent again, for subscribers that come late; 0 is never.",
                    byDefault = "2s",
                    min = 0,
                    max = 86_400)
            Duration repeat) {}

    @Override
    public Outlet open(URI address, Context context) throws IOException {
        return Publication.open(address, false, context);
    }
}
