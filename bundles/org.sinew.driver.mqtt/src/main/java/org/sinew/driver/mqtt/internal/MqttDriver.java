package org.sinew.driver.mqtt.internal;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** Subscribes to a topic. */
@Component
@Describe(
        id = "mqtt",
        name = "MQTT",
        help = "Subscribes to a topic, as in mqtt://127.0.0.1:1883/sensors/+. Each topic that matches is a device.",
        parameters = MqttDriver.Parameters.class)
public final class MqttDriver implements SensorDriver {
    public record Parameters(
            @Parameter(help = "The wire format.", byDefault = "lines")
            Part<Decoder> decoder,

            @Parameter(help = "The user's name at the broker.")
            String user,

            @Parameter(help = "The user's password.") String password,

            @Parameter(help = "How long to wait for the broker.", byDefault = "10s", min = 0.01, max = 600)
            Duration timeout,

            @Parameter(help = "The most topics at a time.", byDefault = "256", min = 1, max = 4096)
            int topics,

            @Parameter(
                    help = "The silence after which a topic is forgotten, with its header; 0 is never.",
                    byDefault = "0s",
                    min = 0,
                    max = 86_400)
            Duration idle) {}

    @Override
    public void run(URI address, Link link, Context context) throws IOException, InterruptedException {
        new Subscription(address, false, link, context).run();
    }
}
