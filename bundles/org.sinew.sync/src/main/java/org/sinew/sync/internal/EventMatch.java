package org.sinew.sync.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.sinew.api.BadInputException;

/**
 * Matches two sequences of events, in seconds. As in Bannach 2015, section 3.3.2, a path is a run of matched pairs, and
 * is the better the longer it is and the less its offsets vary. His weights are replaced by the logarithm of how much
 * likelier the pairs are to be gestures than chance, so that the paths along one line of drift add up, and a confidence
 * follows.
 */
final class EventMatch {
    static final int SHORTEST_PATH = 3;

    /** The gestures of one path follow each other within this time. */
    private static final double PATH_GAP = 10;

    /** The share of one sensor's gestures that the other spots too, and the share of events that begin a path. */
    private static final double SPOTTED = 0.7;

    private static final double BEGINNING = 0.02;
    private static final double CONFIDENT = 0.9;

    /** A rival with this share of the winner's evidence is the same rhythm, a beat off. */
    private static final double RHYTHMIC = 0.8;

    private static final int MOST_SEEDS = 400;
    private static final int MOST_SLOPES = 60;
    private static final int MOST_EVENTS = 50_000;
    private static final int SEED_LENGTH = 8;

    private final double[] reference;
    private final double[] other;
    private final double tolerance;
    private final double deviation;
    private final double greatestDrift;
    private final double density;

    record Result(DriftLine line, double confidence, String doubt) {}

    private record Scored(DriftLine line, double evidence, List<DriftLine.Point> pairs) {
        static final Comparator<Scored> ORDER = Comparator.comparingDouble(Scored::evidence);
    }

    EventMatch(double[] reference, double[] other, double tolerance, double greatestDrift) {
        if (Math.max(reference.length, other.length) > MOST_EVENTS) {
            throw new BadInputException(
                    "more than " + MOST_EVENTS + " events were spotted; make the spotter less sensitive");
        }
        this.reference = reference;
        this.other = other;
        this.tolerance = tolerance;
        this.greatestDrift = greatestDrift;
        deviation = tolerance / 3;
        density = reference.length / Math.max(6 * PATH_GAP, reference[reference.length - 1] - reference[0]);
    }

    Result best(double range) {
        List<Scored> lines = seeds(range).stream()
                .map(this::alongTheBestDrift)
                .sorted(Scored.ORDER.reversed())
                .toList();
        if (lines.isEmpty() || lines.get(0).pairs.size() < SHORTEST_PATH) {
            return new Result(new DriftLine(0, 0, 0), 0, "no sequence of events is common to both");
        }
        Scored winner = lines.get(0);
        double rival = lines.stream()
                .filter(line ->
                        line.pairs.stream().filter(winner.pairs::contains).count() < 2)
                .mapToDouble(Scored::evidence)
                .findFirst()
                .orElse(0);
        // Chance has as many tries as there are lines that can be told apart.
        double tries = range / deviation * Math.max(1, greatestDrift * span() / tolerance);
        double confidence = 1 / (1 + Math.exp(rival - winner.evidence) + tries * Math.exp(-winner.evidence));
        if (rival > RHYTHMIC * winner.evidence && rival > Math.log(tries)) {
            return new Result(
                    winner.line, Math.min(0.5, confidence), "the events repeat too evenly, so several offsets fit");
        }
        return new Result(
                winner.line, confidence, confidence < CONFIDENT ? "the events that match could be chance" : "");
    }

    private double span() {
        return other[other.length - 1] - other[0];
    }

    /** The pairs that begin the best paths. */
    private List<Scored> seeds(double range) {
        PriorityQueue<Scored> seeds = new PriorityQueue<>(Scored.ORDER);
        for (int j = 0; j < other.length; j++) {
            int end = j;
            while (end < Math.min(other.length, j + SEED_LENGTH) && other[end] - other[j] <= 3 * PATH_GAP) {
                end++;
            }
            for (int i = after(other[j] - range);
                    end > j + 1 && i < reference.length && reference[i] <= other[j] + range;
                    i++) {
                Scored seed = score(new DriftLine(other[j], reference[i] - other[j], 0), j, end);
                if (seed.pairs.size() > 1) {
                    seeds.add(seed);
                }
                if (seeds.size() > MOST_SEEDS) {
                    seeds.remove();
                }
            }
        }
        return List.copyOf(seeds);
    }

    private Scored alongTheBestDrift(Scored seed) {
        DriftLine local = seed.line.fitted(seed.pairs, deviation, greatestDrift);
        int slopes = (int) Math.min(MOST_SLOPES, Math.ceil(greatestDrift * span() / deviation));
        Scored best = score(local, 0, other.length);
        for (int s = -slopes; slopes > 0 && s <= slopes; s++) {
            Scored tried =
                    score(new DriftLine(local.middle(), local.offset(), greatestDrift * s / slopes), 0, other.length);
            best = tried.evidence > best.evidence ? tried : best;
        }
        return score(best.line.fitted(best.pairs, deviation, greatestDrift), 0, other.length);
    }

    /** Pairs each event with the nearest on a line, and keeps the paths that speak for the line. */
    private Scored score(DriftLine line, int from, int to) {
        List<DriftLine.Point> pairs = new ArrayList<>();
        double evidence = 0;
        double path = 0;
        int begun = 0;
        int used = -1;
        double last = Double.NEGATIVE_INFINITY;
        for (int j = from; j <= to; j++) {
            if (j == to || other[j] - last > PATH_GAP) {
                evidence += Math.max(0, path);
                pairs.subList(path > 0 ? pairs.size() : begun, pairs.size()).clear();
                path = Math.log(BEGINNING);
                begun = pairs.size();
            }
            int i = j == to ? -1 : nearest(other[j] + line.at(other[j]));
            if (i > used) {
                double off = (reference[i] - other[j] - line.at(other[j])) / deviation;
                path += Math.log(SPOTTED / (deviation * Math.sqrt(2 * Math.PI) * densityAt(i))) - off * off / 2;
                pairs.add(new DriftLine.Point(other[j], reference[i] - other[j], 1));
                used = i;
                last = other[j];
            }
        }
        return new Scored(line, evidence, pairs);
    }

    /** Events per second around one: in a crowd of them, a match means less. */
    private double densityAt(int i) {
        int others = after(reference[i] + 3 * PATH_GAP) - after(reference[i] - 3 * PATH_GAP) - 1;
        return Math.max(density, others / (6 * PATH_GAP));
    }

    private int nearest(double time) {
        int later = after(time);
        int best = later == reference.length || (later > 0 && time - reference[later - 1] < reference[later] - time)
                ? later - 1
                : later;
        return Math.abs(reference[best] - time) <= tolerance ? best : -1;
    }

    private int after(double time) {
        int found = Arrays.binarySearch(reference, time);
        return found < 0 ? -found - 1 : found;
    }
}
