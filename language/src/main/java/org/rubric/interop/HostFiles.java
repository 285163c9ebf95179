package org.rubric.interop;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.source.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.rubric.RubricContext;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.SourceText;

/** Reads the files that a source names, with the rights that the host gave the context. */
final class HostFiles {
    private HostFiles() {}

    /** The path of the source. The files that it names are found from there. */
    static Path pathOf(Source source) {
        try {
            return Path.of(requireNonNullElse(source.getPath(), source.getName()));
        } catch (InvalidPathException notAFileName) {
            return Path.of("");
        }
    }

    static SourceText read(RubricContext context, Path file) {
        try {
            return TextFiles.read(file, context.env().getPublicTruffleFile(file.toString())::readAllBytes);
        } catch (SecurityException e) {
            throw new UnreadableFileException(
                    file + " cannot be read, because this context may not read it; see allowIO");
        }
    }
}
