package org.rubric.toolkit.generate;

import java.util.List;
import org.rubric.read.RuleFileKind;
import org.rubric.toolkit.generate.script.TestedScript;
import org.rubric.toolkit.generate.search.Domain;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.generate.signal.TestedTransition;
import org.rubric.toolkit.generate.study.TestedStudyRule;
import org.rubric.toolkit.generate.survey.TestedCollectionRule;
import org.rubric.toolkit.generate.survey.TestedSurveyRule;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.collection.CollectionRuleSet;
import org.rubric.toolkit.rules.journey.JourneyRuleSet;
import org.rubric.toolkit.rules.script.ScriptRuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;

/**
 * A file of rules, with each rule as the search sees it.
 *
 * @param <S> the data of one subject
 */
public record TestedRules<S>(RuleSet<S> file, List<TestedRule<S>> rules) {
    /** Takes rules that can run. */
    @SuppressWarnings("unchecked") // Each kind of file has one type of data.
    public static <S> TestedRules<S> of(RuleSet<S> file) {
        List<? extends TestedRule<?>> rules =
                switch (file.kind()) {
                    case STUDY -> TestedStudyRule.of(((StudyRuleSet) file).study());
                    case SURVEY -> TestedSurveyRule.of((SurveyRuleSet) file);
                    case COLLECTION -> TestedCollectionRule.of((CollectionRuleSet) file);
                    case JOURNEY -> TestedTransition.of((JourneyRuleSet) file);
                    case SCRIPT -> List.of(new TestedScript((ScriptRuleSet) file));
                };
        return new TestedRules<>(file, (List<TestedRule<S>>) rules);
    }

    /** Evaluators with the clock that generated cases hold at. */
    public Evaluators evaluators() {
        return Evaluators.at(
                file.kind() == RuleFileKind.JOURNEY ? TestedTransition.START : Domain.NOW,
                file.zone(RunOptions.DEFAULT.settings()));
    }
}
