package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TextFiles;

/**
 * A file that Rubric writes. Every such file goes through this class, so that none replaces an input, and none is left half
 * written: the content goes to a draft in the same folder, which then takes the file's place in one step.
 */
public final class OutputFile {
    private static final Pattern DISK_FULL =
            Pattern.compile("(?is).*(no space left|not enough space|quota exceeded).*");

    private final Path path;
    private final String role;

    /** Writes the bytes of a file. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Refuses, before any work is done, a path that cannot be written.
     *
     * @param role what the file is, as in {@code the report}
     */
    public OutputFile(Path path, String role) {
        this.path = path;
        this.role = role;
        Path folder = folderOf(path);
        if (Files.isDirectory(path)) {
            throw refusal("it is a folder");
        } else if (!Files.isDirectory(folder)) {
            throw refusal("there is no folder " + folder);
        } else if (!Files.isWritable(folder) || (Files.exists(path) && !Files.isWritable(path))) {
            throw refusal("permission denied");
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }

    public Path path() {
        return path;
    }

    /** Whether the other path leads to this file, by whatever name or link. */
    public boolean is(Path other) {
        try {
            return Files.exists(path) && Files.exists(other) && Files.isSameFile(path, other);
        } catch (IOException e) {
            throw TextFiles.unreadable(other, e);
        }
    }

    /** Refuses to take the place of a file that the command reads. */
    public void requireApartFrom(Path input) {
        if (is(input)) {
            throw refusal("it is an input of this run; give " + role + " another name");
        }
    }

    /** Refuses to replace any file. The advice says what the user can do about it. */
    public void requireNew(String advice) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new InvalidValueException(path + " exists already; " + advice);
        }
    }

    /** Writes text in UTF-8. */
    public void writeText(String text) {
        write(out -> out.write(text.getBytes(UTF_8)));
    }

    /** Writes the whole content, or fails and leaves any earlier file as it was. */
    public void write(Content content) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                // A pipe or a device must be written to, not replaced.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(path) ? path.toRealPath() : path, content);
            }
        } catch (IOException e) {
            throw refusal(cause(e));
        } catch (RuntimeException e) {
            // Libraries wrap a failure to write in exceptions of their own.
            throw Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .filter(IOException.class::isInstance)
                    .findFirst()
                    .<RuntimeException>map(failure -> refusal(cause((IOException) failure)))
                    .orElse(e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = folderOf(target).resolve(".rubric-" + UUID.randomUUID());
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                // Before the content, so that a private file's data is never open to others.
                copyPermissions(target, draft);
                content.writeTo(out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copyPermissions(Path old, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(old)) {
            PosixFileAttributes earlier = Files.readAttributes(old, PosixFileAttributes.class);
            try {
                view.setPermissions(earlier.permissions());
                view.setGroup(earlier.group());
                view.setOwner(earlier.owner());
            } catch (FileSystemException notAllowed) {
                // Only some users may give a file away, and some file systems have no permissions to keep.
            }
        }
    }

    private String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied; is it open in another program?";
        }
        String reason = String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
        return DISK_FULL.matcher(reason).matches()
                ? "the disk is full (" + reason + "); make room, or write to another disk"
                : reason;
    }

    /** An error that says that this file cannot be written, and why. */
    public InvalidValueException refusal(String cause) {
        return new InvalidValueException(role + " " + path + " cannot be written: " + cause);
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
