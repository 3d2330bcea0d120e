package org.sinew.engine;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.api.BadInputException;

/**
 * How cross-validation divides a data set.
 *
 * @param folds how many; 0 for one fold for each subject or recording
 */
public record Split(By by, int folds) {
    /** Each subject is tested by a chain that was trained on all the others. */
    public static final Split BY_SUBJECT = new Split(By.SUBJECT, 0);

    private static final Pattern FORM = Pattern.compile("(subject|recording|random)(?::(\\d{1,6}))?");

    /** What is kept together. */
    public enum By {
        SUBJECT,
        RECORDING,
        /** Nothing: windows are dealt out at random, class by class. */
        RANDOM
    }

    public Split {
        if (folds < 2 && (folds != 0 || by == By.RANDOM)) {
            throw new BadInputException("a split needs at least 2 folds, not " + folds);
        }
    }

    /** Reads {@code subject}, {@code subject:5}, {@code recording}, {@code recording:5} or {@code random:10}. */
    public static Split parse(String text) {
        Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!form.matches() || text.matches(".*:0+")) {
            throw new BadInputException(
                    "'" + text + "' is not a split; use subject, subject:5, recording, recording:5 or random:10");
        }
        By by = By.valueOf(form.group(1).toUpperCase(Locale.ROOT));
        return new Split(by, form.group(2) != null ? Integer.parseInt(form.group(2)) : by == By.RANDOM ? 10 : 0);
    }

    @Override
    public String toString() {
        return by.name().toLowerCase(Locale.ROOT) + (folds == 0 ? "" : ":" + folds);
    }
}
