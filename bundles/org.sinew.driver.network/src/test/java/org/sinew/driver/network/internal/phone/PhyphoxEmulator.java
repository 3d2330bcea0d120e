package org.sinew.driver.network.internal.phone;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.driver.network.internal.Loopback;

/** Answers as phyphox for Android does. Reading n is at n/10 s, with x = n for acceleration and -n for rate of turn. */
final class PhyphoxEmulator implements AutoCloseable {
    private static final String CONFIG = ("{'inputs':[{'source':'light','outputs':[{'x':'lux'},{'t':'lux t'}]},"
                    + "{'source':'accelerometer','outputs':[{'x':'accX'},{'y':'accY'},{'z':'accZ'},{'abs':'acc'},{'t':'acc t'}]},"
                    + "{'source':'gyroscope','outputs':[{'x':'gyrX'},{'y':'gyrY'},{'z':'gyrZ'},{'t':'gyr t'}]}]}")
            .replace('\'', '"');

    final List<String> paths = new CopyOnWriteArrayList<>();
    volatile int status = 200;
    volatile String padding = "";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(Loopback.HOST, 0), 0);
    private final DecimalFormat digits =
            new DecimalFormat("0.#######E0", DecimalFormatSymbols.getInstance(Locale.ROOT));
    private int readings;
    private boolean full;
    private boolean measuring;
    private String session = "a";

    PhyphoxEmulator() throws IOException {
        server.createContext("/", this::answer);
        server.start();
    }

    URI address() {
        return URI.create("phyphox://127.0.0.1:" + server.getAddress().getPort());
    }

    /** Fewer readings than before are a cleared experiment. */
    synchronized void measure(int count, boolean answerInFull, String newSession) {
        readings = count;
        full = answerInFull;
        session = newSession;
        measuring = true;
    }

    synchronized void pause() {
        measuring = false;
    }

    private synchronized void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        paths.add(path);
        String reply = path.equals("/get")
                ? get(exchange.getRequestURI().getQuery())
                : path.equals("/config") ? CONFIG : "{\"result\":true}";
        byte[] bytes = (padding + reply).getBytes(StandardCharsets.UTF_8);
        try (exchange) {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    private String get(String query) {
        StringJoiner buffers = new StringJoiner(",");
        for (String pair : query.split("&")) {
            String name = pair.substring(0, pair.indexOf('='));
            String from = pair.substring(name.length() + 1);
            if (name.matches("(acc|gyr)([XYZ]| t)")) {
                buffers.add("'" + name + "':{'size':0,'buffer':[" + values(name, from) + "]}");
            }
        }
        full = false;
        return ("{'buffer':{" + buffers + "},'status':{'session':'" + session + "','measuring':" + measuring + "}}")
                .replace('\'', '"');
    }

    private String values(String name, String from) {
        if (from.isEmpty()) {
            return readings == 0 ? "null" : digits.format(value(name, readings - 1));
        }
        String[] parts = from.split("\\|");
        double asked = full || from.equals("full") ? Double.NaN : Double.parseDouble(parts[0]);
        double threshold = asked + Math.pow(10, Math.floor(Math.log10(asked / 1e7)));
        return IntStream.range(0, readings)
                .filter(n -> !(value(parts.length == 2 ? parts[1] : name, n) <= threshold))
                .mapToObj(n -> digits.format(value(name, n)))
                .collect(Collectors.joining(","));
    }

    private static double value(String name, int n) {
        double size = name.endsWith("X") ? n : name.endsWith("Y") ? 0.5 : 9.81;
        return name.endsWith("t") ? n / 10.0 : name.startsWith("acc") ? size : -size;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
