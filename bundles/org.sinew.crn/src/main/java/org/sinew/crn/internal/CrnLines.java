package org.sinew.crn.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;

/**
 * One connection's lines. The first may be cut off at its start, so the number of channels is settled by two lines that
 * agree, or by one that came as a whole message.
 */
final class CrnLines implements Decoding {
    private static final int LONGEST = 1 << 17;
    private static final int STRAYS_BEFORE_CHANGE = 5;
    private static final Pattern BREAK = Pattern.compile("[\\s,;]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final Link link;
    private final CrnDecoder.Parameters given;
    private final StringBuilder line = new StringBuilder();
    private final List<Row> waiting = new ArrayList<>();
    private @Nullable Inlet inlet;
    private int width;

    private record Row(long time, double[] values) {}

    CrnLines(Link link, CrnDecoder.Parameters given) {
        this.link = link;
        this.given = given;
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        for (int at = offset; at < offset + length; at++) {
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                endLine();
            } else if (line.length() <= LONGEST) {
                line.append((char) (bytes[at] & 0xFF));
            }
        }
    }

    @Override
    public void endOfMessage() {
        endLine();
        if (inlet == null && !waiting.isEmpty()) {
            settle();
        }
    }

    private void endLine() {
        String text = line.toString().replace("\u00EF\u00BB\u00BF", "").strip();
        boolean tooLong = line.length() > LONGEST;
        line.setLength(0);
        if (text.isEmpty() || text.matches("(?s)(#|%|//).*")) {
            return;
        }
        Row row = tooLong ? null : row(BREAK.splitAsStream(text).toList());
        if (row == null
                || (!given.columns().isEmpty()
                        && row.values.length != given.columns().size())) {
            link.skipped("a line is not " + (given.timestamps() ? "seconds, microseconds and " : "")
                    + (given.columns().isEmpty() ? "" : given.columns().size() + " ") + "numbers");
            return;
        }
        if (!waiting.isEmpty() && waiting.get(0).values.length != row.values.length) {
            waiting.forEach(
                    stray -> link.skipped("a line has " + stray.values.length + " values, unlike those around it"));
            waiting.clear();
        }
        waiting.add(row);
        if (row.values.length == width || waiting.size() >= (inlet == null ? 2 : STRAYS_BEFORE_CHANGE)) {
            settle();
        }
    }

    private @Nullable Row row(List<String> cells) {
        int first = given.skip() + (given.timestamps() ? 2 : 0);
        if (cells.size() <= first
                || cells.size() - first > Device.MOST_CHANNELS
                || (given.timestamps()
                        && !(cells.get(0).matches("-?[0-3]?\\d{1,9}")
                                && cells.get(1).matches("\\d{1,6}")))) {
            return null;
        }
        List<String> values = cells.subList(first, cells.size());
        if (!values.stream()
                .allMatch(cell -> cell.matches("(?i)-?nan|\\?")
                        || (NUMBER.matcher(cell).matches() && Double.isFinite(Double.parseDouble(cell))))) {
            return null;
        }
        return new Row(
                given.timestamps()
                        ? Long.parseLong(cells.get(0)) * 1_000_000_000 + Long.parseLong(cells.get(1)) * 1000
                        : 0,
                values.stream()
                        .mapToDouble(cell -> NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN)
                        .toArray());
    }

    private void settle() {
        if (inlet == null || waiting.get(0).values.length != width) {
            if (inlet != null) {
                inlet.close();
            }
            width = waiting.get(0).values.length;
            List<Channel> channels = IntStream.range(0, width)
                    .mapToObj(c -> channel(
                            given.columns().isEmpty()
                                    ? "v" + (c + 1)
                                    : given.columns().get(c)))
                    .toList();
            inlet = link.open(new Device(
                    Map.of("", channels),
                    given.timestamps() ? DeviceClock.NANOSECONDS : DeviceClock.NONE,
                    given.rate()));
        }
        Inlet open = inlet;
        waiting.forEach(row -> open.add(row.time, row.values));
        waiting.clear();
    }

    private static Channel channel(String name) {
        String[] parts = name.toLowerCase(Locale.ROOT).split("_(?=[^_]*$)", 2);
        return new Channel(parts[0], parts.length == 2 ? parts[1] : "", "");
    }
}
