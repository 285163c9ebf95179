package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.Names;
import org.rubric.syntax.Operator;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;

/** Checks one score: its function, and its result categories, which become one {@code Case}. */
final class ScoreChecker {
    private static final String SCORE = "score";
    private static final Type TEXT = Type.of(Kind.TEXT);
    private static final Pattern HOLE = Pattern.compile("\\{\\{\\s*score\\s*}}");
    private static final Pattern OTHER_BRACES = Pattern.compile("\\{\\{|\\{\\s*score\\b");
    private static final Pattern LEADING_WORD = Pattern.compile("(?U)^score\\b");
    private static final Set<Builtin> SUPPORTED = EnumSet.of(
            Builtin.SUM,
            Builtin.MIN,
            Builtin.MAX,
            Builtin.AVERAGE,
            Builtin.CEILING,
            Builtin.FLOOR,
            Builtin.ROUND,
            Builtin.AND,
            Builtin.OR,
            Builtin.IF,
            Builtin.CONCAT,
            Builtin.TEXT);

    private final Survey survey;
    private final Score score;
    private final List<CheckedSurvey.CheckedScore> earlier;
    private final Diagnostics diagnostics;

    ScoreChecker(Survey survey, Score score, List<CheckedSurvey.CheckedScore> earlier, Diagnostics diagnostics) {
        this.survey = survey;
        this.score = score;
        this.earlier = earlier;
        this.diagnostics = diagnostics;
    }

    CheckedSurvey.CheckedScore check() {
        Term function = expression(score.function(), null);
        if (!function.type().fits(Kind.NUMBER, Kind.TEXT)) {
            diagnostics.error(
                    "type-mismatch",
                    function.span(),
                    "a score must be a number or text, but this is "
                            + function.type().phrase(),
                    function.type().fits(Kind.BOOLEAN) ? "write if(..., 1, 0)" : null);
        }
        Reading own = new Reading(Reading.Part.SCORE, score.slot(), function.type());
        Span span = function.span();
        Term bare = new Term.Call(Builtin.CONCAT, List.of(new ScoresheetReference(own, span)), TEXT, span);
        List<Term> cases = new ArrayList<>(List.of(Term.Constant.of(true, span)));
        boolean settled = false;
        for (Score.Category category : score.categories()) {
            SourceText condition = category.condition();
            if (settled) {
                diagnostics.warning(
                        "unreachable-result",
                        category.value().whole(),
                        "this result is never given, because one before it has no condition",
                        "move that one to the end");
            }
            settled |= condition == null;
            Term holds = condition == null
                    ? Term.Constant.of(true, category.value().whole())
                    : expression(withoutBraces(condition), own);
            SurveyChecker.requireCondition(holds, "a result's condition", diagnostics);
            cases.add(holds);
            cases.add(text(category.value(), own));
        }
        cases.add(bare);
        return new CheckedSurvey.CheckedScore(
                score, function, score.categories().isEmpty() ? bare : new Term.Call(Builtin.CASE, cases, TEXT, span));
    }

    /** Spaces take the place of the braces, so that every other character stays where it was. */
    private static SourceText withoutBraces(SourceText condition) {
        return condition.piece(
                HOLE.matcher(condition.text()).replaceAll(hole -> hole.group().replaceAll("[{}]", " ")),
                IntUnaryOperator.identity());
    }

    private Term text(SourceText value, Reading own) {
        String text = value.text();
        Matcher hole = (HOLE.matcher(text).find() ? HOLE : LEADING_WORD).matcher(text);
        List<Term> parts = new ArrayList<>();
        int at = 0;
        while (hole.find()) {
            parts.add(Term.Constant.of(text.substring(at, hole.start()), value.span(at, hole.start())));
            parts.add(new ScoresheetReference(own, value.span(hole.start(), hole.end())));
            at = hole.end();
        }
        parts.add(Term.Constant.of(text.substring(at), value.span(at, text.length())));
        if (OTHER_BRACES.matcher(hole.replaceAll("")).find()) {
            diagnostics.warning(
                    "unknown-name",
                    value.whole(),
                    "only {{score}} is replaced in a result; other braces stay as they are",
                    null);
        }
        return new Term.Call(Builtin.CONCAT, parts, TEXT, value.whole());
    }

    /** Takes the score's own value where the expression may read it. */
    private Term expression(@Nullable SourceText source, @Nullable Reading own) {
        if (source == null) {
            return Term.Constant.invalid(SourceText.of(score.name(), "").whole());
        }
        Expr expression = SurveyFormulas.parse(source, diagnostics, FormulaParser::parse);
        SurveyScope scope = path -> {
            Reading reading = resolve(path, own);
            return reading == null ? Term.Constant.invalid(path.span()) : new ScoresheetReference(reading, path.span());
        };
        Term term = new FormulaChecker(scope, diagnostics).check(expression);
        SkippedBlockLint.checkScore(term, diagnostics);
        term.visit(this::warnIfUnsupported);
        return term;
    }

    private void warnIfUnsupported(Term term) {
        String unsupported = term instanceof Term.Call call && !SUPPORTED.contains(call.function())
                ? call.function().spelling()
                : term instanceof Term.Chain chain && chain.operators().contains(Operator.POWER)
                        ? Operator.POWER.symbol()
                        : null;
        if (unsupported != null) {
            diagnostics.warning(
                    "unsupported-function",
                    term.span(),
                    "the vendor's scoring does not support " + unsupported,
                    "Rubric runs it, but the vendor's system may refuse it");
        }
    }

    private @Nullable Reading resolve(Expr.Reference path, @Nullable Reading own) {
        List<Expr.Segment> steps = path.segments();
        boolean bare = path.sigil() == Expr.Sigil.NONE && steps.stream().allMatch(step -> step.index() == null);
        boolean plain = bare && steps.get(0).name().equals(SCORE);
        if (bare && steps.size() == 2 && steps.get(0).name().equals(Score.ANSWERED)) {
            return answered(steps.get(1));
        } else if (plain && steps.size() == 1 && own != null) {
            return own;
        } else if (!plain || steps.size() != 2) {
            String last = Suggestions.nearest(steps.get(steps.size() - 1).name(), known());
            diagnostics.error(
                    "unknown-name",
                    path.span(),
                    "a score cannot read " + path.span().text(),
                    "write score." + (last == null ? "NAME, with the name of a block or of an earlier score" : last));
            return null;
        }
        Expr.Segment step = steps.get(1);
        Block block = survey.blocks().get(step.name());
        Score other = survey.scores().get(step.name());
        if (reportIfCutShort(step)) {
            return null;
        } else if (block != null) {
            return SurveyChecker.blockScore(block, step.span(), diagnostics);
        } else if (other == null) {
            diagnostics.unknown(
                    "unknown-block",
                    step.span(),
                    "the survey has no block or score " + step.name(),
                    step.name(),
                    known());
        } else if (other.slot() < score.slot()) {
            return new Reading(
                    Reading.Part.SCORE,
                    other.slot(),
                    earlier.get(other.slot()).function().type());
        } else if (other.slot() == score.slot() && own != null) {
            return own;
        } else if (other.slot() == score.slot()) {
            diagnostics.error("unknown-score", step.span(), "score " + step.name() + " cannot read itself");
        } else {
            diagnostics.error(
                    "unknown-score",
                    step.span(),
                    "score " + step.name() + " comes later, so it has no value yet",
                    "move it before " + score.name());
        }
        return null;
    }

    private @Nullable Reading answered(Expr.Segment step) {
        Block block = survey.blocks().get(step.name());
        if (reportIfCutShort(step)) {
            return null;
        } else if (block == null) {
            SurveyChecker.unknown(
                    "the survey",
                    "block",
                    step.name(),
                    step.span(),
                    survey.blocks().keySet(),
                    diagnostics);
            return null;
        } else if (!block.isQuestion()) {
            diagnostics.error("bad-path", step.span(), block.name() + " is an instruction, and has no answer");
            return null;
        }
        return Reading.of(Reading.Part.ANSWERED_COUNT, block.slot(), Kind.NUMBER);
    }

    /** With a block named {@code q1-2}, {@code score.q1-2} would pass for a subtraction. */
    private boolean reportIfCutShort(Expr.Segment step) {
        String text = step.span().source().text();
        for (String name : known()) {
            int end = step.span().start() + name.length();
            if (name.length() > step.name().length()
                    && text.startsWith(name, step.span().start())
                    && (end == text.length() || !Names.fitsPath(text.substring(end, end + 1)))) {
                diagnostics.error(
                        "bad-name",
                        step.span().source().span(step.span().start(), end),
                        "the name " + name + " cannot be written in a formula",
                        "rename it with only letters, digits and _");
                return true;
            }
        }
        return false;
    }

    private List<String> known() {
        return Stream.concat(survey.blocks().keySet().stream(), survey.scores().keySet().stream())
                .toList();
    }
}
