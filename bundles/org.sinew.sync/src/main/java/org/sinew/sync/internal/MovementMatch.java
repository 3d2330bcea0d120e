package org.sinew.sync.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.api.data.Block;
import org.sinew.api.signal.Alignment;

/**
 * Finds the line of offset against time along which two envelopes agree. Each stretch of up to an hour's data votes for
 * every line with its correlation there. The winner must beat both chance and its best rival, stretch after stretch. It
 * is then fitted more finely, and followed outwards over a longer recording. Lags are in steps of the envelopes.
 */
final class MovementMatch {
    private static final int SHORTEST = 500;
    private static final int LONGEST_STRETCH = 500;
    private static final int FEWEST_STRETCHES = 12;
    private static final int VOTING_SPAN = 90_000;
    private static final long MOST_VOTES = 8_000_000;

    /** Lags this near to the winner are part of its peak. */
    private static final int PEAK = 8;

    /** The winner must stand so many deviations above all lines, and lead its rival by so many standard errors. */
    private static final double LEAST_HEIGHT = 6;

    private static final double LEAST_LEAD = 3;
    private static final double LEAST_MARGIN = 0.1;

    private final Block referenceCues;
    private final Block otherCues;
    private final long guess;
    private final int reach;
    private final double greatestDrift;

    /** A line through the lag {@code lag} at the middle of the voting stretches. */
    private record Vote(int lag, double drift, double sum) {}

    MovementMatch(Block reference, Block other, long guess, long range, double greatestDrift) {
        referenceCues = reference;
        otherCues = other;
        this.guess = guess;
        this.greatestDrift = greatestDrift;
        reach = (int) (range / MovementAligner.STEP) + PEAK;
    }

    Alignment best() {
        if (Math.min(steps(referenceCues), steps(otherCues)) < SHORTEST) {
            return Alignment.undecidable(0, "it takes at least 20 s of movement");
        }
        Envelope reference = Envelope.of(referenceCues);
        Envelope other = Envelope.of(otherCues);
        long base = Math.round((double) (other.start() + guess - reference.start()) / MovementAligner.STEP);
        int from = (int) Math.max(0, Math.min(other.values().length, -base - reach));
        int to = (int) Math.max(0, Math.min(other.values().length, reference.values().length - base + reach));
        if (to - from < SHORTEST) {
            return Alignment.undecidable(0, "the recordings do not overlap within the range");
        }
        int span = Math.min(VOTING_SPAN, to - from);
        int length = Math.min(LONGEST_STRETCH, span / FEWEST_STRETCHES);
        int first = liveliest(from, to, span, other);
        int count = (int) Math.min(span / length, Math.max(FEWEST_STRETCHES, MOST_VOTES / (2L * reach + 1)));
        int[] starts = IntStream.range(0, count)
                .map(s -> first + (int) ((long) s * (span - length) / (count - 1)))
                .toArray();
        float[][] votes = IntStream.of(starts)
                .mapToObj(start -> other.correlate(start, length, reference, start + base - reach, 2 * reach + 1))
                .toArray(float[][]::new);
        double middle = first + (span - length) / 2.0;
        double[] places =
                IntStream.of(starts).mapToDouble(start -> start - middle).toArray();
        Ballot ballot = new Ballot(votes, places, span);
        if (!ballot.doubt.isEmpty()) {
            return Alignment.undecidable(ballot.confidence, ballot.doubt);
        }
        DriftLine line = new DriftLine(middle, (double) base + ballot.winner.lag - reach, ballot.winner.drift);
        for (long half = span / 2; ; half *= 2) {
            line = refined(
                    line,
                    reference,
                    other,
                    (int) Math.max(from, middle - (double) half),
                    (int) Math.min(to, middle + (double) half + length),
                    length);
            if (middle - (double) half <= from && middle + (double) half + length >= to) {
                break;
            }
        }
        long at = other.start() + Math.round((middle + length / 2.0) * MovementAligner.STEP);
        return new Alignment(
                at,
                reference.start() - other.start() + Math.round(line.at(middle) * MovementAligner.STEP),
                line.drift(),
                ballot.confidence,
                "");
    }

    private static long steps(Block cues) {
        return cues.size() == 0 ? 0 : (cues.times()[cues.size() - 1] - cues.times()[0]) / MovementAligner.STEP;
    }

    /** Where the span begins in which the other sensor moved most: a night is of no use. */
    private int liveliest(int from, int to, int span, Envelope other) {
        Map<Integer, Double> sums = new TreeMap<>();
        for (int i = 0; i < otherCues.size(); i++) {
            long at = (otherCues.times()[i] - other.start()) / MovementAligner.STEP - from;
            if (at >= 0 && at < (to - from) / span * (long) span) {
                sums.merge((int) (at / span), otherCues.channel(0)[i], Double::sum);
            }
        }
        return from
                + span
                        * sums.entrySet().stream()
                                .max(Map.Entry.comparingByValue())
                                .map(Map.Entry::getKey)
                                .orElse(0);
    }

    /** Fits the line to the peak that each stretch has near it. */
    private DriftLine refined(DriftLine line, Envelope reference, Envelope other, int from, int to, int length) {
        List<DriftLine.Point> points = new ArrayList<>();
        int count = Math.min(400, (to - from) / length);
        for (int s = 0; s < count; s++) {
            int start = from + (int) ((long) s * (to - from - length) / Math.max(1, count - 1));
            long lowest = Math.round(line.at(start)) - PEAK / 2;
            float[] near = other.correlate(start, length, reference, start + lowest, PEAK + 1);
            int top = IntStream.rangeClosed(0, PEAK)
                    .boxed()
                    .max(Comparator.comparingDouble(lag -> near[lag]))
                    .orElseThrow();
            if (top > 0 && top < PEAK && near[top] > 0) {
                double bend = near[top - 1] - 2.0 * near[top] + near[top + 1];
                double between = bend < 0 ? (near[top - 1] - near[top + 1]) / (2 * bend) : 0;
                points.add(new DriftLine.Point(start, (double) (lowest + top) + between, near[top] * near[top]));
            }
        }
        return line.fitted(points, 1, greatestDrift);
    }

    private final class Ballot {
        private final float[][] votes;
        private final double[] places;
        private final Vote winner;
        private final double confidence;
        private final String doubt;

        Ballot(float[][] votes, double[] places, int span) {
            this.votes = votes;
            this.places = places;
            int slopes = (int) Math.ceil(greatestDrift * span / 2);
            List<float[]> sums = IntStream.rangeClosed(-slopes, slopes)
                    .mapToObj(s -> sums(drift(s, slopes)))
                    .toList();
            winner = best(sums, slopes, (lag, drift) -> true);
            // A line that crosses the winner shares its votes, and is no rival.
            Vote rival = best(
                    sums,
                    slopes,
                    (lag, drift) -> Math.abs(lag - winner.lag) > PEAK + Math.abs(drift - winner.drift) * span / 2);
            float[] own = sums.get(slopes == 0 ? 0 : slopes + (int) Math.round(winner.drift / greatestDrift * slopes));
            DoubleSummaryStatistics squares = IntStream.range(0, own.length)
                    .filter(lag -> Math.abs(lag - winner.lag) > PEAK && own[lag] != 0)
                    .mapToDouble(lag -> own[lag] * own[lag])
                    .summaryStatistics();
            double height = winner.sum / Math.sqrt(squares.getAverage() + 1e-12);
            double margin = winner.sum > 0 ? 1 - rival.sum / winner.sum : 0;
            double lead = lead(rival);
            boolean decided = height >= LEAST_HEIGHT && margin >= LEAST_MARGIN && lead >= LEAST_LEAD;
            // Each of the three ratios is 1 at its limit, where this is a half.
            double weakest =
                    Math.max(0, Math.min(height / LEAST_HEIGHT, Math.min(margin / LEAST_MARGIN, lead / LEAST_LEAD)));
            confidence = Math.pow(weakest, 4) / (1 + Math.pow(weakest, 4));
            doubt = decided
                    ? ""
                    : winner.sum / votes.length > 0.25
                            ? "the movement repeats itself, so several offsets fit"
                            : "their movements seem unrelated within the range";
        }

        private double drift(int slope, int slopes) {
            return slopes == 0 ? 0 : greatestDrift * slope / slopes;
        }

        private float[] sums(double drift) {
            float[] sums = new float[2 * reach + 1];
            for (int s = 0; s < votes.length; s++) {
                int shift = (int) Math.round(drift * places[s]);
                float[] own = votes[s];
                for (int lag = Math.max(0, -shift); lag < Math.min(sums.length, sums.length - shift); lag++) {
                    sums[lag] += own[lag + shift];
                }
            }
            return sums;
        }

        private Vote best(List<float[]> sums, int slopes, BiPredicate<Integer, Double> allowed) {
            Vote best = new Vote(0, 0, Double.NEGATIVE_INFINITY);
            for (int s = 0; s < sums.size(); s++) {
                float[] own = sums.get(s);
                for (int lag = 0; lag < own.length; lag++) {
                    if (own[lag] > best.sum && allowed.test(lag, drift(s - slopes, slopes))) {
                        best = new Vote(lag, drift(s - slopes, slopes), own[lag]);
                    }
                }
            }
            return best;
        }

        /** Student's t of the winner's lead over the stretches. */
        private double lead(Vote rival) {
            double[] leads = IntStream.range(0, votes.length)
                    .mapToDouble(s -> vote(s, winner) - vote(s, rival))
                    .toArray();
            double mean = DoubleStream.of(leads).average().orElseThrow();
            double squares = DoubleStream.of(leads)
                    .map(lead -> (lead - mean) * (lead - mean))
                    .sum();
            return mean / Math.sqrt(squares / (leads.length - 1) / leads.length + 1e-12);
        }

        private double vote(int stretch, Vote line) {
            int lag = line.lag + (int) Math.round(line.drift * places[stretch]);
            return lag < 0 || lag >= votes[stretch].length ? 0 : votes[stretch][lag];
        }
    }
}
