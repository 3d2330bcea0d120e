package org.sinew.driver.network.internal.phone;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The server's side of one HTTP/1.1 POST of JSON, after which the connection ends. The JDK's server is not part of Java
 * SE, and sets its limits only for a whole process.
 */
final class HttpPost {
    private static final int LARGEST_HEAD = 16 * 1024;
    private static final int LINGER_MS = 1000;

    private final Socket socket;
    private final InputStream in;
    private int allowance = LARGEST_HEAD;

    /** A request that is answered with an error. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;

        final String status;

        Refusal(String status, String reason) {
            super(reason);
            this.status = status;
        }
    }

    HttpPost(Socket socket) throws IOException {
        this.socket = socket;
        in = new BufferedInputStream(socket.getInputStream());
    }

    byte[] readBody() throws IOException {
        String request = line();
        Map<String, String> headers = new HashMap<>();
        for (String line = line(); !line.isEmpty(); line = line()) {
            String[] parts = line.toLowerCase(Locale.ROOT).split(":", 2);
            headers.put(parts[0], parts.length == 2 ? parts[1].strip() : "");
        }
        if (!request.startsWith("POST ")) {
            throw new Refusal("405 Method Not Allowed", "Sinew is listening here for Sensor Logger's HTTP Push");
        }
        // A web page cannot send this type to another site without asking first, so it cannot forge samples.
        if (!headers.getOrDefault("content-type", "").startsWith("application/json")
                || !headers.getOrDefault("content-encoding", "identity").equals("identity")) {
            throw new Refusal("415 Unsupported Media Type", "the body must be uncompressed application/json");
        }
        boolean chunked = "chunked".equals(headers.get("transfer-encoding"));
        int length = chunked ? 0 : size(headers.getOrDefault("content-length", ""), 10, Json.LARGEST);
        if ("100-continue".equals(headers.get("expect"))) {
            socket.getOutputStream().write("HTTP/1.1 100 Continue\r\n\r\n".getBytes(StandardCharsets.UTF_8));
        }
        return chunked ? chunks() : bytes(length);
    }

    private byte[] chunks() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        while (true) {
            allowance = LARGEST_HEAD;
            int size = size(line().split(";", 2)[0].strip(), 16, Json.LARGEST - body.size());
            if (size == 0) {
                return body.toByteArray();
            }
            body.write(bytes(size));
            if (!line().isEmpty()) {
                throw new Refusal("400 Bad Request", "a chunk is longer than it says");
            }
        }
    }

    private static int size(String text, int radix, int most) throws Refusal {
        if (!text.matches(radix == 16 ? "\\p{XDigit}{1,15}" : "\\d{1,18}")) {
            throw new Refusal("400 Bad Request", "the request does not give the length of its body");
        }
        long size = Long.parseLong(text, radix);
        if (size > most) {
            throw new Refusal("413 Content Too Large", "a batch is larger than 4 MiB; shorten the batch period");
        }
        return (int) size;
    }

    private byte[] bytes(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new Refusal("400 Bad Request", "a batch was cut short");
        }
        return bytes;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        while (allowance-- > 0) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            if (next == '\n') {
                return line.toString().strip();
            }
            line.append((char) next);
        }
        throw new Refusal("431 Request Header Fields Too Large", "a request's headers are larger than 16 KiB");
    }

    void answer(String status, String text) throws IOException {
        byte[] body = (text + "\n").getBytes(StandardCharsets.UTF_8);
        OutputStream out = new BufferedOutputStream(socket.getOutputStream());
        out.write(("HTTP/1.1 " + status
                        + "\r\nAllow: POST\r\nConnection: close\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Length: "
                        + body.length + "\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        out.write(body);
        out.flush();
        // Closing with bytes unread would reset the connection, and the client might never see the answer.
        socket.shutdownOutput();
        socket.setSoTimeout(LINGER_MS);
        in.skipNBytes(2L * Json.LARGEST);
    }
}
