package org.sinew.fusion.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Step;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class FeatureJoinTest {
    @Test
    void absentSensorLeavesMissingValuesInItsOwnColumns() {
        List<Input> inputs = List.of(
                new Input("hip", List.of(), new Schema.Features(List.of("a", "b"))),
                new Input("wrist", List.of(), new Schema.Features(List.of("a"))));
        Step.Ready step = (Step.Ready) new FeatureJoin().plan(inputs, TestContext.empty());
        FeatureVector wrist = new FeatureVector(new Span(0, 5, List.of("wrist")), new double[] {7});

        FeatureVector joined = (FeatureVector)
                Blocks.run(step.starter(), List.of(new Delivery(null, wrist))).get(0);

        assertThat(step.output()).isEqualTo(new Schema.Features(List.of("hip.a", "hip.b", "wrist.a")));
        assertThat(joined.values()).containsExactly(Double.NaN, Double.NaN, 7);
        assertThat(joined.span().sensors()).containsExactly("wrist");
    }
}
