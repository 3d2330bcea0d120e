package org.sinew.workbench.internal.desk;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The event log. Any thread may write to it. */
public final class Journal {
    public static final int MOST_ENTRIES = 2000;

    private final Deque<Entry> entries = new ArrayDeque<>();
    private long count;

    /** Entries are numbered from 1. */
    public record Entry(long number, LocalTime time, String text) {}

    public synchronized void add(String text) {
        entries.add(new Entry(++count, LocalTime.now(ZoneId.systemDefault()), text));
        if (entries.size() > MOST_ENTRIES) {
            entries.remove();
        }
    }

    public synchronized List<Entry> after(long number) {
        return number == count
                ? List.of()
                : entries.stream().filter(entry -> entry.number() > number).toList();
    }
}
