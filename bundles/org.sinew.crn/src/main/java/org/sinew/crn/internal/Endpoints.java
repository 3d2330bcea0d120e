package org.sinew.crn.internal;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Readers and writers, as addresses. What the toolbox offered to the whole network is offered on loopback. */
final class Endpoints {
    private Endpoints() {}

    static Optional<Counterpart> reader(Value task, String id) {
        String address = switch (task.type()) {
            case "DirectInputReader" -> "";
            case "FileReader" ->
                "crn-file:" + path(task.get("filename")) + decoder(task) + "&delay="
                        + Math.max(1, task.whole("delay", 1000, 0)) + "us"
                        + (task.flag("loop", false) ? "&loop=true" : "");
            case "TCPReader" -> "tcp://" + host(task) + port(task) + decoder(task);
            case "TCPServerReader" -> "tcp-server://" + port(task) + decoder(task);
            case "UDPReader" -> {
                Untranslated.unless(task.text("multicastAddress", "").isEmpty(), "UDPReader with multicast");
                yield "udp://" + port(task) + decoder(task);
            }
            case "SerialReader" -> serial(task.get("devname")) + decoder(task);
            case "NMEAReader" -> serial(task.get("deviceName")) + "?decoder=nmea&baud=4800";
            case "SinGenerator" -> "generator:";
            default -> null;
        };
        return Optional.ofNullable(address)
                .map(given -> given.isEmpty()
                        ? Counterpart.of("source", "sensors", id)
                        : Counterpart.of("source", "sensors", id, "attach", given));
    }

    static Optional<Counterpart> writer(Value task) {
        String address = switch (task.type()) {
            case "LoggerTask" -> "file:" + path(task.get("name")) + encoder(task.get("encoder"));
            case "ConsoleWriter" -> "console:" + encoder(task.get("encoder"));
            case "TCPWriter" -> "tcp-server://" + port(task) + encoder(task.get("encoder"));
            case "TCPClientWriter" -> "tcp://" + host(task) + port(task) + encoder(task.get("encoder"));
            case "UDPWriter" -> "udp://" + host(task) + port(task) + encoder(task.get("encoder"));
            case "SerialWriter" -> serial(task.get("devname")) + encoder(task.get("enc"));
            default -> null;
        };
        return Optional.ofNullable(address).map(to -> Counterpart.of("output", "to", to));
    }

    private static String decoder(Value task) {
        Value decoder = task.get("decoder");
        return switch (decoder.type()) {
            case "FloatLinesDecoder", "IntLinesDecoder" ->
                "?decoder=crn&crn.timestamps=" + decoder.flag("readTimestamp", false) + "&crn.skip="
                        + decoder.whole("skip", 0, 0);
            case "NMEADecoder" -> "?decoder=nmea";
            default -> throw new Untranslated(decoder.type());
        };
    }

    private static String encoder(Value encoder) {
        return switch (encoder.type()) {
            case "TimestampedLinesEncoder" ->
                "?encoder=crn"
                        + Stream.of("separator", "header")
                                .filter(encoder.fields()::containsKey)
                                .map(name -> "&crn." + name + "="
                                        + escaped(encoder.get(name).scalar()))
                                .collect(Collectors.joining());
            case "IntLinesEncoder" -> "?encoder=crn&crn.timestamps=false&crn.whole=true";
            case "ARFFEncoder" -> "?encoder=arff";
            case "JsonEncoder" -> "?encoder=jsonl";
            default -> throw new Untranslated(encoder.type());
        };
    }

    private static String host(Value task) {
        String host = task.get("host").scalar();
        if (!host.matches("[\\w.:-]+")) {
            throw task.get("host").fault("'" + host + "' is not the name of a host");
        }
        return host.contains(":") ? "[" + host + "]" : host;
    }

    private static String port(Value task) {
        return ":" + task.get("port").whole(0, 65_535);
    }

    private static String serial(Value device) {
        return "serial:" + (device.scalar().startsWith("/") ? "//" : "") + path(device);
    }

    private static String path(Value name) {
        return name.scalar().replace("%", "%25").replace("?", "%3F");
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
