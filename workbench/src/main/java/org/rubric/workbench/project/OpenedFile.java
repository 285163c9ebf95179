package org.rubric.workbench.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.report.OutputFile;

/** A text file as it was when it was read. It is written back in the same encoding. */
public final class OpenedFile {
    private static final List<Charset> ENCODINGS =
            List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, Charset.forName("windows-1252"));

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Path path;
    private final byte[] bytes;
    private final SourceText text;

    /** Throws {@link UnreadableFileException}. */
    public OpenedFile(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new UnreadableFileException(path + " is not an ordinary file");
        }
        byte[] content = read(path);
        this.path = path;
        this.bytes = content;
        this.text = TextFiles.read(path, () -> content);
    }

    private static byte[] read(Path path) {
        try {
            return Files.readAllBytes(path);
        } catch (IOException e) {
            throw TextFiles.unreadable(path, e);
        }
    }

    public SourceText text() {
        return text;
    }

    public boolean hasChangedOnDisk() {
        return !Files.isRegularFile(path) || !Arrays.equals(bytes, read(path));
    }

    /** Throws {@link ChangedOnDiskException} if the file is no longer what was read. */
    public void replaceWith(String changed) {
        OutputFile file = new OutputFile(path, "the file");
        if (hasChangedOnDisk()) {
            throw new ChangedOnDiskException(path.getFileName() + " has changed on disk since it was opened.");
        }
        file.write(out -> out.write(encode(changed)));
    }

    /** Falls back to UTF-8 for a character that the file's encoding lacks. */
    private byte[] encode(String changed) {
        for (Charset encoding : ENCODINGS) {
            for (String mark : List.of("", BYTE_ORDER_MARK)) {
                if (Arrays.equals(bytes, (mark + text.text()).getBytes(encoding))
                        && encoding.newEncoder().canEncode(mark + changed)) {
                    return (mark + changed).getBytes(encoding);
                }
            }
        }
        return changed.getBytes(UTF_8);
    }
}
