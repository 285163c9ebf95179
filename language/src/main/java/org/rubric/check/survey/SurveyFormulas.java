package org.rubric.check.survey;

import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.SourceText;

/** Parses the formulas of surveys and collections. */
final class SurveyFormulas {
    /** Texts and comments are matched too, so that a word inside one is not taken for a reference. */
    private static final Pattern SURVEY_PART =
            Pattern.compile("(?is)\"[^\"]*\"|'[^']*'|/\\*.*?\\*/|([$@]surveyPart)\\b");

    private SurveyFormulas() {}

    /** The expression, or {@link Expr.Invalid} if it has an error, which is reported. */
    static Expr parse(SourceText source, Diagnostics diagnostics, BiFunction<SourceText, Diagnostics, Expr> parser) {
        // The steps after $surveyPart have an unknown syntax, so parsing them would only add misleading errors.
        MatchResult part = SURVEY_PART
                .matcher(source.text())
                .results()
                .filter(found -> found.group(1) != null)
                .findFirst()
                .orElse(null);
        if (part != null) {
            diagnostics.error(
                    "not-supported",
                    source.span(part.start(), part.end()),
                    "Rubric cannot run " + part.group() + ", because it does not support the parts of a survey",
                    "read the whole survey with $survey, or test this rule in the vendor's system");
            return new Expr.Invalid(source.whole());
        }
        int errors = diagnostics.errorCount();
        Expr expression = parser.apply(source, diagnostics);
        return diagnostics.errorCount() > errors ? new Expr.Invalid(source.whole()) : expression;
    }
}
