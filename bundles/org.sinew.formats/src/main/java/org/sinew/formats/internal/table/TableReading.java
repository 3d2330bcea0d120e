package org.sinew.formats.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;

/** One pass down a table's rows, which cuts them into recordings. The caller sets the pace, a block at a time. */
final class TableReading implements Closeable {
    /** The most recordings in one file. */
    static final int MOST_RECORDINGS = 100_000;

    /** The most rows with one time. */
    static final int MOST_REPEATS = 1000;

    private final TextFile file;
    private final Layout layout;
    private final Feed feed;
    private final Consumer<String> warnings;
    private final Boundaries boundaries;
    private final Names labels;
    private final Batch batch;
    private final Lines lines;
    private final Set<String> names = new HashSet<>();
    private @Nullable Rows rows;
    private Clock.Reader clock;
    private long lastTime;
    private long lastLine;
    private boolean warnedOfRepeats;

    TableReading(TextFile file, Layout layout, Feed feed, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.layout = layout;
        this.feed = feed;
        this.warnings = warnings;
        boundaries = new Boundaries(layout.roles().subject(), layout.roles().recording(), warnings);
        labels = Names.labels(layout.roles().label(), warnings);
        batch = new Batch(layout, feed);
        clock = layout.timing().clock().start(modulus -> {});
        lastTime = layout.timing().first();
        lines = file.open();
    }

    /** Reads until a block has gone to the feed, and says whether there may be more. */
    boolean advance() throws IOException {
        if (rows == null) {
            rows = new Rows(file, layout.dialect().skipHeader(lines), layout.shape());
        }
        Rows open = rows;
        while (open.next()) {
            if (take(open)) {
                feed.progress(lines.progress());
                return true;
            }
        }
        end();
        if (layout.timing().column() == Header.ABSENT && open.skippedEmptyRow()) {
            warnings.accept(file.name() + ": rows of empty cells were skipped; if they stand for lost samples,"
                    + " write NaN in them so that later rows keep their times");
        }
        return false;
    }

    /** The time of the last row that was read. */
    long reached() {
        return lastTime;
    }

    /** Takes the current row, and says whether a full block went to the feed. */
    private boolean take(Rows row) {
        boolean begins = boundaries.crossed(row);
        if (begins) {
            end();
            clock = layout.timing()
                    .clock()
                    .start(modulus -> warnings.accept(
                            file.place(row.line()) + ": the clock starts again, and was taken to wrap at " + modulus
                                    + "; --read wrap=N says otherwise"));
        }
        long time = clock.time(row);
        int column = layout.timing().column();
        boolean sent = false;
        if (begins) {
            begin(row, time);
        } else if (time > lastTime) {
            if (!batch.spreadRepeats(time - lastTime)) {
                throw row.fault(column, "leaves no room for the rows above it that share one time");
            }
            sent = batch.sendIfFull();
        } else if (time == lastTime) {
            repeat(row);
        } else {
            throw Clock.backwards(row, column, lastLine);
        }
        if (labels.changes(row) || (begins && !labels.current().isEmpty())) {
            batch.label(layout.hints().legend.getOrDefault(labels.current(), labels.current()));
        }
        batch.add(time, row);
        lastTime = time;
        lastLine = row.line();
        return sent;
    }

    private void repeat(Rows row) {
        if (batch.repeats() == MOST_REPEATS) {
            throw row.fault(
                    layout.timing().column(),
                    "is the time of more than " + MOST_REPEATS + " rows; to do without the column, give --rate and"
                            + " --read ignore=NAME");
        }
        if (!warnedOfRepeats) {
            warnedOfRepeats = true;
            warnings.accept(file.place(row.line()) + ": the time repeats; rows that share a time are all kept, and"
                    + " spread out towards the next time");
        }
    }

    private void begin(Rows row, long time) {
        if (names.size() == MOST_RECORDINGS) {
            throw row.fault("the subject or recording changes more than " + MOST_RECORDINGS + " times; sort the rows");
        }
        String plain = file.name() + (boundaries.recording().isEmpty() ? "" : "#" + boundaries.recording());
        String name = names.contains(plain) ? plain + "#" + (names.size() + 1) : plain;
        names.add(name);
        feed.begin(new Recording(name, boundaries.subject(), time));
        layout.sensors().forEach(feed::open);
    }

    private void end() {
        if (!names.isEmpty()) {
            batch.spreadRepeats(Long.MAX_VALUE);
            batch.send();
            feed.end();
        }
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
