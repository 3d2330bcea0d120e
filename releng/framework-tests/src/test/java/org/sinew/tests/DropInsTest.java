package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.test.common.annotation.InjectService;
import org.sinew.api.Catalogue;
import org.sinew.api.PlugIns;
import org.sinew.api.PlugIns.Change;
import org.sinew.api.PlugIns.Outcome;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.Sinew;
import org.sinew.tests.plugin.Faulty;
import org.sinew.tests.plugin.LastValue;
import org.sinew.tests.plugin.Sulky;

class DropInsTest {
    private final BlockingQueue<Change> changes = new LinkedBlockingQueue<>();
    private Closeable watch = () -> {};
    private Path folder;

    @InjectService
    PlugIns plugIns;

    @InjectService
    Catalogue catalogue;

    @BeforeEach
    void nameTheFolder(@TempDir Path parent) {
        folder = parent.resolve("drop ins 100%");
    }

    @AfterEach
    void nothingElseWasSaidAndNothingStaysInstalled() throws IOException {
        watch.close();
        assertThat(changes).isEmpty();
        assertThat(FrameworkUtil.getBundle(getClass()).getBundleContext().getBundles())
                .noneMatch(bundle -> bundle.getSymbolicName().startsWith("acme."));
    }

    private static TestJar plugIn(String version) {
        return TestJar.bundle("acme.last", version).feature(LastValue.class, "last-value", "");
    }

    private static TestJar importing(String packages) {
        return plugIn("1").header("Import-Package", "org.sinew.api.feature," + packages);
    }

    private static TestJar faulty(Class<?> type, String id) {
        return TestJar.bundle("acme.faulty", "1").feature(type, id, "");
    }

    private static TestJar library(String version) {
        return TestJar.bundle("acme.library", version).header("Export-Package", "acme.library;version=" + version);
    }

    private void watch() {
        watch = plugIns.watch(folder, changes::add);
    }

    private Path drop(String name, byte[] bytes) throws IOException {
        return Files.write(Files.createDirectories(folder).resolve(name), bytes);
    }

    private String expect(String jar, Outcome outcome) throws InterruptedException {
        Change change = changes.poll(20, TimeUnit.SECONDS);
        assertThat(change)
                .isNotNull()
                .extracting(Change::jar, Change::outcome)
                .as("%s", change)
                .containsExactly(folder.resolve(jar), outcome);
        return change.reason();
    }

    private List<String> ids() {
        return Sinew.of(catalogue).components().stream().map(ComponentInfo::id).toList();
    }

    @Test
    void jarsThatAreThereRunBeforeWatchReturns() throws Exception {
        drop("last.JAR", plugIn("1").bytes());
        drop("README.txt", new byte[] {'x'});
        drop("._last.jar", new byte[] {'x'});
        watch();

        assertThat(ids()).contains("last-value");
        assertThat(expect("last.JAR", Outcome.INSTALLED)).isEqualTo("acme.last 1.0.0");
    }

    @Test
    void jarIsInstalledUpdatedAndRemovedInAFolderThatComesLater() throws Exception {
        watch();
        Path jar = drop("last.jar", plugIn("1").bytes());
        expect("last.jar", Outcome.INSTALLED);

        drop("last.jar", plugIn("2").bytes());
        assertThat(expect("last.jar", Outcome.UPDATED)).isEqualTo("acme.last 2.0.0");
        assertThat(catalogue.components())
                .map(component -> FrameworkUtil.getBundle(component.getClass()))
                .filteredOn(bundle -> bundle.getSymbolicName().equals("acme.last"))
                .singleElement()
                .matches(bundle -> bundle.getVersion().getMajor() == 2);

        Files.delete(jar);
        Files.delete(folder);
        expect("last.jar", Outcome.REMOVED);
        assertThat(ids()).doesNotContain("last-value");
    }

    @Test
    void halfCopiedJarIsWaitedForWhileTheOldOneRuns() throws Exception {
        drop("last.jar", plugIn("1").bytes());
        watch();
        expect("last.jar", Outcome.INSTALLED);

        byte[] whole = plugIn("2").bytes();
        for (int length : new int[] {0, 1, whole.length / 2, whole.length - 1}) {
            drop("last.jar", Arrays.copyOf(whole, length));
            assertThat(changes.poll(400, TimeUnit.MILLISECONDS)).isNull();
            assertThat(ids()).contains("last-value");
        }
        drop("last.jar", whole);
        expect("last.jar", Outcome.UPDATED);
    }

    @Test
    void jarThatWasCutOffLongAgoIsExplained() throws Exception {
        Files.setLastModifiedTime(
                drop("last.jar", Arrays.copyOf(plugIn("1").bytes(), 300)),
                FileTime.from(Instant.now().minusSeconds(60)));
        watch();

        assertThat(expect("last.jar", Outcome.FAILED)).isEqualTo("it is cut off or damaged; copy or download it again");
    }

    @Test
    void fileInPlaceOfTheFolderIsExplained() throws Exception {
        Files.write(folder, plugIn("1").bytes());
        watch();

        assertThat(expect("", Outcome.FAILED)).startsWith("it is not a folder");
        assertThat(changes.poll(300, TimeUnit.MILLISECONDS)).isNull();
    }

    @Test
    void plugInFollowsTheLibraryThatItNeeds() throws Exception {
        drop("a.jar", importing("org.sinew.api,acme.library;version=\"[2,3)\"").bytes());
        watch();
        assertThat(expect("a.jar", Outcome.FAILED))
                .startsWith(
                        "it needs the package acme.library (at least 2.0.0 and below 3.0.0), which is not installed");

        drop("b.jar", library("1.5").bytes());
        assertThat(expect("a.jar", Outcome.FAILED))
                .endsWith("but b.jar has 1.5.0; add a fitting version to the folder");
        expect("b.jar", Outcome.INSTALLED);

        drop("b.jar", library("2.1").bytes());
        expect("a.jar", Outcome.INSTALLED);
        expect("b.jar", Outcome.UPDATED);

        drop("b.jar", library("2.2").bytes());
        expect("b.jar", Outcome.UPDATED);
        assertThat(ids()).contains("last-value");

        Files.delete(folder.resolve("b.jar"));
        expect("b.jar", Outcome.REMOVED);
        expect("a.jar", Outcome.FAILED);
        assertThat(ids()).doesNotContain("last-value");
    }

    @ParameterizedTest
    @CsvSource({"a.jar, b.jar", "b.jar, a.jar"})
    void jarsThatComeTogetherFindEachOtherInAnyOrder(String plugIn, String library) throws Exception {
        drop(plugIn, importing("org.sinew.api,acme.library").bytes());
        drop(library, library("1").bytes());
        watch();

        expect("a.jar", Outcome.INSTALLED);
        expect("b.jar", Outcome.INSTALLED);
    }

    @Test
    void faultInALibraryIsBlamedOnTheLibrary() throws Exception {
        drop("a.jar", importing("org.sinew.api,acme.library").bytes());
        drop("b.jar", library("1").header("Require-Bundle", "acme.base").bytes());
        watch();

        assertThat(expect("a.jar", Outcome.FAILED)).isEqualTo("it needs b.jar, which cannot start; mend that first");
        assertThat(expect("b.jar", Outcome.FAILED)).startsWith("it needs the bundle acme.base, which is not installed");
    }

    @Test
    void duplicateTakesOverWhenTheFirstIsRemoved() throws Exception {
        Path first = drop("last-1.jar", plugIn("1").bytes());
        drop("last-2.jar", plugIn("2").bytes());
        watch();
        expect("last-1.jar", Outcome.INSTALLED);
        assertThat(expect("last-2.jar", Outcome.FAILED))
                .isEqualTo("last-1.jar already holds acme.last 1.0.0; remove one of the two jars");

        Files.delete(first);
        expect("last-1.jar", Outcome.REMOVED);
        expect("last-2.jar", Outcome.INSTALLED);
    }

    @Test
    void higherRankingStandsInForABuiltInComponent() throws Exception {
        drop(
                "mean.jar",
                TestJar.bundle("acme.mean", "1")
                        .feature(
                                Faulty.Mean.class,
                                "mean",
                                "<property name='service.ranking' type='Integer' value='1'/>")
                        .bytes());
        watch();

        expect("mean.jar", Outcome.INSTALLED);
        assertThat(catalogue.components().get(0).getClass().getName()).isEqualTo(Faulty.Mean.class.getName());
    }

    static Stream<Arguments> faults() throws IOException {
        int newer = Runtime.version().feature() + 1;
        String tooNew = "built for Java " + newer + ", but Sinew runs on Java " + (newer - 1);
        return Stream.of(
                Arguments.of("it is not a jar", "<html>Not found</html>".getBytes(StandardCharsets.UTF_8)),
                fault("a plain jar, not an OSGi bundle", new TestJar().with(LastValue.class)),
                fault("its manifest is wrong", plugIn("one")),
                fault("its manifest is wrong", importing("org.sinew.api,org.sinew.api")),
                fault(
                        tooNew,
                        plugIn("1")
                                .header(
                                        "Require-Capability",
                                        "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=" + newer + "))\"")),
                fault(tooNew, faulty(Faulty.Mean.class, "faulty").forJava(newer)),
                fault("Sinew already holds org.sinew.api", TestJar.bundle("org.sinew.api", "9")),
                fault(
                        "the package org.sinew.api (at least 9.0.0 and below 10.0.0), but Sinew has 1.",
                        importing("org.sinew.api;version=\"[9,10)\"")),
                fault("against Sinew's API alone", importing("org.sinew.engine.internal.run")),
                fault("no native code for", plugIn("1").header("Bundle-NativeCode", "component.xml;osname=Plan9")),
                fault(
                        "its activator failed: java.lang.IllegalStateException: no licence key",
                        TestJar.bundle("acme.sulky", "1")
                                .with(Sulky.class)
                                .header("Import-Package", "org.osgi.framework")
                                .header("Bundle-Activator", Sulky.class.getName())),
                fault(
                        "cannot be made: java.lang.IllegalStateException: no calibration file",
                        faulty(Faulty.Throwing.class, "faulty")),
                fault("public constructor without arguments", faulty(Faulty.Demanding.class, "faulty")),
                fault(
                        "the class org.sinew.tests.plugin.LastValue is neither in the jar nor imported",
                        faulty(Faulty.Needy.class, "faulty")),
                fault("has the id 'mean', which Sinew already uses", faulty(Faulty.Mean.class, "mean")),
                fault("has no id; mark it with @Describe", faulty(Faulty.Undescribed.class, "")),
                fault("lacks Sinew's @Describe", faulty(Faulty.Undescribed.class, "faulty")),
                fault(
                        "needs the service acme.Radio",
                        TestJar.bundle("acme.last", "1")
                                .feature(
                                        LastValue.class,
                                        "last-value",
                                        "<reference name='radio' interface='acme.Radio'/>")),
                fault(
                        "descriptions of its components are missing",
                        plugIn("1").header("Service-Component", "absent.xml")),
                fault("it has no components", TestJar.bundle("acme.empty", "1").with(LastValue.class)));
    }

    private static Arguments fault(String words, TestJar jar) throws IOException {
        return Arguments.of(words, jar.bytes());
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("faults")
    void faultIsExplainedOnceAndHarmsNothing(String words, byte[] jar) throws Exception {
        List<String> before = ids();
        drop("bad.jar", jar);
        watch();
        assertThat(expect("bad.jar", Outcome.FAILED)).contains(words, "; ").doesNotContain("\n");
        assertThat(ids()).isEqualTo(before);

        // Any change has the faulty jar tried again.
        drop("other.jar", library("1").bytes());
        expect("other.jar", Outcome.INSTALLED);

        drop("bad.jar", plugIn("1").bytes());
        expect("bad.jar", Outcome.INSTALLED);
    }
}
