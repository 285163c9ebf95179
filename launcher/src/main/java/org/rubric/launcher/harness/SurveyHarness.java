package org.rubric.launcher.harness;

import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.Settings;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.SubmissionReader;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.Suggestions;

/** A survey, whose cases are sets of answers. */
public record SurveyHarness(CheckedSurvey survey) implements Harness<Submission> {
    public static final List<String> FIELDS = List.of(
            "rule", "action", "subject", "row", "datetime", "target", "value", "result", "label", "display", "message");

    static final String SCORED = " that was not missed, and whose answers can all be read";

    private static final String ANSWERS = "answers";

    @Override
    public String kind() {
        return "survey";
    }

    @Override
    public Map<String, String> rules() {
        return rulesOf(survey, "it needs a submission" + SCORED);
    }

    static Map<String, String> rulesOf(CheckedSurvey survey, String need) {
        Map<String, String> rules = new LinkedHashMap<>();
        survey.conditions().forEach(condition -> rules.put(condition.name(), need));
        survey.design().scores().keySet().forEach(score -> rules.put(score, need));
        return rules;
    }

    @Override
    public List<String> fields() {
        return FIELDS;
    }

    @Override
    public Stream<Prospect> prospects() {
        return SurveyProspects.of(survey);
    }

    @Override
    public boolean givesOutcomes(String rule) {
        return survey.ruleNames().contains(rule);
    }

    @Override
    public void requireTarget(String target) {
        requireBlock(target, survey.design().blocks().keySet());
    }

    static void requireBlock(String name, Collection<String> blocks) {
        if (!blocks.contains(name)) {
            throw new InvalidValueException(Suggestions.withHint("there is no block " + name, name, blocks));
        }
    }

    @Override
    public List<String> keys() {
        return List.of(ANSWERS, TestReader.NOW, TestReader.TIMEZONE);
    }

    @Override
    public ZoneId zone(Settings settings) {
        return settings.zone();
    }

    @Override
    public Submission read(Given given, ZoneId zone) {
        Tree.Mapping answers = given.record(ANSWERS, UnaryOperator.identity());
        Submission submission = SubmissionReader.ofAnswers(survey.design(), Given.plain(answers, text -> text), zone);
        report(submission, answers, given);
        return submission;
    }

    static void report(Submission submission, Tree.Mapping record, Given given) {
        submission
                .faults()
                .forEach(
                        fault -> given.error("bad-data", Given.placeOf(record, fault.column()), fault.message(), null));
    }

    @Override
    public Function<Submission, List<Outcome>> load(Evaluator evaluator, Settings settings) {
        return evaluator.survey(survey, null);
    }
}
