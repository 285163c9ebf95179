package org.rubric.toolkit.report;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.UUID;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TextFiles;

/** Where a report goes. It is written whole or not at all. */
public final class ReportFile {
    private final Path path;
    private final boolean isWorkbook;

    /** Refuses, before any work is done, a path that cannot take a report. */
    public ReportFile(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        this.path = path;
        this.isWorkbook = name.endsWith(".xlsx");
        if (!isWorkbook && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw refusal("its name must end in .html or .xlsx");
        } else if (Files.isDirectory(path)) {
            throw refusal("it is a folder");
        } else if (!Files.isDirectory(folder())) {
            throw refusal("there is no folder " + folder());
        } else if (!Files.isWritable(folder())) {
            throw refusal("permission denied");
        }
    }

    private Path folder() {
        return requireNonNull(path.toAbsolutePath().getParent());
    }

    /** Whether a file that lies among the data is only this report, from an earlier run. */
    public boolean isEarlier(Path file) {
        return is(file) && (!isWorkbook || ExcelReport.isOwn(file));
    }

    /** Refuses to take the place of an input, under whatever name or link. */
    public void requireApartFrom(Path input) {
        if (is(input)) {
            throw refusal("it is an input of this run; give the report another name");
        }
    }

    private boolean is(Path other) {
        try {
            return Files.exists(path) && Files.exists(other) && Files.isSameFile(path, other);
        } catch (IOException e) {
            throw TextFiles.unreadable(other, e);
        }
    }

    public void write(Document contents) {
        Path draft = folder().resolve(".rubric-" + UUID.randomUUID());
        draft.toFile().deleteOnExit();
        try {
            try {
                writeTo(draft, contents);
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (UncheckedIOException e) {
            throw refusal(String.valueOf(requireNonNull(e.getCause()).getMessage()));
        } catch (AccessDeniedException e) {
            throw refusal("permission denied; is it open in another program?");
        } catch (IOException e) {
            throw refusal(
                    String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage()));
        }
    }

    private void writeTo(Path draft, Document contents) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
            if (isWorkbook) {
                new ExcelReport(contents).write(out);
            } else {
                HtmlReport.write(contents, out);
            }
        }
    }

    private InvalidValueException refusal(String cause) {
        return new InvalidValueException("the report " + path + " cannot be written: " + cause);
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
