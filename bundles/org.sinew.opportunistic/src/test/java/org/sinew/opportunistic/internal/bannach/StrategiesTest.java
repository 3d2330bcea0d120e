package org.sinew.opportunistic.internal.bannach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Decision;
import org.sinew.engine.DataSet;
import org.sinew.engine.Integration;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/** A forest on a wrist that often confuses sitting with standing, and a thigh that never does. The data is made up. */
class StrategiesTest {

    private static final Sinew SINEW = Sinew.onClassPath();
    private static final List<String> ACTIVITIES = List.of("sitting", "standing", "walking");
    private static final double[] WRIST = {0, 1.5, 10};
    private static final double[] THIGH = {0, 30, 15};

    @TempDir
    static Path folder;

    private static Model model;

    @BeforeAll
    static void train() throws IOException {
        Chain chain = Chains.with(Chains.with(SINEW.preset("forest"), "window.length=1s"), "classifier.trees=30");
        // The methods take scores for class shares, which those of a fully grown forest on one feature are not.
        chain = Chains.with(chain, "classifier.min-leaf-size=30");
        model = SINEW.train(Chains.with(chain, "features.features=mean"), recording("training", 1, false));
    }

    /** 450 windows of five samples, with noise that stays through a window. */
    private static DataSet recording(String name, long seed, boolean thigh) throws IOException {
        Random random = new Random(seed);
        StringBuilder table = new StringBuilder("time,label,wrist_acc_x" + (thigh ? ",thigh_acc_x\n" : "\n"));
        for (int window = 0; window < 450; window++) {
            String values = ACTIVITIES.get(window % 3) + "," + (WRIST[window % 3] + random.nextGaussian())
                    + (thigh ? "," + (THIGH[window % 3] + random.nextGaussian()) : "");
            for (int sample = 0; sample < 5; sample++) {
                table.append((5 * window + sample) / 5.0)
                        .append(',')
                        .append(values)
                        .append('\n');
            }
        }
        return SINEW.read(Files.writeString(folder.resolve(name + ".csv"), table));
    }

    private static List<Decision> decisions(Model any, DataSet data) {
        List<Decision> decisions = new ArrayList<>();
        SINEW.predict(any, data, (recording, decision) -> decisions.add(decision));
        return decisions;
    }

    private static double accuracy(List<Decision> decisions) {
        return IntStream.range(0, decisions.size())
                        .filter(i -> decisions.get(i).activity().equals(ACTIVITIES.get(i % 3)))
                        .count()
                / 450.0;
    }

    private static Integration integrate(String strategy, Map<String, String> parameters) throws IOException {
        return SINEW.integrate(
                model,
                recording("both", 2, true),
                NewcomerOptions.DEFAULT.withStrategy(strategy, parameters).withQuestions(10));
    }

    /** The tree learns mostly from the model's decisions here, and so is no better than the model. */
    @ParameterizedTest
    @CsvSource({"label-inferring, 0.97", "similarity-search, 0.97", "few-labels-tree, 0.75", "gaussian-mixture, 0.97"})
    void theGrownModelRecognisesAndSurvivesSavingAndLoading(String strategy, double least) throws IOException {
        DataSet test = recording("test", 3, true);

        Integration integration = integrate(strategy, Map.of());

        assertThat(integration.newcomers())
                .singleElement()
                .satisfies(status ->
                        assertThat(status.phase()).as(status.toString()).isEqualTo(NewcomerStatus.Phase.ADOPTED));
        List<Decision> grown = decisions(integration.model(), test);
        assertThat(accuracy(decisions(model, test))).isLessThan(0.87);
        assertThat(accuracy(grown)).isGreaterThan(least);
        Path file = folder.resolve(strategy + ".model");
        integration.model().save(file);
        assertThat(decisions(Model.load(file), test)).usingRecursiveComparison().isEqualTo(grown);
    }

    @Test
    void aBaselineThatMayUseOnlyAnswersSaysThatItHasNone() throws IOException {
        assertThat(integrate("few-labels-tree", Map.of("labels", "0"))
                        .newcomers()
                        .toString())
                .contains("declined", "needs labels for two activities");
    }
}
