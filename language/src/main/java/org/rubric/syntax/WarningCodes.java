package org.rubric.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The code of every warning, and the comment by which a file names those that it does not want. */
public final class WarningCodes {
    /** The key in Rubric's own files, and the first word of a comment in any other. */
    public static final String KEY = "ignore_warnings";

    public static final List<String> ALL = List.of("""
            absent-is-not-false always-true ambiguous-answer bad-conversion bad-row bad-value bad-variable blank-as-zero
            blank-test codelist-code codelist-label curly-quotes date-as-subtraction date-value derived-many-times
            derived-twice disable-controller duplicate-define duplicate-rule escapes-code format function-case
            implied-aggregate late-blank-test long-formula mixed-and-or needless-index needless-option never-added
            never-derived never-fires never-true no-anchor no-conversion no-form no-rules no-target not-dynamic not-run
            outside-link partial-date path-start placeholder previous-event-forms reads-before-derived redefined
            removed-tag score-gap self-comparison status-date stored-as-text text-order too-many-event-groups
            two-neighbours unknown-answer unknown-code unknown-codelist unknown-form unknown-key unknown-name unknown-oid
            unknown-status unknown-type unreachable-branch unreachable-result unreachable-state unreachable-transition
            unread-target unscheduled-form unscored-answer unsupported-function unused-define unused-items v1-function
            value-changed""".split("\\s"));

    private static final Pattern COMMENT = Pattern.compile("/[/*][\\s*]*" + KEY + "\\b\\s*:?");
    private static final Pattern WORD = Pattern.compile("[^\\s,\\[\\]*/]+");

    private WarningCodes() {}

    /** What is said of a code that no warning has. */
    public static String unknown(String code) {
        return "no warning has the code " + code;
    }

    /** The codes that a comment lists after the key; none if it is any other comment. */
    public static List<Span> inComment(Span comment, Diagnostics diagnostics) {
        String text = comment.source().text();
        Matcher key = COMMENT.matcher(text).region(comment.start(), comment.end());
        if (!key.lookingAt()) {
            return List.of();
        }
        List<Span> codes = WORD.matcher(text)
                .region(key.end(), comment.end())
                .results()
                .map(word -> comment.source().span(word.start(), word.end()))
                .toList();
        if (codes.isEmpty()) {
            diagnostics.error("unknown-warning", comment, "this names no warning", "write " + KEY + ": and its code");
        }
        return codes;
    }
}
