package org.rubric.nodes;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Finds the Truffle source section of a span. */
public final class Sources {
    private final String language;
    private final @Nullable Source file;
    private final Map<SourceText, Source> pieces = new ConcurrentHashMap<>();

    private Sources(String language, @Nullable Source file) {
        this.language = language;
        this.file = file;
    }

    /** For a source that is one expression. */
    public static Sources ofScript(Source file) {
        return new Sources(file.getLanguage(), file);
    }

    /** For a design, each of whose expressions is a source of its own, named for its place in the file. */
    public static Sources ofDesign(String language) {
        return new Sources(language, null);
    }

    public SourceSection section(Span span) {
        if (file != null) {
            Span inFile = span.inFile();
            return file.createSection(inFile.start(), inFile.end() - inFile.start());
        }
        return pieces.computeIfAbsent(
                        span.source(),
                        text -> Source.newBuilder(
                                        language, text.text(), text.whole().place())
                                .build())
                .createSection(span.start(), span.end() - span.start());
    }
}
