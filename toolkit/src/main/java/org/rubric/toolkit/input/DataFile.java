package org.rubric.toolkit.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubric.model.study.Notation;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.text.Display;

/**
 * A file that may hold data.
 *
 * @param named whether the user named the file itself, and not only its folder
 * @param notation what the user stated about its dates and numbers, should it be a table
 */
public record DataFile(Path path, boolean named, Notation notation) {

    public DataFile(Path path, boolean named) {
        this(path, named, Notation.UNSTATED);
    }

    public DataFile with(Notation stated) {
        return new DataFile(path, named, stated);
    }

    /** Each file once, in the order given, and by name within a folder. Subfolders, hidden files and Excel's locks are left out. */
    public static List<DataFile> list(List<Path> arguments) {
        Map<Path, DataFile> files = new LinkedHashMap<>();
        for (Path argument : arguments) {
            if (!Files.exists(argument)) {
                throw new UnreadableFileException("there is no file or folder " + argument);
            }
            boolean named = !Files.isDirectory(argument);
            for (Path path : named ? List.of(argument) : inFolder(argument)) {
                files.merge(
                        path.toAbsolutePath().normalize(),
                        new DataFile(path, named),
                        (first, again) -> first.named ? first : again);
            }
        }
        return List.copyOf(files.values());
    }

    private static List<Path> inFolder(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path -> !Files.isDirectory(path)
                            && !name(path).startsWith(".")
                            && !name(path).startsWith("~$"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UnreadableFileException("the folder " + folder + " cannot be read: "
                    + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    /** Says in one note which files are not read, and why. */
    public static void notePassedOver(List<DataFile> files, String reason, InputListener listener) {
        if (!files.isEmpty()) {
            listener.note("passed over, as " + reason + ": "
                    + Display.some(files.stream().map(DataFile::name).toList()));
        }
    }

    public String name() {
        return name(path);
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    public FileType type() {
        return FileType.of(path);
    }

    /** In bytes; 0 if that cannot be known. */
    public long size() {
        return path.toFile().length();
    }
}
