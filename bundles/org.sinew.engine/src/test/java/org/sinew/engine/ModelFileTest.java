package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.model.Setting;

class ModelFileTest {
    private static final Rig RIG = new Rig();
    private static final Path FIXTURE = Path.of("src/test/resources/version-1.model");

    @TempDir
    Path folder;

    static Stream<String> classifiers() {
        return RIG.sinew.components().stream()
                .filter(info -> info.kind().equals("classifier"))
                .map(ComponentInfo::id);
    }

    @ParameterizedTest
    @MethodSource("classifiers")
    void savedModelPredictsExactlyWhatTheTrainedOneDid(String classifier) throws IOException {
        Model trained = RIG.sinew.train(Rig.chain(Rig.joined(classifier)), RIG.three(Wearer::noisy));
        trained.save(folder.resolve("first.model"));
        Model loaded = Model.load(folder.resolve("first.model"));
        loaded.save(folder.resolve("second.model"));

        DataSet test = RIG.data(new Wearer(4).noisy(), new Wearer(5).noisy().away(Rig.HIP, 5, 25));
        assertThat(RIG.predict(loaded, test)).hasSize(60).isEqualTo(RIG.predict(trained, test));
        assertThat(loaded.provenance()).isEqualTo(trained.provenance());
        assertThat(folder.resolve("second.model")).hasSameBinaryContentAs(folder.resolve("first.model"));
    }

    /** The fixture has a node for every classifier of the format's first version, named after its type. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "knn",
                "naive-bayes",
                "nearest-centroid",
                "lda",
                "qda",
                "c45",
                "random-forest",
                "extra-trees",
                "svm"
            })
    void versionOneOpensWhole(String node) {
        Model model = Model.load(FIXTURE);

        assertThat(model.sensors()).containsExactly(Rig.HIP, Rig.WRIST);
        assertThat(model.provenance().subjects()).containsExactly("s1", "s2", "s3");
        assertThat(RIG.decisions(model.upTo(node), new Wearer(4)))
                .filteredOn(decision -> decision.activity()
                        .equals(Rig.ACTIVITIES.get((int) (decision.span().start() / Rig.SECOND / 20))))
                .hasSizeBetween(27, 30);
    }

    /** This fixture has every fusion and smoother that learns, and the robust classifier. */
    @ParameterizedTest
    @ValueSource(strings = {"hwc", "swnc", "hierarchical-decision", "hmm-smoother", "robust-classifier"})
    void fusionsOfVersionOneOpenWhole(String node) {
        Model model = Model.load(FIXTURE.resolveSibling("version-1-fusion.model"));

        assertThat(RIG.decisions(model.upTo(node), new Wearer(4)))
                .filteredOn(decision -> decision.activity()
                        .equals(Rig.ACTIVITIES.get((int) (decision.span().start() / Rig.SECOND / 20))))
                .hasSizeBetween(27, 30);
    }

    @Test
    void modelHoldsTheDefaultsThatItWasTrainedWith() {
        Model model = RIG.sinew.train(Rig.chain(Rig.VOTING), RIG.data(new Wearer(1)));

        assertThat(model.chain().getNodes().get(3).getSettings())
                .extracting(Setting::getName)
                .contains("k");
    }

    @Test
    void modelFromANewerVersionIsRefused() throws IOException {
        Path newer = Files.copy(FIXTURE, folder.resolve("newer.model"));
        try (FileSystem zip = FileSystems.newFileSystem(newer)) {
            Files.writeString(zip.getPath("model.json"), "{\"novelty\": [], \"version\": 2}");
        }

        assertThatThrownBy(() -> Model.load(newer))
                .isInstanceOf(BadInputException.class)
                .hasMessage(newer + " has model format version 2, but this Sinew reads up to 1; use a newer Sinew");
    }

    @Test
    void modelWhosePlugInIsAbsentOpensButSaysWhatItNeeds() {
        Model model = Model.load(FIXTURE);

        assertThatThrownBy(() -> Sinew.of(List::of).findings(model))
                .hasMessageContaining("there is no node type 'source'");
    }

    @Property(seed = "1")
    void truncatedModelIsRefused(@ForAll @IntRange(min = 1, max = 1_000_000) int length) throws IOException {
        byte[] bytes = Files.readAllBytes(FIXTURE);

        assertThatThrownBy(() -> load(Arrays.copyOf(bytes, 1 + length % (bytes.length - 1))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is truncated or damaged");
    }

    @Property(seed = "2")
    void damagedModelIsRefusedOrUnchanged(@ForAll @IntRange(max = 1_000_000) int place, @ForAll byte damage)
            throws IOException {
        byte[] bytes = Files.readAllBytes(FIXTURE);
        bytes[place % bytes.length] = damage;
        try {
            assertThat(load(bytes).trained().learned())
                    .isEqualTo(Model.load(FIXTURE).trained().learned());
        } catch (BadInputException e) {
            assertThat(e).hasMessageContaining(".model ");
        }
    }

    private static Model load(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("damaged", ".model"), bytes);
        try {
            return Model.load(file);
        } finally {
            Files.delete(file);
        }
    }
}
