package org.sinew.driver.mqtt.internal;

import java.io.IOException;
import java.net.URI;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** Subscribes to a topic over TLS. */
@Component
@Describe(
        id = "mqtts",
        name = "MQTT over TLS",
        help = "As mqtt, to a broker whose certificate Java trusts.",
        parameters = MqttDriver.Parameters.class)
public final class SecureMqttDriver implements SensorDriver {
    @Override
    public void run(URI address, Link link, Context context) throws IOException, InterruptedException {
        new Subscription(address, true, link, context).run();
    }
}
