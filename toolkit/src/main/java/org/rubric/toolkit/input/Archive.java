package org.rubric.toolkit.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.text.Display;

/** A zip of tables. Its files are read where they are, and nothing is unpacked to disk. */
public final class Archive {
    private static final int MOST_GIGABYTES = 2;
    private static final int MOST_FILES = 10_000;

    private Archive() {}

    /** One file in a zip, under the name that the zip has for it. */
    public record Entry(Path zip, String name, long size) {
        InputStream open() throws IOException {
            ZipFile opened = openZip(zip);
            try {
                ZipEntry entry = opened.getEntry(name);
                if (entry == null) {
                    throw new IOException("the zip changed while it was being read");
                }
                return new BufferedInputStream(opened.getInputStream(entry)) {
                    @Override
                    public void close() throws IOException {
                        opened.close();
                    }
                };
            } catch (IOException e) {
                opened.close();
                throw e;
            }
        }
    }

    /** The files in a zip, by name, except hidden ones. Each is checked against the size and checksum that the zip states. */
    public static List<DataFile> files(DataFile file) {
        Path path = file.path();
        try (ZipFile zip = openZip(path)) {
            if (zip.size() > MOST_FILES
                    || zip.stream().mapToDouble(ZipEntry::getSize).sum() > (double) ((long) MOST_GIGABYTES << 30)) {
                throw new UnreadableFileException(path + " unpacks to more than the limit of " + MOST_GIGABYTES
                        + " GB or " + Display.number(MOST_FILES) + " files; unpack it yourself, and name the folder");
            }
            Map<String, DataFile> files = new TreeMap<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = plainName(entry.getName());
                if (!name.matches("(?s)(.*/)?(|\\.[^/]*|~\\$[^/]*|__MACOSX/.*)")) {
                    verify(zip, entry);
                    Entry place = new Entry(path, entry.getName(), entry.getSize());
                    if (files.put(name, new DataFile(pathIn(path, name), false, file.notation(), place)) != null) {
                        throw new IOException("it has two files named " + name);
                    }
                }
            }
            return List.copyOf(files.values());
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(path, e);
        }
    }

    /** Windows writes names in its old console code page, and other systems write UTF-8 without always saying so. */
    private static ZipFile openZip(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile(), UTF_8);
        } catch (ZipException | IllegalArgumentException notUtf8) {
            return new ZipFile(path.toFile(), Charset.forName("IBM437"));
        }
    }

    /** With forward slashes, and no step such as {@code ./} or {@code ../}. */
    private static String plainName(String name) {
        return name.replace('\\', '/').replaceAll("(?<![^/])\\.{0,2}/", "");
    }

    private static Path pathIn(Path zip, String name) {
        try {
            return zip.resolve(name);
        } catch (InvalidPathException notOnThisSystem) {
            return zip.resolve(name.replaceAll("[^\\w./-]", "_"));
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

    private static UnreadableFileException unreadable(Path path, Exception cause) {
        return new UnreadableFileException(
                String.valueOf(cause.getMessage()).contains("encrypted")
                        ? path + " is protected by a password; unpack it yourself, and name the folder"
                        : path + " cannot be read as a zip, and may be damaged or cut short: " + cause.getMessage());
    }
}
