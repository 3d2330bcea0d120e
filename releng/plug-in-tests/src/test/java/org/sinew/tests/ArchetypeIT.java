package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/plug-ins.md from an empty folder to samples on the console. */
class ArchetypeIT {
    private static final Path CHECKOUT = Path.of(System.getProperty("sinew.checkout"));
    private static final String VERSION = System.getProperty("sinew.version");
    private static final boolean WINDOWS = File.separatorChar == '\\';

    @TempDir
    Path folder;

    @Test
    void generatedProjectBuildsAndItsDriverDeliversSamples() throws Exception {
        Path project = folder.resolve("acme-band");
        try (LocalRepository repository =
                new LocalRepository(folder.resolve("repository"), Path.of(System.getProperty("maven.repository")))) {
            repository.install(CHECKOUT, "sinew-parent", VERSION);
            repository.install(CHECKOUT.resolve("releng/archetype"), "sinew-driver-archetype", VERSION);
            for (String module : List.of(
                    "target-platform", "releng", "bundles", "bundles/org.sinew.api", "bundles/org.sinew.testkit")) {
                repository.install(
                        CHECKOUT.resolve(module), Path.of(module).getFileName().toString(), VERSION);
            }

            maven(
                    folder,
                    repository,
                    "org.apache.maven.plugins:maven-archetype-plugin:" + System.getProperty("archetype.version")
                            + ":generate",
                    "-DarchetypeCatalog=local",
                    "-DarchetypeGroupId=org.sinew",
                    "-DarchetypeArtifactId=sinew-driver-archetype",
                    "-DarchetypeVersion=" + VERSION,
                    "-DgroupId=com.example.band",
                    "-DartifactId=acme-band",
                    "-Dscheme=band");
            assertThat(maven(project, repository, "verify"))
                    .containsPattern("Tests run: [1-9]\\d+, Failures: 0, Errors: 0, Skipped: 0")
                    .doesNotContain("[WARNING]");
        }
        assertThat(project.resolve("README.md"))
                .content()
                .contains("wrist=band:")
                .doesNotContain("${");
        assertThat(project.resolve("src/main/java/com/example/band/internal/Driver.java"))
                .content()
                .doesNotContain("Example", "example:");

        Path dropins = Files.createDirectory(folder.resolve("dropins"));
        Files.copy(project.resolve("target/acme-band.jar"), dropins.resolve("acme-band.jar"));
        Path product = CHECKOUT.resolve("releng/product/target/sinew");
        List<String> command = new ArrayList<>(
                WINDOWS
                        ? List.of(product.resolve("sinew.cmd").toString())
                        : List.of("sh", product.resolve("sinew").toString()));
        command.addAll(List.of(
                "run",
                "--dropins",
                dropins.toString(),
                "--sensor",
                "wrist=band:",
                "--output",
                "console:?encoder=jsonl",
                "--duration",
                "3s"));
        List<String> lines = run(folder, command).lines().toList();

        assertThat(JSON.std.mapFrom(lines.get(0))).containsEntry("type", "sensor");
        assertThat(lines.subList(1, lines.size()))
                .hasSizeGreaterThan(20)
                .allSatisfy(line -> assertThat(JSON.std.mapFrom(line))
                        .containsEntry("sensor", "wrist")
                        .hasEntrySatisfying(
                                "values",
                                values -> assertThat(values.toString()).endsWith(", 0.0, 9.80665]")));
    }

    private String maven(Path directory, LocalRepository repository, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", WINDOWS ? "mvn.cmd" : "mvn")
                        .toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + repository.root()));
        command.addAll(List.of(arguments));
        return run(directory, command);
    }

    /** Standard output, once it is certain that the command succeeded. */
    private String run(Path directory, List<String> command) throws Exception {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // Maven's script tells its children where the checkout is.
        builder.environment()
                .keySet()
                .removeAll(Set.of("MAVEN_PROJECTBASEDIR", "MAVEN_BASEDIR", "MAVEN_CMD_LINE_ARGS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, ours) -> own + " " + ours);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as("%s%n%s%s", command, Files.readString(out), Files.readString(err))
                .isZero();
        return Files.readString(out);
    }
}
