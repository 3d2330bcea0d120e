package org.sinew.engine.internal.grow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Sensor;
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Outcome;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Question;
import org.sinew.engine.internal.store.Trained;

/**
 * One newcomer's way from its first window to adoption: the same for a live session and for recordings. One thread
 * calls it, and a call can take as long as learning does.
 */
public final class Apprentice {

    public static final int FEWEST_WINDOWS = 30;

    /** Hears how it goes, on the caller's thread. */
    public interface Audience {
        void status(NewcomerStatus status);

        /** Returns the answer if it is known at once. A later one goes to {@link Apprentice#answer}. */
        Optional<String> ask(Question question, Observation about);

        /** Takes the place of the last status. */
        void adopt(Trained before, Trained grown, NewcomerStatus status);
    }

    private final Tutor tutor;
    private final Sensor newcomer;
    private final List<Observation> templates;
    private final Audience audience;
    private final SplittableRandom ranks;
    private final Map<Question, Observation> unanswered = new HashMap<>();
    private final Map<Observation, Integer> answers = new LinkedHashMap<>();
    private final int trialLength;
    private Pool pool = new Pool();
    private @Nullable Trial trial;
    private long seen;
    private long due;
    private int asked;
    private boolean over;
    private boolean paused;
    private @Nullable NewcomerStatus last;

    /** It first learns after {@code windows} observations, and its trial lasts a third as many. */
    public Apprentice(Tutor tutor, Sensor newcomer, int windows, List<Observation> templates, Audience audience) {
        this.tutor = tutor;
        this.newcomer = newcomer;
        this.templates = templates;
        this.audience = audience;
        due = Math.max(FEWEST_WINDOWS, windows);
        trialLength = (int) due / 3;
        ranks = new SplittableRandom(tutor.seedFor("pool", newcomer.name()));
    }

    /** Takes an observation that has the teacher's decision. */
    public void observe(Observation observation) {
        if (over || observation.window(newcomer.name()).isEmpty()) {
            return;
        }
        if (seen++ == 0) {
            tell(NewcomerStatus.Phase.COLLECTING, "it needs " + due + " windows beside the model's sensors");
        } else if (paused && last != null) {
            audience.status(last);
        }
        paused = false;
        pool.offer(ranks.nextLong(), observation);
        try {
            if (trial != null) {
                tryOn(trial, observation);
            } else if (seen >= due) {
                tell(NewcomerStatus.Phase.LEARNING, "from " + pool.all().size() + " windows");
                learn().ifPresent(this::beginTrial);
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            decline(
                    e instanceof BadInputException refusal
                            ? refusal.getMessage()
                            : "the plug-in " + tutor.options().strategy() + " has a fault: " + e);
        }
    }

    /** Takes the true activity for a question. Once is enough. */
    public void answer(Question question, String activity) {
        Observation about = unanswered.remove(question);
        int label = tutor.classes().indexOf(activity);
        if (about != null && label >= 0) {
            answers.put(about, label);
            if (trial != null) {
                trial.answer(question, activity);
            }
        }
    }

    /** The sensor has left, or its data is over. If it returns, collecting goes on where it stopped. */
    public void pause() {
        if (!over && (last == null || last.phase() != NewcomerStatus.Phase.DECLINED)) {
            paused = true;
            audience.status(new NewcomerStatus(
                    newcomer.name(),
                    NewcomerStatus.Phase.DECLINED,
                    "too little data: " + seen + " windows beside the model's sensors, and it needs "
                            + (due + trialLength)));
        }
    }

    private Optional<Outcome.Learned> learn() {
        List<Observation> lesson = new ArrayList<>(pool.all());
        lesson.removeIf(answers::containsKey);
        answers.forEach((observation, label) -> lesson.add(observation.withLabel(label)));
        Outcome outcome = lesson.size() < FEWEST_WINDOWS
                ? new Outcome.Declined("its windows are too large: fewer than " + FEWEST_WINDOWS + " fit into 64 MB")
                : Screening.objection(newcomer, lesson)
                        .<Outcome>map(Outcome.Declined::new)
                        .orElseGet(() -> tutor.learn(newcomer, lesson, templates));
        if (outcome instanceof Outcome.Declined declined) {
            decline(declined.reason());
            return Optional.empty();
        }
        return Optional.of((Outcome.Learned) outcome);
    }

    private void beginTrial(Outcome.Learned learned) {
        trial = new Trial(newcomer.name(), tutor.restore(newcomer, learned.state()), tutor.classes());
        tell(
                NewcomerStatus.Phase.TRIAL,
                learned.summary() + "; now beside the current model for " + trialLength + " windows");
    }

    private void tryOn(Trial running, Observation observation) {
        running.add(observation)
                .filter(question -> asked < tutor.options().questions())
                .ifPresent(question -> {
                    asked++;
                    unanswered.put(question, observation);
                    audience.ask(question, observation).ifPresent(activity -> answer(question, activity));
                });
        if (running.windows() < trialLength) {
            return;
        }
        // What is adopted has also learned from the trial's windows and answers.
        running.objection()
                .ifPresentOrElse(
                        this::decline,
                        () -> learn().ifPresent(learned -> {
                            Trained grown = tutor.grow(newcomer, learned.state());
                            over = true;
                            pool = new Pool();
                            audience.adopt(
                                    tutor.model(),
                                    grown,
                                    new NewcomerStatus(
                                            newcomer.name(),
                                            NewcomerStatus.Phase.ADOPTED,
                                            learned.summary() + "; " + running.summary()));
                        }));
    }

    private void decline(String reason) {
        trial = null;
        due = 2 * seen;
        tell(NewcomerStatus.Phase.DECLINED, reason);
    }

    private void tell(NewcomerStatus.Phase phase, String reason) {
        last = new NewcomerStatus(newcomer.name(), phase, reason);
        audience.status(last);
    }
}
