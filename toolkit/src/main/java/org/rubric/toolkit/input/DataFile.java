package org.rubric.toolkit.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.text.Display;

/**
 * A file that may hold data.
 *
 * @param path for a file in a zip, the zip's path and the name in it, which only {@link #bytes} can open
 * @param named whether the user named the file itself, and not only its folder or zip
 * @param notation what the user stated about how it is written, in case it is a table
 * @param entry where the file is in a zip; null for a file of its own
 */
public record DataFile(Path path, boolean named, Notation notation, Archive.@Nullable Entry entry) {
    /** The bytes at the start of a file from which its format is told. */
    private static final int START = 8192;

    /** The keys of a Dataset-JSON file may be in any order, so any of these may be the first that shows. */
    private static final Pattern DATASET_JSON = Pattern.compile(
            "(?s)(?:\u00EF\u00BB\u00BF)?\\s*\\{(?:\\s*\"rows\"\\s*:\\s*\\[\\s*\\[|.*?\"(?:datasetJSON\\w+\"\\s*:|columns\"\\s*:\\s*\\[\\s*\\{[^}]*\"itemOID\"))");

    public DataFile(Path path, boolean named) {
        this(path, named, Notation.UNSTATED, null);
    }

    public DataFile with(Notation stated) {
        return new DataFile(path, named, stated, entry);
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

    /**
     * Replaces each zip with the tables in it, and passes over {@linkplain #withoutCopies copies}. A zip that only lies in a
     * folder beside other data stays closed, because it is most likely where that data was unpacked from.
     */
    public static List<DataFile> withZipsOpened(List<DataFile> files, InputListener listener) {
        return withoutCopies(files.stream().anyMatch(DataFile::isZip) ? openZips(files, listener) : files, listener);
    }

    private static List<DataFile> openZips(List<DataFile> files, InputListener listener) {
        boolean hasOtherData = files.stream()
                .map(DataFile::type)
                .anyMatch(type -> type == FileType.TABLE || type == FileType.JSON_LINES || type == FileType.JSON);
        return files.stream()
                .flatMap(file -> file.isZip() && (file.named || !hasOtherData)
                        ? file.tablesInZip(listener).stream()
                        : Stream.of(file))
                .toList();
    }

    /**
     * Passes over each dataset that lies in one folder or zip with a table of the same name, as {@code dm.xpt} beside
     * {@code dm.csv}. An export often holds its tables in several formats, and reading them all would double every row.
     */
    public static List<DataFile> withoutCopies(List<DataFile> files, InputListener listener) {
        Set<String> seen = files.stream()
                .filter(file -> file.type() == FileType.TABLE && (file.named || !file.isDataset()))
                .map(DataFile::placeAndStem)
                .collect(Collectors.toSet());
        Map<String, String> endings = new HashMap<>();
        List<DataFile> copies = new ArrayList<>();
        for (DataFile file : files) {
            if (!file.named
                    && file.isDataset()
                    && (seen.contains(file.placeAndStem())
                            || !endings.computeIfAbsent(file.placeAndStem(), first -> file.ending())
                                    .equals(file.ending()))) {
                copies.add(file);
            }
        }
        notePassedOver(copies, "another format of a table that is read", listener);
        return files.stream().filter(file -> !copies.contains(file)).toList();
    }

    /** Whether it is a table in SAS's formats or Dataset-JSON, and not text or a workbook. */
    public boolean isDataset() {
        return ending().matches("xpt|xport|sas7bdat|(nd)?json|jsonl") && type() == FileType.TABLE;
    }

    private String ending() {
        return name().substring(name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private String placeAndStem() {
        return (entry == null ? path.toAbsolutePath().getParent() : entry.zip()) + "/"
                + stem().toLowerCase(Locale.ROOT);
    }

    /** The name without its ending. */
    public String stem() {
        return name().replaceFirst("\\.[^.]*$", "");
    }

    private List<DataFile> tablesInZip(InputListener listener) {
        Map<Boolean, List<DataFile>> byIsTable =
                Archive.files(this).stream().collect(Collectors.partitioningBy(file -> file.type() == FileType.TABLE));
        List<DataFile> tables = requireNonNull(byIsTable.get(true));
        notePassedOver(requireNonNull(byIsTable.get(false)), "no table in " + name(), listener);
        if (tables.isEmpty() && named) {
            throw new UnreadableFileException(path + " holds no table; unpack it yourself, and name the folder");
        }
        return tables;
    }

    /** Says in one note which files are not read, and why. */
    public static void notePassedOver(List<DataFile> files, String reason, InputListener listener) {
        if (!files.isEmpty()) {
            listener.note("passed over, as " + reason + ": "
                    + Display.some(files.stream().map(DataFile::nameWithFormat).toList()));
        }
    }

    private String nameWithFormat() {
        UnreadFormat format = UnreadFormat.ofName(name());
        return format == null ? name() : name() + " (" + format.description() + ")";
    }

    public String name() {
        return name(path);
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    /** The file on disk: this file, or the zip that it is in. */
    public Path pathOnDisk() {
        return entry == null ? path : entry.zip();
    }

    public boolean isZip() {
        return entry == null && FileType.of(path) == FileType.ZIP;
    }

    /**
     * Goes by the name, except that Dataset-JSON is a table. So is a file in an {@link UnreadFormat} that the user named,
     * because opening it gives the error that names its format.
     */
    public FileType type() {
        FileType byName = FileType.of(path);
        boolean isTable = (byName == FileType.JSON || byName == FileType.JSON_LINES)
                ? isDatasetJson(start())
                : named && UnreadFormat.ofName(name()) != null;
        return isTable ? FileType.TABLE : byName;
    }

    /** Takes the {@link #start} of a file. */
    public static boolean isDatasetJson(String start) {
        return DATASET_JSON.matcher(start).lookingAt();
    }

    /** The first bytes, a character for each. Empty for a pipe, which would lose them, and for a file that cannot be read. */
    public String start() {
        if (!Files.isRegularFile(pathOnDisk())) {
            return "";
        }
        try (InputStream bytes = bytes().open()) {
            return new String(bytes.readNBytes(START), ISO_8859_1);
        } catch (IOException reportedWhenTheFileIsRead) {
            return "";
        }
    }

    public TextFiles.Bytes bytes() {
        return entry == null ? TextFiles.bytes(path) : entry::open;
    }

    /** In bytes; 0 if that cannot be known. */
    public long size() {
        return entry == null ? path.toFile().length() : entry.size();
    }
}
