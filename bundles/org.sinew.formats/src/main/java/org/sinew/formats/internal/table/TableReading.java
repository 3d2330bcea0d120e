package org.sinew.formats.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Consumer;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;

/** One pass down a table's rows, which cuts them into recordings by subject. */
final class TableReading {
    /** The most recordings in one file. */
    static final int MOST_RECORDINGS = 100_000;

    /** The most rows with one time. */
    static final int MOST_REPEATS = 1000;

    private final TextFile file;
    private final Layout layout;
    private final Feed feed;
    private final Consumer<String> warnings;
    private final Names subjects;
    private final Names labels;
    private final Batch batch;
    private int recordings;
    private long index;
    private long lastTime;
    private long lastLine;
    private boolean warnedOfRepeats;

    TableReading(TextFile file, Layout layout, Feed feed, Consumer<String> warnings) {
        this.file = file;
        this.layout = layout;
        this.feed = feed;
        this.warnings = warnings;
        subjects = Names.subjects(layout.subject(), warnings);
        labels = Names.labels(layout.label(), warnings);
        batch = new Batch(layout, feed);
    }

    void run() throws IOException {
        double size = (double) Math.max(1, Files.size(file.path()));
        try (Lines lines = file.open()) {
            layout.dialect().skipHeader(lines);
            Rows rows = new Rows(file, lines, layout.shape());
            while (rows.next()) {
                if (take(rows)) {
                    feed.progress(Math.min(1, (double) lines.consumed() / size));
                }
            }
            end();
            if (layout.time() == Header.ABSENT && rows.skippedEmptyRow()) {
                warnings.accept(file.name() + ": rows of empty cells were skipped; if they stand for lost samples,"
                        + " write NaN in them so that later rows keep their times");
            }
        }
    }

    /** Takes the current row, and says whether a full block went to the feed. */
    private boolean take(Rows rows) {
        boolean begins = subjects.changes(rows) || recordings == 0;
        if (begins) {
            end();
            index = 0;
        }
        long time = layout.timing().clock().time(rows, index++);
        boolean sent = false;
        if (begins) {
            begin(rows, time);
        } else if (time > lastTime) {
            if (!batch.spreadRepeats(time - lastTime)) {
                throw rows.fault(layout.time(), "leaves no room for the rows above it that share one time");
            }
            sent = batch.sendIfFull();
        } else if (time == lastTime) {
            repeat(rows);
        } else {
            throw Clock.backwards(rows, layout.time(), lastLine);
        }
        if (labels.changes(rows) || (begins && !labels.current().isEmpty())) {
            batch.label(labels.current());
        }
        batch.add(time, rows);
        lastTime = time;
        lastLine = rows.line();
        return sent;
    }

    private void repeat(Rows rows) {
        if (batch.repeats() == MOST_REPEATS) {
            throw rows.fault(
                    layout.time(),
                    "is the time of more than " + MOST_REPEATS + " rows; to do without the column, give --rate and"
                            + " --read ignore=NAME");
        }
        if (!warnedOfRepeats) {
            warnedOfRepeats = true;
            warnings.accept(file.place(rows.line()) + ": the time repeats; rows that share a time are all kept, and"
                    + " spread out towards the next time");
        }
    }

    private void begin(Rows rows, long time) {
        if (++recordings > MOST_RECORDINGS) {
            throw rows.fault("the subject changes more than " + MOST_RECORDINGS + " times; sort the rows by subject");
        }
        String name = recordings == 1 ? file.name() : file.name() + "#" + recordings;
        feed.begin(new Recording(name, subjects.current(), time));
        layout.sensors().forEach(feed::open);
    }

    private void end() {
        if (recordings > 0) {
            batch.spreadRepeats(Long.MAX_VALUE);
            batch.send();
            feed.end();
        }
    }
}
