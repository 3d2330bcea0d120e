package org.sinew.robust.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Decision;
import org.sinew.api.data.SensorHealth;
import org.sinew.api.data.Span;
import org.sinew.api.stage.Delivery;

/** A panel at work on one recording: it judges the sensors in each window, and weighs the experts accordingly. */
final class Hearing {
    /**
     * An upright sensor's weight goes this far to the expert that uses its axes, and for the rest to the invariant one.
     */
    private static final double UPRIGHT_SHARE = 0.5;

    /** So that there is a decision even when every sensor is faulty. */
    private static final double LEAST_WEIGHT = 0.02;

    private final Panel panel;
    private final Wiring wiring;
    private final RobustClassifier.Parameters parameters;
    private final Witness[] witnesses;
    private @Nullable Span previous;

    /** One sensor's part in one decision. */
    private record Testimony(
            int sensor, int place, double[] row, Sentinel.Verdict verdict, double trust, String finding) {}

    Hearing(Panel panel, Wiring wiring, RobustClassifier.Parameters parameters) {
        this.panel = panel;
        this.wiring = wiring;
        this.parameters = parameters;
        witnesses = new Witness[wiring.sensors().size()];
        panel.families()
                .forEach(family -> family.sensors()
                        .forEach(
                                s -> witnesses[s] = new Witness(family.sensors().size())));
    }

    Decision decide(Delivery delivery) {
        Span span = delivery.span();
        double seconds =
                (double) (span.end() - (previous == null ? span.start() : Math.max(span.start(), previous.end())))
                        / 1e9;
        previous = span;
        double[] @Nullable [] rows = wiring.rows(delivery);
        List<Testimony> heard = panel.families().stream()
                .flatMap(family -> examine(family, rows, seconds).stream())
                .toList();

        double[] total = new double[panel.classes().size()];
        double[][] evidence = new double[heard.size()][total.length];
        double[] weights = new double[heard.size()];
        for (int t = 0; t < weights.length; t++) {
            double credit = Math.max(LEAST_WEIGHT, witnesses[heard.get(t).sensor()].credit());
            weights[t] = credit * testify(heard.get(t), credit, evidence[t]);
            double[] own = evidence[t];
            Arrays.setAll(total, c -> total[c] + own[c]);
        }
        if (parameters.health() && heard.size() >= 3) {
            IntStream.range(0, weights.length)
                    .forEach(t -> witnesses[heard.get(t).sensor()].compare(dissent(evidence[t], total), seconds));
        }
        double weight = DoubleStream.of(weights).sum() + addJoint(heard, weights, total);
        List<SensorHealth> health = new ArrayList<>();
        for (int t = 0; t < weights.length; t++) {
            Testimony one = heard.get(t);
            Witness witness = witnesses[one.sensor()];
            String finding =
                    one.finding().isEmpty() && witness.credit() < 0.5 ? "is at odds with the others" : one.finding();
            health.add(new SensorHealth(wiring.sensors().get(one.sensor()), weights[t], witness.report(finding)));
        }
        return Decision.best(span, panel.classes(), scores(total, weight)).withHealth(health);
    }

    private List<Testimony> examine(Panel.Family family, double[] @Nullable [] rows, double seconds) {
        List<Integer> sensors = family.sensors();
        Sentinel.Verdict[] verdicts = new Sentinel.Verdict[sensors.size()];
        double[][] whereabouts = new double[sensors.size()][sensors.size()];
        for (int i = 0; i < sensors.size(); i++) {
            double[] row = rows[sensors.get(i)];
            Witness witness = witnesses[sensors.get(i)];
            verdicts[i] = row == null
                    ? Sentinel.Verdict.SOUND
                    : family.sentinel().map(sentinel -> sentinel.judge(row)).orElse(Sentinel.Verdict.SOUND);
            if (row != null && verdicts[i].fault() < 1 && family.placer().isPresent()) {
                witness.observe(family.placer().get().chances(row), 1 - verdicts[i].fault(), seconds);
            }
            Arrays.setAll(whereabouts[i], parameters.placement() ? witness::isAt : place -> 0);
        }
        int[] places = Seating.of(whereabouts);
        List<Testimony> heard = new ArrayList<>();
        for (int i = 0; i < sensors.size(); i++) {
            double[] row = rows[sensors.get(i)];
            if (row != null) {
                Witness witness = witnesses[sensors.get(i)];
                String finding = verdicts[i].fault() > 0.5
                        ? verdicts[i].finding()
                        : places[i] != i
                                ? "looks swapped with " + wiring.sensors().get(sensors.get(places[i]))
                                : witness.looksTurned(i) ? "looks rotated" : "";
                heard.add(new Testimony(
                        sensors.get(i), sensors.get(places[i]), row, verdicts[i], witness.trust(places[i]), finding));
            }
        }
        return heard;
    }

    /** Adds a sensor's evidence, and returns the share of a sound sensor's weight that it had. */
    private double testify(Testimony one, double credit, double[] evidence) {
        Panel.Place place = panel.place(one.place());
        Sentinel.Verdict verdict = one.verdict();
        Optional<Expert> spare =
                verdict.fault() == 0 ? Optional.empty() : place.without().get(verdict.quantity());
        double spareWeight = spare.isPresent() ? verdict.fault() * (1 - verdict.rest()) : 0;
        double mainWeight = Math.max(1 - verdict.fault(), LEAST_WEIGHT - spareWeight);
        place.addTo(evidence, credit * mainWeight, UPRIGHT_SHARE * one.trust(), one.row());
        spare.ifPresent(expert -> expert.addTo(evidence, credit * spareWeight, one.row()));
        return place.invariant().isPresent() ? mainWeight + spareWeight : 0;
    }

    /** The joint experts count as much as all the sensors' own together, while the least sound sensor allows. */
    private double addJoint(List<Testimony> heard, double[] weights, double[] total) {
        if (heard.size() < witnesses.length || panel.joint().invariant().isEmpty()) {
            return 0;
        }
        double soundness = IntStream.range(0, weights.length)
                .mapToDouble(
                        t -> Math.min(weights[t], 1 - heard.get(t).verdict().fault()))
                .min()
                .orElseThrow();
        double trust = heard.stream().mapToDouble(Testimony::trust).min().orElseThrow();
        List<double[]> seated = heard.stream()
                .sorted(Comparator.comparingInt(Testimony::place))
                .map(Testimony::row)
                .toList();
        panel.joint().addTo(total, soundness * heard.size(), UPRIGHT_SHARE * trust, Wiring.joined(seated));
        return soundness * heard.size();
    }

    /** The share of the other classes that one sensor ranks above the one that all the rest would choose. */
    private static double dissent(double[] own, double[] total) {
        int chosen = 0;
        for (int c = 1; c < own.length; c++) {
            chosen = total[c] - own[c] > total[chosen] - own[chosen] ? c : chosen;
        }
        double above = 0;
        for (int c = 0; c < own.length; c++) {
            above += c == chosen ? 0 : (Math.signum(own[c] - own[chosen]) + 1) / 2;
        }
        return above / Math.max(1, own.length - 1);
    }

    /** The weighted geometric mean of the experts' scores. */
    private static double[] scores(double[] total, double weight) {
        double[] scores = DoubleStream.of(total)
                .map(sum -> weight == 0 ? 1 : Math.exp(sum / weight))
                .toArray();
        double sum = DoubleStream.of(scores).sum();
        return DoubleStream.of(scores).map(score -> score / sum).toArray();
    }
}
