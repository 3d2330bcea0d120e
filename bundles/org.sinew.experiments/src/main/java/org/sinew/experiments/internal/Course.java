package org.sinew.experiments.internal;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.engine.Monitor;

/** Shows a study's many evaluations as a few long phases, and keeps their warnings for the report. */
public final class Course implements Monitor {
    /** The engine's phases that end once for the training and once for each disturbed condition. */
    private static final Set<String> STEPS = Set.of("Training and testing", "Testing with disturbances");

    private final Monitor user;
    private final Context context;
    private final SortedSet<String> warnings = new TreeSet<>();
    private String title = "";
    private int steps = 1;
    private int done;

    public Course(Monitor user, Context context) {
        this.user = user;
        this.context = context;
    }

    /** Runs evaluations that train and test {@code count} times in all, and names them in a refusal. */
    public <T> T phase(String name, int count, Supplier<T> work) {
        begin(name, count);
        try {
            T result = work.get();
            user.progress(name, 1);
            return result;
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        } finally {
            begin("", 1);
        }
    }

    private synchronized void begin(String name, int count) {
        title = name;
        steps = count;
        done = 0;
    }

    @Override
    public synchronized void progress(String phase, double fraction) {
        if (title.isEmpty()) {
            user.progress(phase, fraction);
        } else if (STEPS.contains(phase)) {
            user.progress(title, Math.min(0.999, (done + fraction) / steps));
            done += fraction >= 1 ? 1 : 0;
        }
    }

    @Override
    public synchronized void warning(String message) {
        warnings.add("Warning: " + message + ".");
        context.warn(message);
    }

    /** As notes of a report. */
    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
