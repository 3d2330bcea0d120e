package org.sinew.workbench.internal.live;

import java.time.Duration;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.sinew.api.data.Decision;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Question;
import org.sinew.engine.SensorStatus;
import org.sinew.engine.SessionListener;
import org.sinew.workbench.internal.desk.Journal;

/** What one session has said. The session's thread only stores it; the views fetch it at their own pace. */
public final class Run implements SessionListener {
    public static final String ACTIVITY = "";
    private static final long LONGEST_DECISION = Duration.ofSeconds(10).toNanos();

    private final Journal journal;
    private final long began = System.nanoTime();
    private final Past<SensorStatus.State> uptime = new Past<>();
    private final Past<String> activities = new Past<>();
    private final Deque<Question> questions = new ConcurrentLinkedDeque<>();
    private volatile Optional<Decision> decision = Optional.empty();
    private String label = "";
    private volatile long decidedAt = began;
    private volatile OptionalLong ended = OptionalLong.empty();

    Run(Journal journal) {
        this.journal = journal;
    }

    public long began() {
        return began;
    }

    /** The host's time, which stands still once the session is over. */
    public long now() {
        return ended.orElse(System.nanoTime());
    }

    void end() {
        ended = OptionalLong.of(now());
        questions.clear();
    }

    public Past<SensorStatus.State> uptime() {
        return uptime;
    }

    /** Under the name {@link #ACTIVITY}, up to {@link #decidedAt}; empty where nothing was decided. */
    public Past<String> activities() {
        return activities;
    }

    public long decidedAt() {
        return decidedAt;
    }

    /** The user's last. */
    public String label() {
        return label;
    }

    void labelled(String activity) {
        label = activity;
    }

    public Optional<Decision> decision() {
        return decision;
    }

    /** Unanswered ones, the oldest first. */
    public Deque<Question> questions() {
        return questions;
    }

    /** A decision speaks of the time since the one before, but not of a long silence. */
    @Override
    public void decision(Decision next) {
        long now = System.nanoTime();
        long longest =
                Math.max(LONGEST_DECISION, next.span().end() - next.span().start());
        if (now - decidedAt > longest) {
            activities.add(ACTIVITY, decidedAt, "");
        }
        activities.add(ACTIVITY, now - Math.min(longest, now - decidedAt), next.activity());
        decidedAt = now;
        decision = Optional.of(next);
    }

    @Override
    public void status(SensorStatus status) {
        uptime.add(status.sensor(), System.nanoTime(), status.state());
        boolean isFinding = status.reason().startsWith(status.sensor() + " ");
        journal.add((isFinding ? "" : status.sensor() + " is " + status.state() + ": ") + status.reason());
    }

    @Override
    public void newcomer(NewcomerStatus status) {
        if (status.phase() != NewcomerStatus.Phase.TRIAL) {
            questions.removeIf(question -> question.sensor().equals(status.sensor()));
        }
        journal.add("New sensor " + status.sensor() + ", " + status.phase() + ": " + status.reason());
    }

    @Override
    public void question(Question question) {
        questions.add(question);
    }
}
