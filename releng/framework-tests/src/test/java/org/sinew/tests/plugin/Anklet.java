package org.sinew.tests.plugin;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** A third party's driver. Its device sends a time and three values at 20 Hz over TCP. */
@Describe(id = "anklet", name = "Anklet", help = "A made-up device.")
public class Anklet implements SensorDriver {
    @Override
    public void run(URI address, Link link, Context context) throws IOException {
        Socket socket = link.closing(new Socket(address.getHost(), address.getPort()));
        DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        Inlet inlet = link.open(
                Device.of(Channel.xyz("acc", "m/s^2"), DeviceClock.NANOSECONDS).atRate(20));
        while (link.isOpen()) {
            inlet.add(in.readLong(), new double[] {in.readDouble(), in.readDouble(), in.readDouble()});
        }
    }
}
