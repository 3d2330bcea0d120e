package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OutlineTest {
    private final Sinew sinew = new Rig().sinew;

    @Test
    void everyFaultIsFoundWithItsNodeAndNoneIsInvented() {
        Outline outline = sinew.outline(Rig.chain("""
                {'id': 'sensors', 'type': 'source'},
                {'id': 'gone', 'type': 'acme-filter', 'from': 'sensors'},
                {'id': 'window', 'type': 'sliding-window', 'from': 'gone', 'parameters': {'overlap': 2}},
                {'id': 'features', 'type': 'features', 'from': 'window'},
                {'id': 'loose', 'type': 'knn'},
                {'id': 'wrong', 'type': 'knn', 'from': 'sensors'},
                {'id': 'a', 'type': 'jerk', 'from': 'b'},
                {'id': 'b', 'type': 'jerk', 'from': 'a'}
                """));

        assertThat(outline.problems())
                .extracting(Outline.Problem::node)
                .containsExactly("gone", "window", "loose", "wrong", "a");
        assertThat(outline.problems().get(1).message()).startsWith("parameter 'overlap': 2 is above");
        assertThat(outline.problems().get(4).message()).startsWith("the wires form a cycle");
        assertThat(outline.perSensor()).containsExactlyInAnyOrder("sensors", "gone", "window", "features", "wrong");
    }

    @Test
    void lanesEndAtTheJoinAndALaneThatDecidesAloneIsAWarning() {
        assertThat(sinew.outline(Rig.chain(Rig.joined("knn"))))
                .isEqualTo(new Outline(List.of(), Set.of("sensors", "window", "features")));
        assertThat(sinew.outline(Rig.chain(Rig.FRONT + "{'id': 'alone', 'type': 'knn', 'from': 'features'}"))
                        .problems())
                .singleElement()
                .matches(problem -> problem.node().equals("alone") && !problem.fatal());
    }
}
