package org.rubric.interop;

import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.stream.Collectors;
import org.rubric.nodes.RubricException;
import org.rubric.nodes.Sources;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** Thrown for a source that cannot run, because the parser or the checker found errors in it. */
@ExportLibrary(InteropLibrary.class)
final class InvalidSourceException extends RubricException {
    private final transient SourceSection location;
    private final boolean incomplete;

    private InvalidSourceException(String kind, Source source, List<Diagnostic> errors, List<Diagnostic> all) {
        super(
                kind,
                errors.get(0).code(),
                errors.get(0).sentence(),
                errors.stream()
                        .map(error -> error.span().place() + ": " + error.sentence())
                        .collect(Collectors.joining("\n")),
                all,
                null);
        this.location = Sources.ofScript(fileOf(errors.get(0), source))
                .section(errors.get(0).span());
        this.incomplete = kind.equals("syntax")
                && errors.stream().allMatch(error -> error.code().equals(Diagnostic.UNFINISHED));
    }

    /** The source itself, or a file that it names. */
    private static Source fileOf(Diagnostic error, Source source) {
        SourceText file = error.span().inFile().source();
        return file.name().equals(source.getName())
                ? source
                : Source.newBuilder(source.getLanguage(), file.text(), file.name())
                        .build();
    }

    /** Throws if any error has been found so far. The kind is {@code syntax} or {@code check}. */
    static void throwIfErrors(String kind, Source source, Diagnostics diagnostics) {
        if (diagnostics.hasErrors()) {
            List<Diagnostic> all = diagnostics.list();
            throw new InvalidSourceException(
                    kind, source, all.stream().filter(Diagnostic::isError).toList(), all);
        }
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.PARSE_ERROR;
    }

    @ExportMessage
    boolean isExceptionIncompleteSource() {
        return incomplete;
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    SourceSection getSourceLocation() {
        return location;
    }
}
