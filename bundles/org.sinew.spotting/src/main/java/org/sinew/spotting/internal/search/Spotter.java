package org.sinew.spotting.internal.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;

/**
 * Learns gestures from labelled frames, and later says of each frame whether it lies in one. Each class but
 * {@code null} is a gesture, and each run of its frames an example. Its threshold is the one that finds its examples in
 * the training data with the best F1.
 */
record Spotter(
        Likeness likeness,
        Schema.Signal signal,
        Part<Segmenter> segmenter,
        Duration longest,
        double margin,
        Context context)
        implements Learner {
    static final String SEGMENTER_HELP =
            "What says where a gesture may begin and end. It sees each channel in units of its deviation.";
    static final String LONGEST_HELP =
            "The longest gesture. A frame is decided after twice the longest example, and the time that the segmenter took at most in training.";
    static final String MARGIN_HELP =
            "Multiplies the thresholds that fitted the training data. Above 1, it finds more on other people, and more that is false.";

    /** A gesture may be this much shorter or longer than its examples. */
    private static final double STRETCH = 1.25;

    private record Bout(int label, int run, long start, long end) {}

    static Step step(
            Likeness likeness,
            List<Input> inputs,
            Part<Segmenter> segmenter,
            Duration longest,
            double margin,
            Context context) {
        Schema.Signal signal = ((Schema.Windows) inputs.get(0).schema()).signal();
        return new Step.Learning(
                new Schema.Decisions(List.of()), new Spotter(likeness, signal, segmenter, longest, margin, context));
    }

    @Override
    public State train(TrainingSet training) {
        int nothing = training.classes().indexOf(Decision.NULL_CLASS);
        if (nothing < 0) {
            throw new BadInputException(
                    "spotting needs the class 'null' for the time between gestures; --relabel =null makes it of unlabelled time");
        }
        Scales scales = Scales.of(training, signal.channels().size());
        List<List<Block>> runs = new ArrayList<>();
        List<Bout> bouts = bouts(training, scales, runs);
        bouts.removeIf(bout -> bout.label == nothing || bout.end - bout.start > longest.toNanos());
        if (bouts.isEmpty()) {
            throw new BadInputException("no bout is as short as 'longest'; spotting is for short gestures");
        }
        List<Gesture> gestures = gestures(bouts, runs);
        Gesture[] fitted = new Gesture[gestures.size()];
        context.forEach(fitted.length, g -> fitted[g] = fitted(gestures.get(g), bouts, runs));
        return scales.state()
                .doubles("lag", lag(runs))
                .texts("classes", training.classes())
                .states("gestures", Stream.of(fitted).map(Gesture::state).toList())
                .build();
    }

    /** The longest that the segmenter took to tell of a cut, in nanoseconds. */
    private double lag(List<List<Block>> runs) {
        LongSummaryStatistics lags = new LongSummaryStatistics();
        lags.accept(0);
        for (List<Block> run : runs) {
            long[] now = {0};
            Processor<Block> cutting = segmenter
                    .component()
                    .plan(signal, segmenter.context())
                    .start(
                            run.get(0).times()[0],
                            cut -> lags.accept(now[0] - cut.span().end()));
            Tape tape = new Tape(signal.channels().size());
            for (Block frame : run) {
                now[0] = frame.times()[frame.size() - 1];
                cutting.accept(tape.add(frame));
            }
        }
        return (double) lags.getMax();
    }

    /** Also gathers the frames into unbroken runs. */
    private static List<Bout> bouts(TrainingSet training, Scales scales, List<List<Block>> runs) {
        List<Bout> bouts = new ArrayList<>();
        TrainingSet.Example before = null;
        for (TrainingSet.Example example : training.examples()) {
            Span span = example.delivery().span();
            boolean joins = before != null
                    && before.recording().equals(example.recording())
                    && span.start() <= before.delivery().span().end();
            if (!joins) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1)
                    .add(scales.apply(example.delivery().first(Window.class).samples()));
            long start = joins && bouts.get(bouts.size() - 1).label == example.label()
                    ? bouts.remove(bouts.size() - 1).start
                    : span.start();
            bouts.add(new Bout(example.label(), runs.size() - 1, start, span.end()));
            before = example;
        }
        return bouts;
    }

    private List<Gesture> gestures(List<Bout> bouts, List<List<Block>> runs) {
        Map<Integer, List<double[]>> shapes = new TreeMap<>();
        bouts.stream()
                .collect(Collectors.groupingBy(Bout::run, TreeMap::new, Collectors.toList()))
                .forEach((run, own) -> {
                    Tape tape = new Tape(signal.channels().size());
                    runs.get(run).forEach(tape::add);
                    own.forEach(bout -> shapes.computeIfAbsent(bout.label, label -> new ArrayList<>())
                            .add(tape.shape(bout.start, bout.end, likeness.parts())));
                });
        List<Gesture> gestures = new ArrayList<>();
        shapes.forEach((label, own) -> {
            // A fold may cut an example short, so the very shortest and longest do not count.
            double[] lengths = bouts.stream()
                    .filter(bout -> bout.label == label)
                    .mapToDouble(bout -> (double) (bout.end - bout.start))
                    .sorted()
                    .toArray();
            double[] learned = likeness.learn(own);
            double furthest = own.stream()
                    .mapToDouble(shape -> likeness.distance(learned, shape, Double.MAX_VALUE))
                    .max()
                    .orElseThrow();
            gestures.add(new Gesture(
                    label,
                    lengths[lengths.length / 10] / STRETCH,
                    Math.min((double) longest.toNanos(), lengths[lengths.length - 1 - lengths.length / 10] * STRETCH),
                    2 * furthest + 0.1,
                    learned));
        });
        return gestures;
    }

    private Gesture fitted(Gesture gesture, List<Bout> bouts, List<List<Block>> runs) {
        List<Bout> own =
                bouts.stream().filter(bout -> bout.label == gesture.label()).toList();
        List<Map.Entry<Double, Optional<Bout>>> found = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            int here = run;
            List<Find> finds = new ArrayList<>();
            Search search = search(List.of(gesture), runs.get(run).get(0).times()[0], finds::add);
            runs.get(run).forEach(search::add);
            search.finish();
            Find.merged(finds, Find::confidence)
                    .forEach(find -> found.add(Map.entry(
                            find.distance(),
                            own.stream()
                                    .filter(bout -> bout.run == here && find.rivals(bout.start, bout.end))
                                    .findFirst())));
        }
        found.sort(Map.Entry.comparingByKey());
        Set<Bout> hit = new HashSet<>();
        double best = 0;
        double threshold = 0;
        for (int f = 0; f < found.size(); f++) {
            found.get(f).getValue().ifPresent(hit::add);
            double score = 2.0 * hit.size() / (f + 1 + own.size());
            if (score > best) {
                best = score;
                threshold = (found.get(f).getKey()
                                + (f + 1 < found.size() ? found.get(f + 1).getKey() : gesture.threshold()))
                        / 2;
            }
        }
        return gesture.within(threshold * margin);
    }

    private Search search(List<Gesture> gestures, long origin, Consumer<Find> finds) {
        return new Search(
                likeness,
                gestures,
                segmenter.component().plan(signal, segmenter.context()),
                signal.channels().size(),
                origin,
                finds);
    }

    @Override
    public Step.Ready restore(State state) {
        Scales scales = Scales.of(state, signal.channels().size());
        List<String> classes = state.texts("classes");
        List<Gesture> gestures =
                state.states("gestures").stream().map(Gesture::of).toList();
        int size = likeness.parts() * 2 * signal.channels().size();
        if (!classes.contains(Decision.NULL_CLASS)
                || gestures.stream()
                        .anyMatch(gesture -> gesture.label() < 0
                                || gesture.label() >= classes.size()
                                || gesture.learned().length == 0
                                || gesture.learned().length % size != 0
                                || !(gesture.longest() <= (double) longest.toNanos()))) {
            throw new BadInputException("the trained state contradicts itself; train the model again");
        }
        long length =
                (long) gestures.stream().mapToDouble(Gesture::longest).max().orElse(0);
        Duration delay = Duration.ofNanos(2 * length + (long) Math.min(1e12, Math.max(0, state.number("lag"))));
        return new Step.Ready(new Schema.Decisions(classes), delay, Findings.NONE, (origin, next) -> {
            Verdicts verdicts = new Verdicts(classes, length, next);
            Search search = search(gestures, origin, verdicts::add);
            return new Processor<>() {
                @Override
                public void accept(Delivery delivery) {
                    Window frame = delivery.first(Window.class);
                    search.add(scales.apply(frame.samples()));
                    verdicts.await(frame.span());
                    verdicts.decideUntil(frame.span().end() - delay.toNanos());
                }

                @Override
                public void finish() {
                    search.finish();
                    verdicts.decideUntil(Long.MAX_VALUE);
                }
            };
        });
    }
}
