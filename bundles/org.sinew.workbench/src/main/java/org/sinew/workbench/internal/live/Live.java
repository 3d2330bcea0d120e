package org.sinew.workbench.internal.live;

import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.Session;
import org.sinew.engine.SessionOptions;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Faults;
import org.sinew.workbench.internal.document.Bell;

/**
 * The workbench's one live session. It belongs to the window's thread, and does whatever can wait on a thread of its
 * own. The list of sensors outlasts a session, so another recogniser starts on the same ones.
 */
public final class Live implements Closeable {
    private static final int QUESTIONS = 10;

    private final Desk desk;
    private final Consumer<String> faults;
    private final ExecutorService errands = Executors.newSingleThreadExecutor(Live::thread);
    /** With the name that the session knows each by. */
    private final Map<Source, String> sources = new LinkedHashMap<>();

    private final Bell changed = new Bell();
    private Recogniser recogniser = Recogniser.NONE;
    private Run run;
    private @Nullable Session session;
    private @Nullable Session last;
    private boolean busy;
    private boolean again;

    /** An address to attach, with a name that may be empty. */
    public record Source(String name, String address) {}

    /** A model; or a chain with nothing to learn; or neither, to only look at sensors and record them. */
    public record Recogniser(String name, Optional<Model> model, Optional<Chain> chain) {
        public static final Recogniser NONE =
                new Recogniser("no model, only the sensors", Optional.empty(), Optional.empty());

        public static Recogniser of(String name, Model model) {
            return new Recogniser(name, Optional.of(model), Optional.empty());
        }
    }

    /** With {@code faults} to tell the user of a failure, on the window's thread. */
    public Live(Desk desk, Consumer<String> faults) {
        this.desk = desk;
        this.faults = faults;
        run = new Run(desk.journal());
        run.end();
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "sinew-monitor");
        thread.setDaemon(true);
        return thread;
    }

    /** Rings when the session starts or stops, or the recogniser changes. */
    public Bell changed() {
        return changed;
    }

    public Recogniser recogniser() {
        return recogniser;
    }

    public Run run() {
        return run;
    }

    /** The running one. */
    public Optional<Session> session() {
        return Optional.ofNullable(session);
    }

    /** The running one or the last, whose sensors and model can still be looked at. */
    public Optional<Session> latest() {
        return Optional.ofNullable(last);
    }

    /** With the sensors that it has adopted. */
    public Optional<Model> model() {
        return latest().flatMap(Session::model).or(recogniser::model);
    }

    public boolean isBusy() {
        return busy;
    }

    /** A running session starts again with it. */
    public void use(Recogniser next) {
        recogniser = next;
        if (session != null || busy) {
            again = true;
            stop();
        } else {
            last = null;
            changed.ring();
        }
    }

    /** Starts afresh on these sources alone. */
    public void use(Recogniser next, List<Source> only) {
        sources.clear();
        only.forEach(source -> sources.put(source, source.name()));
        use(next);
        start();
    }

    /** A model goes on with the sensors that it had adopted. */
    public void start() {
        if (session != null || busy) {
            return;
        }
        busy = true;
        Run next = new Run(desk.journal());
        Optional<Model> model = model();
        Optional<Chain> chain = recogniser.chain();
        SessionOptions options = SessionOptions.DEFAULT.withNewcomers(NewcomerOptions.DEFAULT.withQuestions(QUESTIONS));
        Sinew sinew = desk.sinew();
        errand(
                () -> model.isPresent()
                        ? sinew.start(model.get(), options, next)
                        : chain.isPresent() ? sinew.start(chain.get(), options, next) : sinew.start(options, next),
                started -> begin(started, next),
                this::settle);
        changed.ring();
    }

    private void begin(Session started, Run its) {
        session = started;
        last = started;
        run = its;
        desk.journal().add("The session has started: " + recogniser.name());
        for (Source source : List.copyOf(sources.keySet())) {
            try {
                sources.put(source, started.attach(source.name(), source.address()));
            } catch (BadInputException e) {
                sources.remove(source);
                faults.accept(e.getMessage());
            }
        }
    }

    public void stop() {
        Session stopping = session;
        if (stopping == null) {
            return;
        }
        session = null;
        busy = true;
        Run its = run;
        errand(
                () -> {
                    try (stopping) {
                        return "The session has stopped.";
                    } finally {
                        its.end();
                    }
                },
                desk.journal()::add,
                this::settle);
        changed.ring();
    }

    private void settle() {
        busy = false;
        if (again && session != null) {
            stop();
        } else if (again) {
            again = false;
            last = null;
            start();
        }
        changed.ring();
    }

    /** Stops a session that has failed, which tells the user why. One whose sources have merely ended goes on. */
    public void check() {
        if (session != null && session.isClosed()) {
            stop();
        }
    }

    /** Starts the session if need be. Throws {@link BadInputException} if a running one refuses the address. */
    public void attach(Source source) {
        String name = session == null ? source.name() : session.attach(source.name(), source.address());
        sources.values().removeIf(old -> !old.isEmpty() && old.equalsIgnoreCase(name));
        sources.put(source, name);
        start();
    }

    public void detach(String sensor) {
        session().ifPresent(running -> running.detach(sensor));
        sources.values().removeIf(sensor::equalsIgnoreCase);
    }

    /** Empty for none. */
    public void label(String activity) {
        if (session != null && !activity.equals(run.label())) {
            session.label(activity);
            run.labelled(activity);
            desk.journal().add(activity.isEmpty() ? "The label has ended" : "Label: " + activity);
        }
    }

    /** Does slow work in the background, and then one thing with its result on the window's thread. */
    public <T> void errand(Callable<T> work, Consumer<T> then) {
        errand(work, then, () -> {});
    }

    private <T> void errand(Callable<T> work, Consumer<T> then, Runnable always) {
        errands.execute(() -> {
            try {
                T result = work.call();
                desk.window().execute(() -> {
                    then.accept(result);
                    always.run();
                });
            } catch (Exception | LinkageError | OutOfMemoryError e) {
                desk.journal().add(Faults.sentence(e));
                desk.window().execute(() -> {
                    always.run();
                    faults.accept(Faults.sentence(e));
                });
            }
        });
    }

    /** Waits until a recording is whole. */
    @Override
    public void close() throws IOException {
        errands.shutdown();
        if (last != null) {
            last.close();
        }
    }
}
