package org.rubric.launcher.jvm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of one cache, which differ in their endings: the cache ({@code .aot}), its checksum ({@code .sum}), a mark
 * of the last attempt to make it ({@code .claim}), and the folder in which that is done ({@code .work}).
 */
final class CacheFiles {
    /** Longer than any attempt takes. Until it has passed there is no other, so a cache that always fails costs little. */
    private static final Duration PAUSE = Duration.ofMinutes(10);

    /** How many caches stay, of all versions of Rubric and of Java. */
    private static final int KEPT = 4;

    private static final Pattern OWN = Pattern.compile("\\d+\\.(aot|sum|claim|\\d+\\.work)");

    private final Path stem;

    CacheFiles(Path stem) {
        this.stem = stem.toAbsolutePath();
    }

    Path folder() {
        return requireNonNull(stem.getParent());
    }

    private boolean exist() {
        return Files.exists(file("aot"));
    }

    /** Whether it falls to the caller to make the cache, and not to a process that came earlier. */
    boolean claim() throws IOException {
        Files.createDirectories(folder());
        Files.setPosixFilePermissions(folder(), PosixFilePermissions.fromString("rwx------"));
        Path claim = file("claim");
        if (isOld(claim)) {
            Files.deleteIfExists(claim);
        }
        try {
            Files.createFile(claim);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    Path newWorkFolder() throws IOException {
        return Files.createDirectory(file(ProcessHandle.current().pid() + ".work"));
    }

    /** The cache moves last and in one step, so that no process sees a part of it. */
    void install(Path cache, Path checksum) throws IOException {
        Files.move(checksum, file("sum"), StandardCopyOption.ATOMIC_MOVE);
        Files.move(cache, file("aot"), StandardCopyOption.ATOMIC_MOVE);
    }

    void delete() throws IOException {
        remove(file("aot"));
        remove(file("sum"));
    }

    /** Makes room for this cache: removes the oldest of the others, and what attempts long past have left. */
    void prune() throws IOException {
        List<Path> own = list(folder()).stream()
                .filter(file -> OWN.matcher(file.getFileName().toString()).matches())
                .toList();
        List<CacheFiles> oldest = own.stream()
                .filter(file -> file.toString().endsWith(".aot"))
                .sorted(Comparator.comparingLong(CacheFiles::modified).reversed())
                .skip(KEPT - 1)
                .map(CacheFiles::of)
                .toList();
        for (CacheFiles cache : oldest) {
            cache.delete();
        }
        for (Path file : own) {
            boolean isKept = file.toString().matches(".*\\.(aot|sum)") && of(file).exist();
            if (!isKept && isOld(file)) {
                remove(file);
            }
        }
    }

    /** Removes a file, or a folder with all that it holds. */
    static void remove(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : list(path)) {
                remove(entry);
            }
        }
        Files.deleteIfExists(path);
    }

    private static CacheFiles of(Path file) {
        String name = file.getFileName().toString();
        return new CacheFiles(file.resolveSibling(name.substring(0, name.indexOf('.'))));
    }

    private Path file(String ending) {
        return Path.of(stem + "." + ending);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    /** A time far ahead counts too, for the clock may have been put back. */
    private static boolean isOld(Path file) {
        long modified = modified(file);
        return modified != 0 && Math.abs(System.currentTimeMillis() - modified) > PAUSE.toMillis();
    }

    private static long modified(Path file) {
        return file.toFile().lastModified();
    }
}
