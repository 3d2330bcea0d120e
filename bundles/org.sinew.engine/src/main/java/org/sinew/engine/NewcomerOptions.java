package org.sinew.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sinew.api.BadInputException;
import org.sinew.engine.internal.grow.Apprentice;
import org.sinew.engine.internal.grow.Pool;

/** How unknown sensors are learned. Each {@code with} method returns a changed copy. */
public final class NewcomerOptions {

    public static final NewcomerOptions DEFAULT = new NewcomerOptions("cluster-matching", Map.of(), 150, 0);

    private static final int MOST_QUESTIONS = 500;

    private final String strategy;
    private final Map<String, String> parameters;
    private final int windows;
    private final int questions;

    private NewcomerOptions(String strategy, Map<String, String> parameters, int windows, int questions) {
        this.strategy = strategy;
        this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        this.windows = windows;
        this.questions = questions;
    }

    /** Another newcomer strategy, with its parameters as a user would type them. */
    public NewcomerOptions withStrategy(String id, Map<String, String> itsParameters) {
        return new NewcomerOptions(id, itsParameters, windows, questions);
    }

    /** How many windows a live session collects before it first learns. The trial takes a third as many more. */
    public NewcomerOptions withWindows(int count) {
        if (count < Apprentice.FEWEST_WINDOWS || count > Pool.MOST_WINDOWS) {
            throw new BadInputException("a newcomer is learned from " + Apprentice.FEWEST_WINDOWS + " to "
                    + Pool.MOST_WINDOWS + " windows, not " + count);
        }
        return new NewcomerOptions(strategy, parameters, count, questions);
    }

    /** How often the user may be asked for the true activity, for each newcomer. The default is never. */
    public NewcomerOptions withQuestions(int most) {
        if (most < 0 || most > MOST_QUESTIONS) {
            throw new BadInputException("the number of questions is from 0 to " + MOST_QUESTIONS + ", not " + most);
        }
        return new NewcomerOptions(strategy, parameters, windows, most);
    }

    public String strategy() {
        return strategy;
    }

    public Map<String, String> parameters() {
        return parameters;
    }

    public int windows() {
        return windows;
    }

    public int questions() {
        return questions;
    }
}
