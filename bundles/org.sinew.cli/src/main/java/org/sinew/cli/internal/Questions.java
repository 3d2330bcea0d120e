package org.sinew.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.api.BadInputException;
import org.sinew.engine.Question;
import org.sinew.engine.Session;

/** A session's questions, numbered from 1, so that a typed answer can name one. */
final class Questions {
    private final List<Question> asked = new ArrayList<>();

    /** Returns its number. */
    synchronized int add(Question question) {
        asked.add(question);
        return asked.size();
    }

    /** Passes on {@code ACTIVITY} for the latest question, or {@code #NUMBER ACTIVITY}. */
    synchronized void answer(String typed, Session session) {
        Matcher numbered = Pattern.compile("#(\\d{1,9})\\s+(.+)").matcher(typed);
        int number = numbered.matches() ? Integer.parseInt(numbered.group(1)) : asked.size();
        if (number < 1 || number > asked.size()) {
            throw new BadInputException(asked.isEmpty() ? "nothing has been asked" : "there is no question #" + number);
        }
        session.answer(asked.get(number - 1), numbered.matches() ? numbered.group(2) : typed);
    }
}
