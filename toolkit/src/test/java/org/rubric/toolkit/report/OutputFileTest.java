package org.rubric.toolkit.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    private Path old() throws IOException {
        return Files.writeString(folder.resolve("out.txt"), "old");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoDraftAndNamesAFullDisk() throws IOException {
        Path path = old();
        assertThatThrownBy(() -> new OutputFile(path, "the study").write(out -> {
                    out.write(new byte[100_000]);
                    throw new IllegalStateException(new IOException("No space left on device"));
                }))
                .hasMessageStartingWith("the study " + path + " cannot be written: the disk is full");
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.txt");
    }

    @Test
    void aFailedWriteOfANewFileLeavesNothing() {
        assertThatThrownBy(() -> new OutputFile(folder.resolve("new.txt"), "the study").write(out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("File too large");
                }))
                .hasMessageEndingWith("File too large");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theOldFilesPermissionsAndTheLinksToItAreKept() throws IOException {
        Path path = Files.setPosixFilePermissions(old(), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), path);
        new OutputFile(link, "the report").writeText("new");
        assertThat(link).isSymbolicLink();
        assertThat(path).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void anInputIsRefusedUnderAnotherName() throws IOException {
        Path input = old();
        OutputFile file = new OutputFile(Files.createLink(folder.resolve("same.txt"), input), "the report");
        assertThatThrownBy(() -> file.requireApartFrom(input)).hasMessageContaining("it is an input of this run");
    }
}
