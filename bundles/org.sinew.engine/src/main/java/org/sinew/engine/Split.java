package org.sinew.engine;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;

/**
 * How an evaluation divides a data set.
 *
 * @param folds how many; 0 for one fold for each subject or recording, and for a named hold-out
 * @param repeats how often it is all done, each time with another seed
 * @param held the subjects or recordings of a single hold-out, where {@code *} stands for any text; else empty
 */
public record Split(By by, int folds, int repeats, List<String> held) {
    /** Each subject is tested by a chain that was trained on all the others. */
    public static final Split BY_SUBJECT = new Split(By.SUBJECT, 0);

    private static final int MOST_REPEATS = 100;
    private static final Pattern FORM = Pattern.compile(
            "(subject|recording|blocks|within|random)(?:=(.+)|(?::(\\d{1,6}))?(?:x(\\d{1,6}))?)",
            Pattern.CASE_INSENSITIVE);

    /** What is kept together. */
    public enum By {
        SUBJECT,
        RECORDING,

        /** Stretches of time: each fold holds out one part of every subject's every activity. */
        BLOCKS,

        /** The same stretches, but each subject has chains of their own, trained on nobody else. */
        WITHIN,

        /** Nothing: windows are dealt out at random, class by class. */
        RANDOM
    }

    public Split {
        held = List.copyOf(held);
        boolean named = by == By.SUBJECT || by == By.RECORDING;
        if (folds < 2 && (folds != 0 || !named)) {
            throw new BadInputException("a split needs at least 2 folds, not " + folds);
        } else if (repeats < 1 || repeats > MOST_REPEATS) {
            throw new BadInputException("a split is done from 1 to " + MOST_REPEATS + " times, not " + repeats);
        } else if (!held.isEmpty() && (!named || folds != 0)) {
            throw new BadInputException("only subjects and recordings can be held out by name, and in one fold");
        }
    }

    public Split(By by, int folds) {
        this(by, folds, 1, List.of());
    }

    /**
     * Reads such as {@code subject}, {@code recording:5}, {@code within:5}, {@code random:10x3} or
     * {@code subject=p1,p2}.
     */
    public static Split parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches() || "0".equals(form.group(3))) {
            throw new BadInputException(
                    "'" + text + "' is not a split; use subject, subject:5, recording, blocks:5, within:5,"
                            + " random:10, subject:5x3 to repeat one, or subject=NAME,NAME");
        }
        By by = By.valueOf(form.group(1).toUpperCase(Locale.ROOT));
        if (form.group(2) != null) {
            return new Split(
                    by,
                    0,
                    1,
                    Stream.of(form.group(2).split(",", -1)).map(String::strip).toList());
        }
        int usual = switch (by) {
            case SUBJECT, RECORDING -> 0;
            case BLOCKS, WITHIN -> 5;
            case RANDOM -> 10;
        };
        return new Split(
                by,
                form.group(3) == null ? usual : Integer.parseInt(form.group(3)),
                form.group(4) == null ? 1 : Integer.parseInt(form.group(4)),
                List.of());
    }

    @Override
    public String toString() {
        return by.name().toLowerCase(Locale.ROOT)
                + (held.isEmpty() ? "" : "=" + String.join(",", held))
                + (folds == 0 ? "" : ":" + folds)
                + (repeats == 1 ? "" : "x" + repeats);
    }
}
