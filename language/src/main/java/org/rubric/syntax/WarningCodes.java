package org.rubric.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The code of every warning, and the comment by which a file names the warnings that it does not want. */
public final class WarningCodes {
    /** The key in Rubric's own files, and the first word of a comment in any other. */
    public static final String KEY = "ignore_warnings";

    /** Warnings that can mean a wrong result, with the most important first. */
    private static final List<String> WRONG_RESULT = codes("""
            unread-rules no-rules never-runs codelist-code codelist-label self-comparison never-true always-true
            duplicate-rule derived-twice derived-many-times unrelated-lists datetime-beside-date late-blank-test
            unreachable-branch deleted-target unknown-token not-run never-derived never-added bad-variable
            related-field reads-before-derived date-as-text date-as-subtraction format duplicate-define
            blank-as-zero partial-date no-target unscheduled-form bad-conversion no-conversion bad-row bad-value
            unknown-codelist unknown-form unknown-oid redefined skipped-block unknown-answer ambiguous-answer
            unscored-answer unreachable-result score-gap unknown-key unknown-name unknown-status unknown-type
            absent-is-not-false escapes-code never-fires placeholder removed-tag text-order unknown-code
            unreachable-state unreachable-transition lost-digits single-braces
            """);

    /** Warnings about rules that give the right result, and could be clearer. */
    private static final List<String> TIDYING = codes("""
            mixed-and-or unread-target not-dynamic unused-define unused-items
            """);

    /** Warnings about what Rubric runs and the vendor's system may refuse. */
    private static final List<String> VENDOR_LIMITS = codes("""
            blank-test codelist-number curly-quotes disable-controller function-case no-anchor no-form outside-link path-start
            previous-event-forms status-date stored-as-text too-many-event-groups two-neighbours
            unsupported-function v1-function value-changed vendor-limit
            """);

    /** Codes that no warning has any more. Files and commands may still name them. */
    public static final List<String> RETIRED = codes("""
            date-value implied-aggregate long-formula needless-index needless-option
            """);

    /** Every code that a user may name, in the order of importance. */
    public static final List<String> ALL = Stream.of(WRONG_RESULT, TIDYING, VENDOR_LIMITS, RETIRED)
            .flatMap(List::stream)
            .toList();

    private static final Pattern COMMENT = Pattern.compile("/[/*][\\s*]*" + KEY + "\\b\\s*:?");
    private static final Pattern WORD = Pattern.compile("[^\\s,\\[\\]*/]+");

    private WarningCodes() {}

    private static List<String> codes(String words) {
        return List.of(words.strip().split("\\s+"));
    }

    static Diagnostic.Rank rank(String code) {
        return TIDYING.contains(code) || isVendorLimit(code) ? Diagnostic.Rank.TIDYING : Diagnostic.Rank.WRONG_RESULT;
    }

    static boolean isVendorLimit(String code) {
        return VENDOR_LIMITS.contains(code);
    }

    /** The message for a code that no warning has. */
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
