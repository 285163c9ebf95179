package org.rubric.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One problem in a user's file.
 *
 * @param code a stable name for the kind of problem
 * @param hint what to do about it
 * @param fix the repair, where it needs no judgement
 */
public record Diagnostic(
        Severity severity,
        String code,
        String message,
        Span span,
        @Nullable String hint,
        @Nullable String rule,
        @Nullable Fix fix) {
    /** The code of every error that more text at the end could repair. */
    public static final String UNFINISHED = "unfinished";

    public Diagnostic(
            Severity severity, String code, String message, Span span, @Nullable String hint, @Nullable String rule) {
        this(severity, code, message, span, hint, rule, null);
    }

    /** Whether a problem stops a run. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** How much a problem matters, from the most to the least. */
    public enum Rank {
        ERROR,
        WRONG_RESULT,
        TIDYING
    }

    public Rank rank() {
        return isError() ? Rank.ERROR : WarningCodes.rank(code);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public String severityName() {
        return isError() ? "error" : "warning";
    }

    /** The message with its hint, for where no source line is shown. */
    public String sentence() {
        return hint == null ? message : message + "; " + hint;
    }

    /** The fields of the record that programs read. */
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("severity", severityName());
        fields.put("code", code);
        fields.put("message", sentence());
        fields.put("rule", rule);
        fields.putAll(span.fields());
        return fields;
    }

    /** The form that people read: message, place, source line and carets. */
    public String render() {
        return Excerpt.render(this);
    }
}
