package org.sinew.opportunistic.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.sinew.engine.DataSet;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;

/** One wearer and a model of one sensor that was trained on the others: what each added sensor makes of it. */
final class Pupillage {
    private static final String CONTROL = "control";

    private final Sinew sinew;
    private final Chain chain;
    private final NewcomerOptions options;
    private final String old;
    private final Model model;

    /**
     * Accuracies on the wearer's test clips.
     *
     * @param adopted false if the sensor was declined, which leaves the accuracy as it was
     */
    record Result(double before, double after, boolean adopted) {
        double gain() {
            return after - before;
        }
    }

    Pupillage(Sinew sinew, Chain chain, NewcomerOptions options, String old, List<Clip> others) {
        this.sinew = sinew;
        this.chain = chain;
        this.options = options;
        this.old = old;
        model = sinew.train(chain, data(others, clip -> clip.with(clip.track(old))));
    }

    double accuracy(Halves wearer) {
        return accuracy(model, wearer.testing(), clip -> clip.with(clip.track(old)));
    }

    Result adding(String sensor, Halves wearer, double before) {
        return adding(wearer, before, clip -> clip.with(clip.track(old), clip.track(sensor)));
    }

    /** The newcomer repeats the old sensor, so that all there is to gain comes from adapting to the wearer. */
    Result addingCopy(Halves wearer, double before) {
        return adding(
                wearer,
                before,
                clip -> clip.with(clip.track(old), clip.track(old).named(old + "-" + CONTROL)));
    }

    Result addingNoise(Halves wearer, double before, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return adding(
                wearer,
                before,
                clip -> clip.with(
                        clip.track(old),
                        clip.track(old).named(old + "-" + CONTROL).asNoise(random)));
    }

    /** The accuracy of a model of both sensors that is given the wearer's true labels. */
    double ceiling(String sensor, Halves wearer) {
        UnaryOperator<Clip> both = clip -> clip.with(clip.track(old), clip.track(sensor));
        return accuracy(sinew.train(chain, data(wearer.adapting(), both)), wearer.testing(), both);
    }

    private Result adding(Halves wearer, double before, UnaryOperator<Clip> sensors) {
        Model grown = sinew.integrate(model, data(wearer.adapting(), sensors), options)
                .model();
        return grown.adopted().isEmpty()
                ? new Result(before, before, false)
                : new Result(before, accuracy(grown, wearer.testing(), sensors), true);
    }

    private double accuracy(Model deciding, List<Clip> clips, UnaryOperator<Clip> sensors) {
        Map<String, String> said = new HashMap<>();
        sinew.predict(
                deciding,
                data(clips, sensors),
                (recording, decision) -> said.put(recording.name(), decision.activity()));
        return (double) clips.stream()
                        .filter(clip -> clip.label().equals(said.get(clip.name())))
                        .count()
                / clips.size();
    }

    private static DataSet data(List<Clip> clips, UnaryOperator<Clip> sensors) {
        return DataSet.of("the windows", clips.stream().map(sensors).toList());
    }
}
