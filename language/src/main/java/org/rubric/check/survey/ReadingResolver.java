package org.rubric.check.survey;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Span;

/** Reads positions six to eight of a reference, which say what is taken from a submission. */
final class ReadingResolver {
    private static final List<String> OBJECTS = List.of("block", "score", "status", "datetime");
    private static final String SCORE = "score";
    private static final String NUMERIC_SCORE = "numericScore";
    private static final String DERIVED_SCORE = "derivedScore";

    private final Expr.Reference use;
    private final SurveyPath path;
    private final CheckedSurvey survey;
    private final TextUses uses;
    private final Diagnostics diagnostics;
    private int at = SurveyPath.LENGTH;

    /** Takes the reference as it stands in its expression, where it may be a variable. */
    ReadingResolver(Expr.Reference use, SurveyPath path, CheckedSurvey survey, TextUses uses, Diagnostics diagnostics) {
        this.use = use;
        this.path = path;
        this.survey = survey;
        this.uses = uses;
        this.diagnostics = diagnostics;
    }

    /** Null if there is an error, which is reported. */
    @Nullable
    Reading resolve() {
        Reading reading =
                switch (requireNonNullElse(word(OBJECTS), "")) {
                    case "block" -> block();
                    case SCORE -> score();
                    case "status" -> {
                        warnUnlessStatus();
                        yield Reading.of(Reading.Part.STATUS, 0, Kind.TEXT);
                    }
                    case "datetime" ->
                        Reading.of(
                                Reading.Part.DATETIME,
                                0,
                                uses.isComparedWithIsoText(use) ? Kind.UNKNOWN : Kind.DATETIME);
                    default -> null;
                };
        if (reading != null && at < path.steps().size()) {
            diagnostics.error(
                    "bad-path",
                    path.steps().get(at).span(),
                    "nothing can follow " + path.steps().get(at - 1).name());
            return null;
        }
        return reading;
    }

    private Expr.@Nullable Segment next(String wanted) {
        if (at < path.steps().size()) {
            return path.steps().get(at++);
        }
        diagnostics.error("bad-path", use.span(), "this reference stops short of a value", "go on with " + wanted);
        return null;
    }

    /** The next position, which is one of some fixed words in any letter case. */
    private @Nullable String word(List<String> allowed) {
        Expr.Segment step = next("one of " + String.join(", ", allowed));
        if (step == null) {
            return null;
        }
        String word = allowed.stream()
                .filter(step.name()::equalsIgnoreCase)
                .findFirst()
                .orElse(null);
        if (word == null) {
            diagnostics.unknown(
                    "bad-path",
                    step.span(),
                    step.name() + " cannot stand in position " + at + " of a reference",
                    step.name(),
                    allowed);
        }
        return word;
    }

    private <T> @Nullable T named(String what, Map<String, T> known) {
        Expr.Segment step = next("the name of a " + what);
        if (step != null && !known.containsKey(step.name())) {
            SurveyChecker.unknown(
                    "survey " + path.survey().name(), what, step.name(), step.span(), known.keySet(), diagnostics);
        }
        return step == null ? null : known.get(step.name());
    }

    private @Nullable Reading score() {
        Score score = named(SCORE, survey.design().scores());
        String last = score == null ? null : word(List.of(SCORE, NUMERIC_SCORE, DERIVED_SCORE));
        if (score == null || last == null) {
            return null;
        }
        return last.equals(DERIVED_SCORE)
                ? Reading.of(Reading.Part.RESULT, score.slot(), Kind.TEXT)
                : new Reading(
                        Reading.Part.SCORE,
                        score.slot(),
                        survey.scores().get(score.slot()).function().type());
    }

    private @Nullable Reading block() {
        Block block = named("block", survey.design().blocks());
        Span name = path.steps().get(at - 1).span();
        String last = block == null ? null : word(List.of("answer", SCORE, NUMERIC_SCORE));
        if (block == null || last == null) {
            return null;
        } else if (!last.equals("answer")) {
            return SurveyChecker.blockScore(block, name, diagnostics);
        }
        return new AnswerResolver(use, uses, diagnostics).resolve(block, name);
    }

    private void warnUnlessStatus() {
        List<String> known =
                Stream.of(Submission.Status.values()).map(Enum::name).toList();
        for (Expr.TextLiteral text : uses.comparedWith(use)) {
            if (!text.text().isEmpty() && !known.contains(text.text())) {
                diagnostics.warnOfUnknown(
                        "unknown-status", text.span(), "there is no status " + text.text(), text.text(), known);
            }
        }
    }
}
