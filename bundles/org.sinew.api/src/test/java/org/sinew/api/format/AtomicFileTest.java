package org.sinew.api.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.BadInputException;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void failureLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("cannot write " + file + ": No space left on device");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void successReplacesTheFile() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");

        AtomicFile.write(file, out -> out.write('n'));

        assertThat(file).hasContent("n");
    }

    @Test
    void missingFolderIsNamed() {
        assertThatThrownBy(() -> AtomicFile.check(folder.resolve("nowhere/out.csv")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nowhere does not exist");
    }
}
