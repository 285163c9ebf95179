package org.rubric.workbench.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.report.OutputFile;

/** The private temporary folder for dropped files and copies of examples. Closing it deletes them. */
public final class ScratchFolder implements AutoCloseable {
    private static final Pattern BATCH = Pattern.compile("[a-z0-9-]{1,40}");
    private static final Pattern FILE_NAME = Pattern.compile("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]{0,199}");
    private static final int BUFFER = 1 << 16;
    private static final long MEGABYTE = 1_000_000;

    private final long limit;
    private @Nullable Path root;
    private long received;
    private boolean isClosed;

    /** Takes the most bytes that may be dropped, in all. */
    public ScratchFolder(long limit) {
        this.limit = limit;
    }

    /** Refuses a name that could lead out of a folder. */
    public static String requireFileName(String name) {
        if (!FILE_NAME.matcher(name).matches()) {
            throw new InvalidValueException(InvalidValueException.quote(name) + " cannot be the name of a file");
        }
        return name;
    }

    /** The folder of the files that were dropped together. */
    public synchronized Path folder(String batch) {
        if (isClosed || !BATCH.matcher(batch).matches()) {
            throw new InvalidValueException("there is no such set of dropped files");
        }
        try {
            root = root == null ? Files.createTempDirectory("rubric-workbench") : root;
            return Files.createDirectories(root.resolve(batch));
        } catch (IOException e) {
            throw new InvalidValueException("a temporary folder cannot be made: " + e.getMessage());
        }
    }

    public Path newFolder() {
        return folder(UUID.randomUUID().toString());
    }

    /** Stores a dropped file, or nothing if it would pass the limit. */
    public void receive(String batch, String name, InputStream content) {
        OutputFile file = new OutputFile(folder(batch).resolve(requireFileName(name)), "the dropped file");
        file.write(out -> {
            byte[] buffer = new byte[BUFFER];
            long size = 0;
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                size += count;
                requireRoom(name, size);
                out.write(buffer, 0, count);
            }
            countReceived(size);
        });
    }

    /** Refuses a file that would pass the limit. */
    public synchronized void requireRoom(String name, long size) {
        if (received + size > limit) {
            throw new InvalidValueException(name + " is too large: dropped files may have " + limit / MEGABYTE
                    + " MB in all. Name it on the command line instead, as in rubric workbench RULES DATA");
        }
    }

    private synchronized void countReceived(long size) {
        received += size;
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        if (root != null) {
            delete(root);
            root = null;
        }
    }

    /** Deletes a folder with all that it holds. */
    public static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw new InvalidValueException("the temporary folder " + folder + " cannot be deleted: " + e.getMessage());
        }
    }
}
