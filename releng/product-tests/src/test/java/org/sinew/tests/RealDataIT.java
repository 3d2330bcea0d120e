package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Product.sinew;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.testkit.RealData;

/** Every command here runs with a heap of 512 MB. */
class RealDataIT {
    @TempDir
    Path folder;

    @Test
    void forestRecognisesDsadsBySubject() throws IOException {
        Product.Result result =
                sinew(folder, "evaluate forest --json", RealData.folder("dsads").toAbsolutePath());

        assertThat(result.number("windows")).isEqualTo(9120);
        assertThat(result.number("accuracy")).isGreaterThanOrEqualTo(0.94);
    }

    @Test
    void forestRecognisesActRecTutGesturesBySubject() throws IOException {
        Product.Result result = sinew(
                folder,
                "evaluate forest --set window.length=1s --set window.overlap=0.5 --json",
                RealData.folder("actrectut/gesture").toAbsolutePath());

        assertThat(result.number("weightedF1")).isGreaterThanOrEqualTo(0.59);
    }

    @Test
    void hwcOnDsadsIsWithinThreePointsOfAnIndependentImplementation() throws IOException {
        Product.Result result =
                sinew(folder, "evaluate hwc --json", RealData.folder("dsads").toAbsolutePath());

        assertThat(result.number("accuracy")).isCloseTo(0.762, within(0.03));
    }

    @Test
    void robustKeepsUpWithForestOnActRecTutGesturesWithEverySensorRotated() throws IOException {
        Product.Result result = sinew(
                folder,
                "evaluate robust --set window.length=1s --set window.overlap=0.5 --disturb rotate:sensors=all --json",
                RealData.folder("actrectut/gesture").toAbsolutePath());

        assertThat(result.number("weightedF1")).isGreaterThanOrEqualTo(0.59);
    }
}
