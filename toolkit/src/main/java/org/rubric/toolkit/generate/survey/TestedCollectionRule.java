package org.rubric.toolkit.generate.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.rubric.check.Term;
import org.rubric.check.lint.Contradictions;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.check.survey.CheckedSurveyRule;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Series;
import org.rubric.model.survey.SurveyRule;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Setup;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.collection.CollectionRuleSet;

/** An eCOA rule of a collection. */
public final class TestedCollectionRule implements TestedRule<List<ScheduledSubmission>> {
    private final CollectionRuleSet rules;
    private final List<SurveyLogic> surveys;
    private final CheckedSurveyRule rule;
    private final Logic logic;

    private TestedCollectionRule(CollectionRuleSet rules, List<SurveyLogic> surveys, CheckedSurveyRule rule) {
        this.rules = rules;
        this.surveys = surveys;
        this.rule = rule;
        this.logic = new Logic(rule.gates(), isCriteriaCheck() ? rule.values() : List.of());
    }

    /** The collection's own rules, and then those of its surveys. */
    public static List<TestedRule<List<ScheduledSubmission>>> of(CollectionRuleSet rules) {
        CheckedCollection collection = rules.collection();
        List<SurveyLogic> surveys =
                collection.surveys().stream().map(SurveyLogic::of).toList();
        List<TestedRule<List<ScheduledSubmission>>> all = new ArrayList<>();
        collection.rules().forEach(rule -> all.add(new TestedCollectionRule(rules, surveys, rule)));
        for (ScheduledSurvey survey : collection.design().surveys().values()) {
            Diary diary = Diary.in(collection.design(), new Series(survey.slot(), null, null), null);
            all.addAll(TestedSurveyRule.of(
                    new SurveyHome<>(
                            rules,
                            survey.name(),
                            answers ->
                                    Map.of("submissions", List.of(diary.submission(Diary.evening(0), null, answers))),
                            (evaluator, edit) -> load(collection, evaluator, edit)),
                    surveys.get(survey.slot())));
        }
        return all;
    }

    private static Function<List<ScheduledSubmission>, List<Outcome>> load(
            CheckedCollection collection, Evaluator evaluator, UnaryOperator<Term> edit) {
        List<CheckedSurveyRule> edited = collection.rules().stream()
                .map(rule -> new CheckedSurveyRule(
                        rule.rule(),
                        rule.series(),
                        rule.instances(),
                        rule.gates().stream().map(edit).toList(),
                        rule.values().stream().map(edit).toList(),
                        rule.words(),
                        rule.restricted()))
                .toList();
        List<CheckedSurvey> surveys = collection.surveys().stream()
                .map(survey -> SurveyLogic.edited(survey, edit))
                .toList();
        return evaluator.collection(
                new CheckedCollection(collection.design(), surveys, collection.series(), edited), true, null);
    }

    private boolean isCriteriaCheck() {
        return rule.rule().effect() instanceof SurveyRule.CriteriaCheck;
    }

    @Override
    public String name() {
        return rule.rule().name();
    }

    @Override
    public String action() {
        return isCriteriaCheck() ? SurveyRule.CriteriaCheck.ACTION : SurveyRule.Notification.ACTION;
    }

    @Override
    public Logic logic() {
        return logic;
    }

    /** The last name of a path to an answer is always "answer", so the block's name says more. */
    @Override
    public String words(Term term) {
        return Terms.quote(term.span().text().replaceAll("\\.(answer|score)\\b(?!\\.)", ""));
    }

    @Override
    public String proofOfSilence() {
        return rule.gates().stream()
                        .anyMatch(gate ->
                                Contradictions.isNeverTrue(gate, rule.rule().blanks()))
                ? "no values can make its condition true"
                : "";
    }

    @Override
    public List<List<Supplier<Setup<List<ScheduledSubmission>>>>> setups(Evaluators evaluators) {
        return List.of(List.of(() -> new HistorySetup(rules, surveys, rule, logic)));
    }

    @Override
    public Function<List<ScheduledSubmission>, List<Outcome>> load(
            Evaluator evaluator, RunOptions options, UnaryOperator<Term> edit) {
        return load(rules.collection(), evaluator, edit);
    }
}
