package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.lint.Alternatives;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.check.lint.FormulaPredicates;
import org.rubric.check.lint.TermIds;
import org.rubric.check.lint.Values;
import org.rubric.check.lint.ZeroLint;
import org.rubric.model.survey.SurveyRule;
import org.rubric.syntax.Diagnostics;

/** Warns of the eCOA rules that are valid but wrong. */
final class CollectionLint {
    private final CheckedCollection collection;
    private final Diagnostics diagnostics;
    private final List<SurveyFacts> surveys;
    private final TermIds shapes = new TermIds();
    private final Map<List<Object>, String> byMeaning = new HashMap<>();

    /** Takes a collection whose surveys have no error. */
    CollectionLint(CheckedCollection collection, Diagnostics diagnostics) {
        this.collection = collection;
        this.diagnostics = diagnostics;
        this.surveys = collection.surveys().stream().map(SurveyFacts::new).toList();
    }

    void check() {
        collection
                .rules()
                .forEach(rule -> check(rule, diagnostics.inRule(rule.rule().name())));
    }

    private void check(CheckedSurveyRule rule, Diagnostics inRule) {
        SurveyRule written = rule.rule();
        FormulaPredicates tests = new FormulaPredicates(shapes, written.blanks(), this::possible);
        boolean reported = false;
        for (Term gate : rule.gates()) {
            reported |= SkippedBlockLint.warnsOf(gate) || ExpressionLint.check(gate, tests, inRule);
        }
        for (Term value : rule.values()) {
            reported |= SkippedBlockLint.warnsOf(value) || ExpressionLint.check(value, tests, inRule);
        }
        List<Term> conditions = new ArrayList<>(rule.gates());
        if (written.effect() instanceof SurveyRule.CriteriaCheck && written.when() != null) {
            conditions.add(rule.values().get(0));
        }
        if (!reported && !conditions.isEmpty()) {
            Term all = Alternatives.all(conditions);
            if (conditions.size() > 1 && Alternatives.isNeverTrue(all, tests)) {
                inRule.warning(
                        "never-true",
                        conditions.get(1).span(),
                        "this condition is never true when the precondition is",
                        "check it against the precondition");
            }
            ZeroLint.check(all, tests, CollectionLint::answerReadBy, inRule);
        }
        duplicate(rule, inRule);
    }

    private Values possible(Term.Reference read) {
        return read instanceof HistoryReference history && !read.type().list()
                ? surveys.get(collection.series().get(history.series()).survey())
                        .of(history.reading())
                        .orBlank(true)
                : Values.ANY;
    }

    /** The same for each way to read one answer. */
    private static @Nullable Object answerReadBy(Term term) {
        if (!(term instanceof HistoryReference read)) {
            return null;
        }
        return switch (read.reading().part()) {
            case ANSWER, ANSWER_AS_ENTERED, ANSWER_AS_TEXT ->
                List.of(
                        read.series(),
                        read.instances(),
                        read.relative(),
                        read.reading().slot());
            default -> null;
        };
    }

    private void duplicate(CheckedSurveyRule rule, Diagnostics inRule) {
        SurveyRule written = rule.rule();
        String first = byMeaning.putIfAbsent(
                List.of(
                        rule.series(),
                        rule.instances(),
                        written.blanks(),
                        rule.gates().stream().map(shapes::of).toList(),
                        rule.values().stream().map(shapes::of).toList(),
                        rule.words(),
                        written.effect() instanceof SurveyRule.Notification notification
                                ? notification.to()
                                : ((SurveyRule.CriteriaCheck) written.effect())
                                        .outputs()
                                        .keySet()),
                written.name());
        if (first != null) {
            inRule.warning(
                    "duplicate-rule",
                    written.span(),
                    "this rule has the same trigger, condition and action as " + first,
                    "change it, or remove it");
        }
    }
}
