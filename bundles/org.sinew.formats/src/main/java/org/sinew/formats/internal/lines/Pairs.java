package org.sinew.formats.internal.lines;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Line;

/** A line such as {@code x:1.5, y:-2}. */
record Pairs(List<String> labels, List<String> values) {
    private static final Pattern PAIR =
            Pattern.compile("\\G *+(\\p{L}[^:,;\\p{Cntrl}]{0,199}+): *+([^\\s,;:]++)(?:[\\s,;]++|$)");

    static Optional<Pairs> of(Line line) {
        String text = new String(line.bytes(), line.from(), line.length(), StandardCharsets.UTF_8);
        List<String> labels = new ArrayList<>();
        List<String> values = new ArrayList<>();
        int end = 0;
        for (Matcher pair = PAIR.matcher(text); labels.size() < Cells.MOST && pair.find(); end = pair.end()) {
            labels.add(pair.group(1).strip());
            values.add(pair.group(2));
        }
        return end > 0 && end == text.length() ? Optional.of(new Pairs(labels, values)) : Optional.empty();
    }

    /** The values between tabs in the order of the given labels, if it has just those. */
    Optional<Line> row(List<String> order) {
        Map<String, String> byLabel = new HashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            byLabel.put(labels.get(i), values.get(i));
        }
        if (labels.size() != order.size()
                || byLabel.size() != order.size()
                || !byLabel.keySet().containsAll(order)) {
            return Optional.empty();
        }
        byte[] row = order.stream()
                .map(byLabel::get)
                .collect(Collectors.joining("\t"))
                .getBytes(StandardCharsets.UTF_8);
        return Optional.of(new Line(0, row, 0, row.length).copy());
    }
}
