package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.lint.Alternatives;
import org.rubric.check.lint.Comparison;
import org.rubric.check.lint.DesignFacts;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.check.lint.FormulaPredicates;
import org.rubric.check.lint.PredicateAnalyzer;
import org.rubric.check.lint.Ranges;
import org.rubric.check.lint.TermIds;
import org.rubric.check.lint.Values;
import org.rubric.model.survey.Condition;
import org.rubric.model.survey.Score;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Operator;

/** Warns of the display conditions, validations, scores and results of a survey that are valid but wrong. */
final class SurveyLint {
    private static final int MOST_SHOWN = 3;

    /** Conditions that share their parts double in size at each level when they are written out. */
    private static final int MOST_PARTS = 100;

    private final CheckedSurvey survey;
    private final Diagnostics diagnostics;
    private final SurveyFacts facts;
    private final TermIds shapes = new TermIds();

    /** Takes a survey that has no error. */
    SurveyLint(CheckedSurvey survey, Diagnostics diagnostics) {
        this.survey = survey;
        this.diagnostics = diagnostics;
        this.facts = new SurveyFacts(survey);
    }

    void check() {
        conditions();
        validations();
        firstUseOfAnswered();
        for (CheckedSurvey.CheckedScore score : survey.scores()) {
            Diagnostics inRule = diagnostics.inRule(score.score().name());
            if (!SkippedBlockLint.warnsOf(score.function())) {
                ExpressionLint.check(
                        score.function(),
                        tests(read ->
                                facts.of(reading(read)).orBlank(reading(read).part() == Reading.Part.SCORE)),
                        inRule);
            }
            if (!score.score().categories().isEmpty()) {
                results(score, inRule);
            }
        }
    }

    private void validations() {
        FormulaPredicates tests = new FormulaPredicates(
                shapes,
                BlankMode.AS_NULL,
                read -> read instanceof ScoresheetReference && !read.type().list()
                        ? facts.of(reading(read)).orBlank(true)
                        : Values.ANY);
        for (CheckedSurvey.CheckedValidation each : survey.validations()) {
            Diagnostics inRule = diagnostics.inRule(each.validation().name());
            if (!SkippedBlockLint.warnsOf(each.term())) {
                ExpressionLint.check(each.term(), tests, inRule);
            }
        }
    }

    /** One warning is enough for a survey, where a prorated score has a use for each block. */
    private void firstUseOfAnswered() {
        for (CheckedSurvey.CheckedScore score : survey.scores()) {
            List<Term> uses = new ArrayList<>();
            List.of(score.function(), score.result())
                    .forEach(whole -> whole.visit(term -> {
                        if (term instanceof ScoresheetReference read
                                && read.reading().part() == Reading.Part.ANSWERED_COUNT) {
                            uses.add(read);
                        }
                    }));
            if (!uses.isEmpty()) {
                diagnostics
                        .inRule(score.score().name())
                        .warning(
                                "unsupported-function",
                                uses.get(0).span(),
                                "the vendor's scoring does not support answered.NAME",
                                "Rubric runs it, but the vendor's system may refuse it");
                return;
            }
        }
    }

    private FormulaPredicates tests(DesignFacts known) {
        return new FormulaPredicates(
                shapes, BlankMode.AS_ZERO, read -> read instanceof ScoresheetReference ? known.of(read) : Values.ANY);
    }

    private static Reading reading(Term read) {
        return ((ScoresheetReference) read).reading();
    }

    private void conditions() {
        // A condition reads an answer only once it has found that there is one.
        PredicateAnalyzer tests =
                tests(read -> facts.of(reading(read)).orBlank(reading(read).part() != Reading.Part.ANSWER));
        List<Term> whole = new ArrayList<>();
        List<Term> onceAnswered = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        BitSet reported = new BitSet();
        for (CheckedSurvey.CheckedCondition condition : survey.conditions()) {
            Term.Call term = (Term.Call) condition.term();
            List<Term> parts = term.operands();
            boolean compound = survey.design().conditions().get(condition.name()) instanceof Condition.Compound;
            int slot = whole.size();
            int size = compound
                    ? parts.stream()
                            .mapToInt(part -> sizes.get(reading(part).slot()))
                            .sum()
                    : 1;
            boolean fits = size <= MOST_PARTS;
            sizes.add(fits ? size : MOST_PARTS + 1);
            whole.add(compound && fits ? writtenOut(term, whole) : term);
            onceAnswered.add(!fits ? term : compound ? writtenOut(term, onceAnswered) : parts.get(parts.size() - 1));
            Diagnostics inRule = diagnostics.inRule(condition.name());
            if (compound
                    && parts.stream()
                            .anyMatch(part -> reported.get(reading(part).slot()))) {
                reported.set(slot);
            } else if (Alternatives.isNeverTrue(whole.get(slot), tests)) {
                reported.set(slot);
                inRule.warning(
                        "never-true",
                        term.span(),
                        "this condition is never true, so what depends on it is never shown",
                        compound
                                ? "no answer meets all its parts; check each, or join them with OR"
                                : "the block takes no such answer; check the number");
            } else if (compound && Alternatives.isNeverFalse(onceAnswered.get(slot), tests.byLogicAlone())) {
                reported.set(slot);
                inRule.warning(
                        "always-true",
                        term.span(),
                        "this condition is true for every answer",
                        "any answer meets one of its parts; check each, or join them with AND");
            }
        }
    }

    private static Term writtenOut(Term.Call compound, List<Term> conditions) {
        List<Term> parts = compound.operands().stream()
                .map(part -> conditions.get(reading(part).slot()))
                .toList();
        return new Term.Call(compound.function(), parts, compound.type(), compound.span());
    }

    private void results(CheckedSurvey.CheckedScore checked, Diagnostics inRule) {
        Score score = checked.score();
        Term own = new ScoresheetReference(
                new Reading(Reading.Part.SCORE, score.slot(), checked.function().type()),
                checked.function().span());
        PredicateAnalyzer tests = tests(read -> facts.of(reading(read)).orBlank(!isOwn(read, own)));
        Alternatives results = new Alternatives(tests);
        List<Term> conditions = new ArrayList<>();
        boolean faulty = false;
        for (Score.Category category : score.categories()) {
            if (category.condition() == null) {
                return;
            }
            Term condition = checked.result().operands().get(1 + 2 * conditions.size());
            conditions.add(condition);
            boolean reported = ExpressionLint.check(condition, tests.byLogicAlone(), inRule);
            faulty |= reported;
            if (!results.canBeFirst(condition, true) && !reported) {
                boolean outside = Alternatives.isNeverTrue(condition, tests);
                inRule.warning(
                        "unreachable-result",
                        condition.span(),
                        "this result is never given, because "
                                + (outside
                                        ? "no value that the score can have meets its condition"
                                        : "the results before it take every score that meets its condition"),
                        outside
                                ? "check it against the answers' scores"
                                : "the first that holds wins, so narrow them or move this one up");
            }
        }
        if (!faulty && conditions.stream().allMatch(condition -> onlyBounds(condition, own))) {
            gaps(score, conditions, own, inRule);
        }
    }

    private boolean isOwn(Term read, Term own) {
        return shapes.of(read).equals(shapes.of(own));
    }

    /** Whether a condition does nothing but compare the score with numbers, so that all about it is known. */
    private boolean onlyBounds(Term condition, Term own) {
        Comparison written = Comparison.of(condition);
        if (written != null) {
            Comparison test = written.dataFirst(shapes);
            return isOwn(test.left(), own) && test.number() != null;
        }
        boolean logical = condition instanceof Term.Chain chain
                ? chain.operators().get(0) == Operator.AND || chain.operators().get(0) == Operator.OR
                : List.<Object>of(Builtin.AND, Builtin.OR, Builtin.NOT).contains(condition.head());
        for (Term operand : condition.operands()) {
            logical = logical && onlyBounds(operand, own);
        }
        return logical;
    }

    private void gaps(Score score, List<Term> conditions, Term own, Diagnostics inRule) {
        Values samples = Values.numbers(facts.samples(score));
        Alternatives results = new Alternatives(tests(read -> samples));
        conditions.forEach(condition -> results.canBeFirst(condition, true));
        List<Ranges.Range> missed = results.left(own).stretches();
        if (!missed.isEmpty()) {
            String shown = missed.stream()
                    .limit(MOST_SHOWN)
                    .map(each -> Numbers.text(Numbers.round(each.least(), 4)))
                    .collect(Collectors.joining(", "));
            inRule.warning(
                    "score-gap",
                    conditions.get(0).span(),
                    "no result holds for a score of " + shown
                            + (missed.size() > MOST_SHOWN ? " and " + (missed.size() - MOST_SHOWN) + " more" : "")
                            + ", so the bare number is given",
                    "widen a condition, or end with a result that has none");
        }
    }
}
