package org.rubric.launcher.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** The files that an editor has open, with their unsaved edits. Any other file is read from disk. */
final class Workspace {
    private final Map<Path, Document> open = new ConcurrentHashMap<>();

    /**
     * An open file.
     *
     * @param uri as the editor spells it
     */
    record Document(String uri, int version, Path path, SourceText source) {
        Document(String uri, int version, Path path, String text) {
            this(uri, version, path, SourceText.of(path.toString(), text));
        }
    }

    /** Null if the URI is not that of a file, as for an old revision or a buffer with no name. */
    static @Nullable Path path(String uri) {
        try {
            return uri.startsWith("file:")
                    ? Path.of(java.net.URI.create(
                                    uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D")))
                            .normalize()
                    : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    static Path path(Span span) {
        return Path.of(span.source().name()).normalize();
    }

    String uri(Path path) {
        Document document = open.get(path);
        return document == null ? path.toUri().toString() : document.uri();
    }

    void put(Document document) {
        open.put(document.path(), document);
    }

    void close(Path path) {
        open.remove(path);
    }

    @Nullable
    Document get(Path path) {
        return open.get(path);
    }

    @Nullable
    Document get(String uri) {
        Path path = path(uri);
        return path == null ? null : get(path);
    }

    /** Throws {@link UnreadableFileException}. */
    SourceText read(Path named) {
        Path path = named.normalize();
        Document document = open.get(path);
        if (document != null) {
            return document.source();
        } else if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A pipe would never end, and standard input is the editor's.
            throw new UnreadableFileException(path + " is not an ordinary file");
        }
        return TextFiles.read(path);
    }
}
