package org.sinew.driver.network.internal.phone;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;
import org.sinew.driver.network.internal.Endpoint;

/** Polls the remote interface of phyphox. */
@Component
@Describe(
        id = "phyphox",
        name = "phyphox",
        help = "Polls the phone app phyphox, as in phyphox://192.168.0.23:8080.",
        parameters = PhyphoxDriver.Parameters.class)
public final class PhyphoxDriver implements SensorDriver {
    public record Parameters(
            @Parameter(help = "The pause between polls.", byDefault = "100ms", min = 0.005, max = 10)
            Duration interval,

            @Parameter(help = "How long to wait for the phone.", byDefault = "5s", min = 0.01, max = 600)
            Duration timeout,

            @Parameter(help = "Whether to start the measurement on connecting.", byDefault = "false")
            boolean start,

            @Parameter(
                    help =
                            "The buffers of time, x, y and z for acceleration. If none are named, the experiment's inputs are used.")
            List<String> acc,

            @Parameter(help = "The same for the rate of turn.")
            List<String> gyro,

            @Parameter(help = "The same for the magnetic field.")
            List<String> mag) {
        public Parameters {
            if (Stream.of(acc, gyro, mag).anyMatch(names -> !names.isEmpty() && names.size() != 4)) {
                throw new BadInputException("name four buffers for a quantity, as in acc=acc_time,accX,accY,accZ");
            }
        }
    }

    @Override
    public void run(URI address, Link link, Context context) throws IOException, InterruptedException {
        Parameters given = context.parameters(Parameters.class);
        PhyphoxRemote phone =
                link.closing(new PhyphoxRemote(Endpoint.remote(address, "192.168.0.23:8080"), given.timeout()));
        if (given.start()) {
            phone.get("/control?cmd=start");
        }
        while (link.isOpen()) {
            Merger merger = new Merger("", link, false, context::warn);
            follow(phone, buffers(phone, given), merger, link, given.interval());
            merger.finish();
        }
    }

    private static Map<Source, PhyphoxBuffers> buffers(PhyphoxRemote phone, Parameters given) throws IOException {
        Map<Source, PhyphoxBuffers> buffers = new EnumMap<>(Source.class);
        Map.of(Source.TOTAL, given.acc(), Source.GYROSCOPE, given.gyro(), Source.MAGNETOMETER, given.mag())
                .forEach((source, names) -> {
                    if (!names.isEmpty()) {
                        buffers.put(source, new PhyphoxBuffers(names));
                    }
                });
        if (buffers.isEmpty()) {
            buffers.putAll(PhyphoxBuffers.in(phone.get("/config")));
        }
        if (buffers.isEmpty()) {
            throw new IOException(
                    "the experiment in phyphox has no motion sensor with a time and three axes; open another, or name its buffers as in acc=acc_time,accX,accY,accZ");
        }
        return buffers;
    }

    /** Returns when the experiment is cleared or exchanged. */
    private static void follow(
            PhyphoxRemote phone, Map<Source, PhyphoxBuffers> buffers, Merger merger, Link link, Duration interval)
            throws IOException, InterruptedException {
        Json reply = phone.get("/get?"
                + buffers.values().stream()
                        .map(source -> source.firstQuery() + "=")
                        .collect(Collectors.joining("&")));
        String session = reply.get("status").get("session").text();
        for (PhyphoxBuffers source : buffers.values()) {
            source.start(reply);
        }
        String said = "";
        while (link.isOpen()) {
            String state =
                    Boolean.FALSE.equals(reply.get("status").get("measuring").value())
                            ? "phyphox is paused; press play"
                            : "phyphox is measuring";
            if (!state.equals(said)) {
                link.waiting(state);
                said = state;
            }
            Thread.sleep(interval.toMillis());
            reply = phone.get("/get?"
                    + buffers.values().stream()
                            .flatMap(source -> source.query().stream())
                            .collect(Collectors.joining("&")));
            Map<Source, List<Reading>> batch = new EnumMap<>(Source.class);
            for (Map.Entry<Source, PhyphoxBuffers> source : buffers.entrySet()) {
                if (!reply.get("status").get("session").text().equals(session)
                        || source.getValue().wasCleared(reply)) {
                    return;
                }
                batch.put(source.getKey(), source.getValue().read(reply));
            }
            merger.add(batch);
        }
    }
}
