package org.sinew.workbench.internal.training;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Model;
import org.sinew.engine.Monitor;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.model.Chain;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Faults;
import org.sinew.workbench.internal.document.Bell;

/**
 * Runs one training or evaluation at a time in the background, and keeps the results. It belongs to the window's
 * thread.
 */
public final class Training {
    private final Desk desk;
    private final Bell changed = new Bell();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private volatile Progress progress = new Progress("", 0);
    private @Nullable Thread thread;
    private String outcome = "";
    private boolean failed;
    private Optional<Named<Evaluation>> evaluation = Optional.empty();
    private Optional<Named<Model>> model = Optional.empty();

    /** A result, and the chain and data that it came from. */
    public record Named<T>(String name, T value) {}

    /** With the options of the data's format. */
    public record Request(Chain chain, String data, Map<String, String> options) {
        String name() {
            return chain.getSource() + " on " + data;
        }
    }

    record Progress(String phase, double fraction) {}

    public Training(Desk desk) {
        this.desk = desk;
    }

    /** Rings when work begins and ends. */
    public Bell changed() {
        return changed;
    }

    public boolean isBusy() {
        return thread != null;
    }

    Progress progress() {
        return progress;
    }

    String outcome() {
        return outcome;
    }

    boolean hasFailed() {
        return failed;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Optional<Named<Evaluation>> evaluation() {
        return evaluation;
    }

    public Optional<Named<Model>> model() {
        return model;
    }

    void evaluate(Request request, Split split) {
        run(request, (sinew, data) -> sinew.evaluate(request.chain(), data, split), result -> {
            evaluation = Optional.of(new Named<>(request.name(), result));
            outcome = "Evaluated " + request.name() + ".";
        });
    }

    /** With what to do with the model, on the window's thread. */
    public void train(Request request, Consumer<Named<Model>> then) {
        run(request, (sinew, data) -> sinew.train(request.chain(), data), result -> {
            model = Optional.of(new Named<>(request.name(), result));
            outcome = String.format(
                    Locale.ROOT,
                    "Trained %s: %,d windows, %d activities, %d sensors.",
                    request.name(),
                    result.provenance().windows(),
                    result.classes().size(),
                    result.sensors().size());
            then.accept(model.get());
        });
    }

    public void cancel() {
        if (thread != null) {
            thread.interrupt();
        }
    }

    private <T> void run(Request request, BiFunction<Sinew, DataSet, T> work, Consumer<T> done) {
        if (thread != null) {
            throw new BadInputException("a training is under way; wait for it, or cancel it");
        }
        warnings.clear();
        failed = false;
        progress = new Progress("Opening", 0);
        Sinew sinew = desk.sinew().withMonitor(new Monitor() {
            @Override
            public void progress(String phase, double fraction) {
                progress = new Progress(phase, fraction);
            }

            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        });
        thread = new Thread(
                () -> {
                    try (DataSet data = sinew.read(request.data(), request.options())) {
                        T result = work.apply(sinew, data);
                        finish(() -> done.accept(result));
                    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
                        boolean cancelled = e instanceof CancellationException || Thread.interrupted();
                        finish(() -> {
                            failed = !cancelled;
                            outcome = cancelled ? "Cancelled." : Faults.sentence(e);
                        });
                    }
                },
                "sinew-training");
        thread.setDaemon(true);
        thread.start();
        changed.ring();
    }

    private void finish(Runnable last) {
        desk.window().execute(() -> {
            thread = null;
            last.run();
            desk.journal().add(outcome);
            changed.ring();
        });
    }
}
