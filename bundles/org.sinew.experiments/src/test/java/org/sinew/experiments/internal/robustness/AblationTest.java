package org.sinew.experiments.internal.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sinew.engine.DataSet;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;

class AblationTest {
    @Test
    void everyPartHasARowAndRobustBearsRotationBetterThanForest() {
        Sinew sinew = Sinew.onClassPath();
        DataSet data = sinew.read("sim:?subjects=2&duration=4min&rate=20&sensors=torso,right-leg", Map.of());

        Report.Table table = sinew.experiment("ablation", data, Map.of())
                .sections()
                .get(0)
                .tables()
                .get(0);

        assertThat(table.measures())
                .extracting(Report.Measure::name)
                .containsExactly("undisturbed", "rotated", "clipped", "swapped");
        assertThat(table.rows())
                .extracting(row -> row.labels().get(0))
                .containsExactly(
                        "forest",
                        "robust",
                        "without orientation",
                        "without health",
                        "without placement",
                        "without joint");
        assertThat(table.rows().get(1).values().get(1))
                .isGreaterThan(table.rows().get(0).values().get(1));
        List<Double> invariant = table.rows().get(2).values();
        assertThat(invariant.get(1)).isCloseTo(invariant.get(0), within(0.1));
    }
}
