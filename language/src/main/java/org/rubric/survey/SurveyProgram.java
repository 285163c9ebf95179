package org.rubric.survey;

import com.oracle.truffle.api.TruffleLanguage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.build.NodeBuilder;
import org.rubric.build.SubmissionBuilder;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Scoresheet;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Validation;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.Sources;

/** A survey's conditions, validations and scores as Truffle roots. Any number of threads may run it. */
public final class SurveyProgram {
    private static final String HIDE = "hide";

    private final CheckedSurvey survey;
    private final List<SurveyRuleRoot> conditions = new ArrayList<>();
    private final List<BuiltValidation> validations = new ArrayList<>();
    private final List<BuiltScore> scores = new ArrayList<>();

    /** The slot of the condition of each block that has one, in the order of the blocks. */
    private final List<Control> controls = new ArrayList<>();

    private record BuiltScore(Score score, SurveyRuleRoot function, SurveyRuleRoot result, Reads reads) {}

    /** {@code shownBy} has the slot of the condition of each block that it reads. It is empty if one of them is always shown. */
    private record BuiltValidation(Validation validation, SurveyRuleRoot function, List<Integer> shownBy, Reads reads) {
        boolean isHidden(Scoresheet sheet) {
            return !shownBy.isEmpty() && shownBy.stream().noneMatch(sheet::holds);
        }
    }

    private record Control(Block block, int condition) {}

    public SurveyProgram(TruffleLanguage<?> language, Sources sources, CheckedSurvey survey, boolean isRestricted) {
        this.survey = survey;
        NodeBuilder nodes = new NodeBuilder(new SubmissionBuilder(), BlankMode.AS_ZERO);
        for (CheckedSurvey.CheckedCondition condition : survey.conditions()) {
            condition.shows().forEach(block -> controls.add(new Control(block, conditions.size())));
            conditions.add(SurveyRuleRoot.of(
                    language,
                    sources,
                    new SurveyMetadata.OfCondition(survey.design(), condition, isRestricted),
                    nodes.condition(condition.term())));
        }
        controls.sort(Comparator.comparingInt(control -> control.block().slot()));
        NodeBuilder keepingBlanks = new NodeBuilder(new SubmissionBuilder(), BlankMode.AS_NULL);
        for (CheckedSurvey.CheckedValidation checked : survey.validations()) {
            validations.add(new BuiltValidation(
                    checked.validation(),
                    SurveyRuleRoot.of(
                            language,
                            sources,
                            new SurveyMetadata.OfValidation(checked, isRestricted),
                            keepingBlanks.condition(checked.term())),
                    conditionsOf(checked.reads()),
                    new Reads(
                            language,
                            sources,
                            List.of(checked.term()),
                            reference -> reference.span().text())));
        }
        for (CheckedSurvey.CheckedScore score : survey.scores()) {
            String name = score.score().name();
            scores.add(new BuiltScore(
                    score.score(),
                    SurveyRuleRoot.of(
                            language,
                            sources,
                            new SurveyMetadata.OfScore(survey.design(), score, isRestricted),
                            nodes.result(score.function())),
                    SurveyRuleRoot.of(language, sources, name, score.result().span(), nodes.result(score.result())),
                    new Reads(
                            language,
                            sources,
                            List.of(score.function()),
                            reference -> SurveyMetadata.nameInScore(survey.design(), reference))));
        }
    }

    /** The slots of the conditions of some blocks, or none if any of the blocks has no condition. */
    private List<Integer> conditionsOf(List<Block> blocks) {
        List<Integer> slots = controls.stream()
                .filter(control -> blocks.contains(control.block()))
                .map(Control::condition)
                .toList();
        return slots.size() == blocks.size() ? slots : List.of();
    }

    public CheckedSurvey survey() {
        return survey;
    }

    /** The names of the blocks that are shown, given answers that have no fault. */
    public List<String> visible(Environment environment, Submission submission) {
        Scoresheet sheet = new Scoresheet(survey.design(), submission);
        hide(environment, sheet, null);
        Set<String> visible = new LinkedHashSet<>(survey.design().blocks().keySet());
        controls.stream()
                .filter(control -> !sheet.holds(control.condition()))
                .forEach(control -> visible.remove(control.block().name()));
        return List.copyOf(visible);
    }

    /** The outcomes of a submission: its faults, or else its hidden blocks, its failed validations and its scores. */
    public List<Outcome> run(Environment environment, Submission submission, @Nullable RuleStatistics statistics) {
        OutcomeCollector findings = new OutcomeCollector(submission, null, false);
        fillIn(environment, submission, findings, statistics);
        return findings.list();
    }

    Scoresheet fillIn(
            Environment environment,
            Submission submission,
            OutcomeCollector findings,
            @Nullable RuleStatistics statistics) {
        Scoresheet sheet = new Scoresheet(survey.design(), submission);
        findings.addFaults();
        if (!submission.isScored()) {
            return sheet;
        }
        hide(environment, sheet, statistics);
        // That a block is hidden tells what was answered before it.
        if (!findings.withholds(findings.isRestricted())) {
            for (Control control : controls) {
                if (!sheet.holds(control.condition())) {
                    findings.add(
                            conditions.get(control.condition()).name(),
                            HIDE,
                            control.block().name(),
                            new LinkedHashMap<>(),
                            findings.isRestricted());
                }
            }
        }
        for (BuiltValidation validation : validations) {
            if (!validation.isHidden(sheet)) {
                validate(environment, validation, sheet, findings, statistics);
            }
        }
        for (BuiltScore score : scores) {
            try {
                score(environment, score, sheet, findings, statistics);
            } catch (EvaluationException e) {
                findings.addError(score.score().name(), e, findings.isRestricted());
            }
            score.reads().trace(environment, sheet, findings, findings.isRestricted(), statistics);
        }
        return sheet;
    }

    private void hide(Environment environment, Scoresheet sheet, @Nullable RuleStatistics statistics) {
        for (int slot = 0; slot < conditions.size(); slot++) {
            boolean holds =
                    conditions.get(slot).call(environment, sheet, statistics).equals(true);
            sheet.setHolds(slot, holds);
            if (!holds) {
                survey.conditions().get(slot).shows().forEach(block -> sheet.dropAnswer(block.slot()));
            }
        }
    }

    private static void validate(
            Environment environment,
            BuiltValidation built,
            Scoresheet sheet,
            OutcomeCollector findings,
            @Nullable RuleStatistics statistics) {
        Validation validation = built.validation();
        try {
            if (!built.function().call(environment, sheet, statistics).equals(false)) {
                return;
            }
            Map<String, Object> details = new LinkedHashMap<>();
            details.put(Outcome.MESSAGE, validation.message());
            findings.add(validation.name(), Validation.ACTION, null, details, findings.isRestricted());
        } catch (EvaluationException e) {
            findings.addError(validation.name(), e, findings.isRestricted());
        }
        built.reads().trace(environment, sheet, findings, findings.isRestricted(), statistics);
    }

    private static void score(
            Environment environment,
            BuiltScore built,
            Scoresheet sheet,
            OutcomeCollector findings,
            @Nullable RuleStatistics statistics) {
        Score score = built.score();
        Object value = built.function().call(environment, sheet, statistics);
        sheet.setScore(score.slot(), value);
        if (!Blank.is(value)) {
            sheet.setResult(score.slot(), built.result().call(environment, sheet, statistics));
        }
        Map<String, Object> details = new LinkedHashMap<>();
        if (!findings.withholds(findings.isRestricted())) {
            details.put(Outcome.VALUE, Blank.is(value) ? Blank.BLANK : findings.shown(value, false));
            details.put(Score.RESULT, sheet.result(score.slot()));
        }
        details.put("label", score.label());
        details.put("display", score.display());
        findings.add(score.name(), Score.ACTION, null, details, findings.isRestricted());
    }
}
