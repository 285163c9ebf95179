package org.rubric.toolkit.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubric.read.TestReader;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;

/** Finds the files of tests. */
public final class TestFinder {
    private TestFinder() {}

    /** Each file that is named, and the files in and below each folder. Refuses a folder that has none. */
    public static List<Path> find(List<Path> paths) {
        Map<Path, Path> byPlace = new LinkedHashMap<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new UnreadableFileException("there is no file or folder " + path);
            }
            List<Path> found = Files.isDirectory(path) ? below(path) : List.of(path);
            if (found.isEmpty()) {
                throw new UnreadableFileException("no test was found: there is no *.test.yaml in or below "
                        + path.toAbsolutePath().normalize()
                        + "; write one that starts with test: study.yaml, or use rubric generate");
            }
            found.forEach(file -> byPlace.putIfAbsent(file.toAbsolutePath().normalize(), file.normalize()));
        }
        return List.copyOf(byPlace.values());
    }

    /** Hidden files and folders are skipped, and so are links to folders. */
    private static List<Path> below(Path folder) {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    found.addAll(below(entry));
                } else if (TestReader.isTestName(name)) {
                    found.add(entry);
                }
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        }
        return found;
    }
}
