package org.sinew.engine.internal.live;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Recording;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Observation;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Question;
import org.sinew.engine.SessionListener;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.grow.Apprentice;
import org.sinew.engine.internal.grow.Grafts;
import org.sinew.engine.internal.grow.Tutor;
import org.sinew.engine.internal.grow.Watch;
import org.sinew.engine.internal.store.Trained;
import org.sinew.engine.internal.work.Job;

/**
 * A live session's newcomers. The session's thread only cuts their windows and changes models; all learning is done on
 * a thread of its own, which drops windows rather than hold up a decision.
 */
public final class Nursery {
    private static final int MOST_NEWCOMERS = 8;
    private static final int MOST_QUEUED_WINDOWS = 256;

    private final Job job;
    private final LiveChain chain;
    private final Optional<NewcomerOptions> options;
    private final SessionListener listener;
    private final Executor session;
    private final ExecutorService school = Executors.newSingleThreadExecutor(Nursery::thread);
    private final Semaphore room = new Semaphore(MOST_QUEUED_WINDOWS);
    private final Map<String, Candidate> candidates = new LinkedHashMap<>();
    private final Map<String, NewcomerStatus> statuses = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Lineage lineage;
    private @Nullable Trained running;
    private @Nullable Trained tutored;
    private @Nullable Tutor tutor;
    private @Nullable Watch watch;
    private @Nullable Recording recording;

    /** With {@code session} to run work on the session's thread. */
    Nursery(Job job, LiveChain chain, Optional<NewcomerOptions> wanted, SessionListener listener, Executor session) {
        this.job = job;
        this.chain = chain;
        this.listener = listener;
        this.session = session;
        // Without the opportunistic bundle, a session that asked for nothing still runs.
        options = wanted.filter(given -> given != NewcomerOptions.DEFAULT
                || job.components().of(NewcomerStrategy.class).containsKey(given.strategy()));
        options.ifPresent(given -> Tutor.strategy(job, given));
        running = chain.firstModel().orElse(null);
        lineage = new Lineage(job, chain.firstModel(), change -> session.execute(() -> adapt(change)));
        if (running != null) {
            chain.tap(runner -> runner.tap(
                    Grafts.teacher(runner.graph()), output -> watching(it -> it.decision((Decision) output.packet()))));
        }
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "sinew-newcomers");
        thread.setDaemon(true);
        return thread;
    }

    private static String key(String sensor) {
        return sensor.toLowerCase(Locale.ROOT);
    }

    public Lineage lineage() {
        return lineage;
    }

    /** Any thread may call this. */
    public List<NewcomerStatus> statuses() {
        synchronized (statuses) {
            return List.copyOf(statuses.values());
        }
    }

    /** Any thread may call this. */
    public void answer(Question question, String activity) {
        List<String> classes = lineage.model().map(Trained::classes).orElse(List.of());
        String known = classes.stream()
                .filter(activity::equals)
                .findFirst()
                .or(() -> classes.stream().filter(activity::equalsIgnoreCase).findFirst())
                .orElseThrow(() -> new BadInputException("the model has no activity '" + activity + "'; "
                        + Names.advice(activity, classes, "it has " + Names.list(classes))));
        session.execute(() -> Optional.ofNullable(candidates.get(key(question.sensor())))
                .ifPresent(candidate -> candidate.later(apprentice -> apprentice.answer(question, known))));
    }

    void begin(Recording begun) {
        recording = begun;
    }

    void open(Sensor sensor) {
        if (running == null) {
            return;
        }
        if (expected(sensor).isEmpty()) {
            enrol(sensor, running);
        }
        expected(sensor).ifPresent(expected -> watching(it -> it.open(sensor, expected)));
        review();
    }

    void samples(String sensor, Block block) {
        if (watch != null) {
            watching(it -> it.samples(sensor, block));
        }
    }

    void close(String sensor) {
        watching(it -> it.close(sensor));
        Optional.ofNullable(candidates.get(key(sensor))).ifPresent(candidate -> candidate.later(Apprentice::pause));
        review();
    }

    boolean isLearning(String sensor) {
        return candidates.containsKey(key(sensor));
    }

    /** A newcomer starts afresh when it next opens. */
    void forget(String sensor) {
        candidates.remove(key(sensor));
    }

    /** Learning that is under way is given up. */
    void end() {
        lineage.close();
        watch = null;
        recording = null;
        school.shutdownNow();
    }

    /** The model's sensor or the candidate that this is. A candidate that returns with other channels starts afresh. */
    private Optional<Sensor> expected(Sensor sensor) {
        return requireNonNull(running).sensors().stream()
                .filter(known -> known.name().equalsIgnoreCase(sensor.name()))
                .findFirst()
                .or(() -> Optional.ofNullable(candidates.get(key(sensor.name())))
                        .map(candidate -> candidate.sensor)
                        .filter(earlier -> earlier.channels().equals(sensor.channels())));
    }

    private void enrol(Sensor sensor, Trained model) {
        String known = Names.list(model.sensors().stream().map(Sensor::name).toList());
        NewcomerStatus before = statuses.get(key(sensor.name()));
        if (options.isEmpty()) {
            job.warn("the model has no use for sensor " + sensor.name() + "; it knows " + known);
        } else if (before == null || before.phase() != NewcomerStatus.Phase.ROLLED_BACK) {
            candidates.remove(key(sensor.name()));
            if (candidates.size() == MOST_NEWCOMERS) {
                candidates.values().stream()
                        .filter(candidate -> !candidate.isHere())
                        .findFirst()
                        .ifPresent(candidates.values()::remove);
            }
            if (candidates.size() == MOST_NEWCOMERS) {
                tell(new NewcomerStatus(
                        sensor.name(),
                        NewcomerStatus.Phase.DECLINED,
                        MOST_NEWCOMERS + " other sensors are being learned, which is the most"));
                return;
            }
            candidates.put(key(sensor.name()), new Candidate(sensor));
            tell(new NewcomerStatus(
                    sensor.name(),
                    NewcomerStatus.Phase.UNKNOWN,
                    "the model will learn it while it runs beside " + known));
        }
    }

    /** Raw windows are cut only while there is a sensor to learn. */
    private void review() {
        Trained model = running;
        if (model == null
                || recording == null
                || school.isShutdown()
                || candidates.values().stream().noneMatch(Candidate::isHere)) {
            watch = null;
        } else if (!model.equals(tutored)) {
            tutored = model;
            school.execute(() -> prepare(model));
        } else if (tutor != null && watch == null) {
            watch = new Watch(tutor, recording, this::observed);
            for (Sensor sensor : chain.sensors()) {
                expected(sensor).ifPresent(expected -> watching(it -> it.open(sensor, expected)));
            }
        }
    }

    /** A tutor restores the whole model, which takes too long for the session's thread. */
    private void prepare(Trained model) {
        try {
            Tutor ready = new Tutor(job, model, options.orElseThrow());
            session.execute(() -> {
                if (model.equals(running)) {
                    tutor = ready;
                    review();
                }
            });
        } catch (RuntimeException e) {
            session.execute(() -> giveUp(e));
        }
    }

    private void watching(Consumer<Watch> work) {
        try {
            if (watch != null) {
                work.accept(watch);
            }
        } catch (RuntimeException e) {
            giveUp(e);
        }
    }

    private void giveUp(RuntimeException cause) {
        List<Candidate> all = List.copyOf(candidates.values());
        candidates.clear();
        watch = null;
        tutor = null;
        tutored = null;
        all.forEach(candidate -> tell(new NewcomerStatus(
                candidate.sensor.name(), NewcomerStatus.Phase.DECLINED, String.valueOf(cause.getMessage()))));
    }

    private void observed(Observation observation) {
        for (Candidate candidate : candidates.values()) {
            if (observation.window(candidate.sensor.name()).isPresent() && room.tryAcquire()) {
                candidate.later(apprentice -> {
                    room.release();
                    apprentice.observe(observation);
                });
            }
        }
    }

    /** What other newcomers had collected was decided by the old model, so they begin again. */
    private void adapt(Lineage.Change change) {
        running = change.model();
        tutor = null;
        tutored = null;
        watch = null;
        chain.change(change.plan());
        candidates.remove(key(change.status().sensor()));
        candidates.replaceAll((name, candidate) -> new Candidate(candidate.sensor));
        tell(change.status());
        chain.sensors().stream()
                .filter(sensor -> options.isPresent() && expected(sensor).isEmpty())
                .forEach(sensor -> enrol(sensor, change.model()));
        review();
    }

    private void tell(NewcomerStatus status) {
        String key = key(status.sensor());
        if ((statuses.size() < Roster.MOST_SENSORS || statuses.containsKey(key))
                && !status.equals(statuses.put(key, status))) {
            listener.newcomer(status);
        }
    }

    /** One newcomer under one model. As an audience it is called on the school's thread. */
    private final class Candidate implements Apprentice.Audience {
        private final Sensor sensor;
        private @Nullable Apprentice apprentice;

        Candidate(Sensor sensor) {
            this.sensor = sensor;
        }

        boolean isHere() {
            return chain.sensors().stream().anyMatch(open -> open.name().equalsIgnoreCase(sensor.name()));
        }

        void later(Consumer<Apprentice> work) {
            if (apprentice == null && tutor != null) {
                apprentice = new Apprentice(tutor, sensor, options.orElseThrow().windows(), List.of(), this);
            }
            Apprentice own = apprentice;
            if (own != null && !school.isShutdown()) {
                school.execute(() -> {
                    try {
                        work.accept(own);
                    } catch (CancellationException sessionIsOver) {
                        Thread.currentThread().interrupt();
                    }
                });
            }
        }

        private void ifCurrent(Runnable work) {
            session.execute(() -> {
                if (candidates.containsValue(this)) {
                    work.run();
                }
            });
        }

        @Override
        public void status(NewcomerStatus status) {
            ifCurrent(() -> tell(status));
        }

        @Override
        public Optional<String> ask(Question question, Observation about) {
            ifCurrent(() -> listener.question(question));
            return Optional.empty();
        }

        @Override
        public void adopt(Trained before, Trained grown, NewcomerStatus status) {
            lineage.replace(before, grown, status);
        }
    }
}
