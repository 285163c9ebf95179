package org.rubric.toolkit.input.veeva.listing;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.text.Display;

/** A zip of tables. Its files are read where they are, and nothing is unpacked to disk. */
final class Archive {
    private static final int MOST_GIGABYTES = 2;
    private static final int MOST_FILES = 10_000;

    private Archive() {}

    static boolean hasItsName(Path file) {
        return file.toString().matches("(?is).*\\.zip");
    }

    /** The names of its files, but for hidden ones. Each is held to the size and checksum that the zip states. */
    static List<String> files(Path path) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            if (zip.size() > MOST_FILES
                    || zip.stream().mapToDouble(ZipEntry::getSize).sum() > (double) ((long) MOST_GIGABYTES << 30)) {
                throw new UnreadableFileException(path + " unpacks to more than the limit of " + MOST_GIGABYTES
                        + " GB or " + Display.number(MOST_FILES) + " files; unpack it yourself, and name the folder");
            }
            List<String> names = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(\\.[^/]*|__MACOSX/.*)")) {
                    verify(zip, entry);
                    names.add(entry.getName());
                }
            }
            return names.stream().sorted().toList();
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(path, e);
        }
    }

    private static void verify(ZipFile zip, ZipEntry entry) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] block = new byte[1 << 16];
            long size = 0;
            for (int read = 0; read >= 0 && size <= entry.getSize(); read = bytes.read(block)) {
                size += read;
            }
            if (size != entry.getSize() || bytes.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " is not what the zip says that it is");
            }
        }
    }

    /** Lets a reader at one of its files. */
    static <T> T read(Path path, String name, Function<Path, T> reader) {
        try (FileSystem zip = FileSystems.newFileSystem(path)) {
            return reader.apply(zip.getPath(name));
        } catch (IOException e) {
            throw unreadable(path, e);
        } catch (UnreadableFileException e) {
            throw new UnreadableFileException("in " + path + ", " + e.getMessage());
        }
    }

    private static UnreadableFileException unreadable(Path path, Exception cause) {
        if (String.valueOf(cause.getMessage()).matches("(?s).*(bad entry name|element in its name).*")) {
            return new UnreadableFileException(
                    path + " holds a file whose name Rubric cannot read; unpack it yourself, and name the folder");
        }
        return new UnreadableFileException(
                String.valueOf(cause.getMessage()).contains("encrypted")
                        ? path + " is protected by a password; unpack it yourself, and name the folder"
                        : path + " cannot be read as a zip, and may be damaged or cut short: " + cause.getMessage());
    }
}
