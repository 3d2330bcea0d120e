package org.sinew.driver.mqtt.internal;

import java.io.IOException;
import java.net.URI;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Sink;

/** Publishes to a topic over TLS. */
@Component
@Describe(
        id = "mqtts",
        name = "MQTT over TLS",
        help = "As mqtt, to a broker whose certificate Java trusts.",
        parameters = MqttSink.Parameters.class)
public final class SecureMqttSink implements Sink {
    @Override
    public Outlet open(URI address, Context context) throws IOException {
        return Publication.open(address, true, context);
    }
}
