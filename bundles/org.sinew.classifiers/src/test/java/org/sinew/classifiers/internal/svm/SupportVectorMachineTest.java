package org.sinew.classifiers.internal.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.Toy;
import org.sinew.classifiers.internal.svm.SupportVectorMachine.Parameters;

class SupportVectorMachineTest {
    private static final Parameters DEFAULTS = new Parameters(1, OptionalDouble.empty(), true);

    /** The softmax of twice each class's least margin in the decision_function of scikit-learn 1.2's SVC. */
    @Test
    void marginsAgreeWithSvc() {
        Toy.assertScores(
                train(DEFAULTS, Toy.FIFTEEN),
                2e-3,
                0.70171373,
                0.1517637,
                0.14652257,
                0.3964528,
                0.07938929,
                0.52415792);
        Toy.assertScores(
                train(new Parameters(10, OptionalDouble.of(0.01), false), Toy.FIFTEEN),
                2e-3,
                0.82278941,
                0.10789757,
                0.06931302,
                0.17154056,
                0.53126094,
                0.2971985);
    }

    @Test
    void trainingPrintsNothing() {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            train(DEFAULTS, Toy.FIFTEEN);
        } finally {
            System.setOut(original);
        }
        assertThat(printed.size()).isZero();
    }

    @Test
    void aGammaThatLeavesOnlyRoundingIsRefused() {
        assertThatThrownBy(() -> train(new Parameters(1, OptionalDouble.of(1e15), true), Toy.FIFTEEN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("far too large");
    }

    @Test
    void sizesPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> train(DEFAULTS, Toy.clouds(100_001, 1, 2, 1, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at most 100000 training windows");
        assertThatThrownBy(() -> train(DEFAULTS, Toy.clouds(1001, 1, 1001, 1, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at most 1000 classes");
    }

    private static TrainedClassifier train(Parameters parameters, Examples examples) {
        return Toy.train(new SupportVectorMachine(), parameters, examples);
    }
}
