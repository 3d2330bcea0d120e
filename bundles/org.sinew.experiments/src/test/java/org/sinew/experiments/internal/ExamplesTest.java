package org.sinew.experiments.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Event;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Session;
import org.sinew.engine.SessionOptions;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;

/** The thesis's cases, on simulated input. */
class ExamplesTest {
    private final Sinew sinew = Sinew.onClassPath().withMonitor(warning -> {});

    private Chain example(String name) {
        return sinew.chain("../../releng/product/examples/" + name + ".chain");
    }

    @ParameterizedTest
    @CsvSource({"kitchen, knn", "walking-habits, knn", "parking, similarity-spotter", "parking, dtw-spotter"})
    void recognisesANewPerson(String name, String type) {
        Chain chain = example(name);
        chain.getNodes().stream()
                .filter(node -> node.getId().matches("search|classifier"))
                .forEach(node -> node.setType(type));

        Evaluation result = sinew.evaluate(
                chain,
                sinew.read("sim:?subjects=2&scene=" + name, Map.of()),
                sinew.read("sim:?subjects=1&first-subject=3&scene=" + name, Map.of()));

        assertThat(result.pooled().macroF1()).isGreaterThan(0.8);
    }

    @Test
    void hospitalGesturesBecomeCommandsAndConsultations() throws IOException, InterruptedException {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        try (Session session = sinew.start(example("hospital"), SessionOptions.DEFAULT, decision -> {})) {
            List.of("commands", "visits")
                    .forEach(node -> session.watch(node, output -> seen.add(((Event) output.packet()).name())));
            session.attach("", "sim:?scene=hospital&speed=200");
            for (int tries = 0; tries < 600 && seen.size() < 5; tries++) {
                session.await(Duration.ofMillis(100));
            }
        }

        assertThat(seen).containsExactlyInAnyOrder("open", "close", "next", "previous", "consultation");
    }
}
