package org.sinew.engine.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Span;

class LabelTrackTest {
    @ParameterizedTest
    @CsvSource({"0, 10, ''", "8, 20, walk", "15, 25, walk", "16, 25, sit", "12, 34, walk", "99, 99, walk"})
    void windowTakesTheLabelThatCoversMostOfIt(long start, long end, String label) {
        LabelTrack track = new LabelTrack();
        track.add(10, "walk");
        track.add(20, "sit");
        track.add(30, "walk");

        assertThat(track.of(new Span(start, end))).isEqualTo(label);
    }
}
