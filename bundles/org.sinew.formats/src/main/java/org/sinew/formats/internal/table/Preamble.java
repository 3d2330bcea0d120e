package org.sinew.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.sinew.formats.internal.text.DateOrder;
import org.sinew.formats.internal.text.Timestamps;
import org.sinew.formats.internal.text.WrittenDate;

/** What the lines above a header say of the rate, the start and the spelling of dates. */
final class Preamble {
    private static final String GAP = "[\\s\"',;:=|]{0,20}";
    private static final Pattern RATE =
            Pattern.compile("(?i)(?:(?:sampl(?:e|ing)|update|output|measurement)[ _]?(?:rate|frequency)"
                    + "(?: ?[(\\[](hz)[)\\]])?|(?:sampled|recorded|date format \\S+) at|\\bfs\\b|\\bodr\\b)" + GAP
                    + "(\\d{1,6}(?:[.,]\\d{1,9})?) ?([a-z]*)");
    private static final Pattern START =
            Pattern.compile("(?i)start ?(?:date|time)" + GAP + "(\\d[^\";|\t]{5,50}?)[\\s\",;|]*$");
    private static final Pattern ORDER = Pattern.compile("(?i)date format" + GAP + "([dm])");

    private Preamble() {}

    static Hints read(List<String> titles) {
        Hints hints = new Hints();
        SortedSet<Double> rates = new TreeSet<>();
        List<String> starts = new ArrayList<>();
        for (String title : titles) {
            String line = title.substring(0, Math.min(title.length(), 1000));
            RATE.matcher(line)
                    .results()
                    .filter(found -> found.group(3).isEmpty() || found.group(3).equalsIgnoreCase("hz"))
                    .forEach(
                            found -> rates.add(Double.parseDouble(found.group(2).replace(',', '.'))));
            START.matcher(line).results().forEach(found -> starts.add(found.group(1)));
            ORDER.matcher(line)
                    .results()
                    .forEach(found -> hints.dateOrder =
                            found.group(1).equalsIgnoreCase("d") ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
        }
        // Of several rates, only the user knows which is that of the rows.
        if (rates.size() == 1 && rates.first() >= Timing.LOWEST_RATE && rates.first() <= Timing.HIGHEST_RATE) {
            hints.rate = OptionalDouble.of(rates.first());
        }
        hints.start = start(starts, hints.dateOrder);
        return hints;
    }

    /** The date and the time may stand in one line or in two. Without both, the rows begin at 0. */
    private static long start(List<String> texts, DateOrder order) {
        long midnight = Timestamps.INVALID;
        long time = Timestamps.INVALID;
        for (String text : texts) {
            Optional<WrittenDate> date = WrittenDate.at(text);
            if (date.isPresent()) {
                midnight = date.get().midnight(order);
            }
            long own = Timestamps.ofTimeOfDay(
                    text.substring(date.map(WrittenDate::length).orElse(0)));
            time = own == Timestamps.INVALID ? time : own;
        }
        return midnight == Timestamps.INVALID || time == Timestamps.INVALID ? 0 : midnight + time;
    }
}
