package org.rubric.api;

import java.util.List;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Span;

/**
 * An error or a warning, at its place in a source.
 *
 * @param code a stable name for the kind of problem
 * @param rule the rule that it is in, if any
 * @param file empty for a problem that is in no source, such as a refused change; its line and column are then 0
 * @param line from 1
 * @param column in code points from 1
 * @param text the form for people to read, with the source line and carets
 */
public record Problem(
        boolean isError,
        String code,
        String message,
        @Nullable String rule,
        String file,
        int line,
        int column,
        String text) {
    static Problem withoutPlace(String code, String message) {
        return new Problem(true, code, message, null, "", 0, 0, message);
    }

    static Problem of(Diagnostic found) {
        Span span = found.span();
        return new Problem(
                found.isError(),
                found.code(),
                found.sentence(),
                found.rule(),
                span.source().name(),
                span.line(),
                span.column(),
                found.render());
    }

    static List<Problem> allOf(Value owner) {
        return Values.list(
                owner.getMember("diagnostics"),
                each -> new Problem(
                        each.getMember("severity").asString().equals("error"),
                        each.getMember("code").asString(),
                        each.getMember("message").asString(),
                        each.getMember("rule").asString(),
                        each.getMember("file").asString(),
                        each.getMember("line").asInt(),
                        each.getMember("column").asInt(),
                        each.getMember("text").asString()));
    }
}
