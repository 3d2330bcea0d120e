package org.sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;

class ClassifierContractTest {
    enum Fault {
        NONE,
        BACKWARDS,
        OVERFLOWS,
        UNSEEDED,
        REMEMBERS,
        CREDULOUS,
        WRITES,
        REUSES,
        IMPORTANCES,
        FUSSY,
        SCRATCH
    }

    /** Scores each class by the nearness of its first example. */
    @Describe(id = "fake", name = "Fake", help = "Has the fault that it is given.")
    public record Fake(Fault fault, AtomicReference<State> last) implements Classifier {
        public Fake() {
            this(Fault.NONE, new AtomicReference<>());
        }

        @Override
        public State train(Examples examples, Context context) {
            if (fault == Fault.FUSSY && examples.size() < 10) {
                throw new IllegalStateException("too few");
            }
            last.set(State.builder()
                    .doubles(
                            "firsts",
                            Stream.of(examples.rows())
                                    .limit(examples.classes().size())
                                    .flatMapToDouble(DoubleStream::of)
                                    .toArray())
                    .doubles(
                            "chance",
                            (fault == Fault.UNSEEDED ? new Random() : new Random(context.seed())).nextDouble())
                    .build());
            if (fault == Fault.WRITES) {
                examples.rows()[0][0]++;
            }
            return last.get();
        }

        @Override
        public TrainedClassifier restore(State state, Context context) {
            double[] firsts = fault == Fault.CREDULOUS && !state.has("firsts")
                    ? new double[0]
                    : (fault == Fault.REMEMBERS ? last.get() : state).doubles("firsts");
            double[] shared = new double[firsts.length / 4];
            return new TrainedClassifier() {
                @Override
                public double[] scores(double[] features) {
                    double[] scores =
                            fault == Fault.REUSES || fault == Fault.SCRATCH ? shared : new double[shared.length];
                    Arrays.setAll(
                            scores,
                            c -> nearness(IntStream.range(0, 4)
                                    .mapToDouble(f -> Math.abs(features[f] - firsts[4 * c + f]))
                                    .sum()));
                    double sum = DoubleStream.of(scores).sum();
                    Arrays.setAll(scores, c -> scores[c] / sum);
                    if (fault == Fault.SCRATCH) {
                        LockSupport.parkNanos(100_000);
                        return scores.clone();
                    }
                    return scores;
                }

                @Override
                public Optional<double[]> importances() {
                    return Optional.of(new double[] {0.5, 0.5, 0, fault == Fault.IMPORTANCES ? 1 : 0});
                }
            };
        }

        private double nearness(double distance) {
            return switch (fault) {
                case BACKWARDS -> 1 + distance;
                case OVERFLOWS -> Math.exp(-distance);
                default -> 1 / (1 + distance);
            };
        }
    }

    private static Set<String> failures(Fault fault) {
        return Verdict.of(new ClassifierContract() {
            @Override
            protected Classifier component() {
                return new Fake(fault, new AtomicReference<>());
            }
        });
    }

    @Test
    void rightClassifierPasses() {
        assertThat(failures(Fault.NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "BACKWARDS, tellsDistantClassesApart",
        "OVERFLOWS, scoresSumToOneAlsoFarFromTheExamples",
        "UNSEEDED, sameExamplesAndSeedGiveTheSameState",
        "REMEMBERS, needsNothingButItsState",
        "CREDULOUS, refusesAStateThatIsNotItsOwn",
        "WRITES, leavesItsInputsUntouched",
        "REUSES, givesANewArrayEachTime",
        "IMPORTANCES, findingsAreShares",
        "FUSSY, learnsFromAwkwardExamples",
        "SCRATCH, canBeUsedByManyThreads"
    })
    void eachFaultFailsItsTest(Fault fault, String test) {
        assertThat(failures(fault)).contains(test);
    }
}
