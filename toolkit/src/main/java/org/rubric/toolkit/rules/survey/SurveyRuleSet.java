package org.rubric.toolkit.rules.survey;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.check.survey.SurveyChecker;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.RuleFileKind;
import org.rubric.read.SubmissionReader;
import org.rubric.read.SurveyReader;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.survey.AnswerFiles;
import org.rubric.toolkit.rules.DesignSnapshot;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RuleText;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.TestCaseData;

/** A survey, which is scored for each submission. */
public final class SurveyRuleSet implements RuleSet<Submission> {
    private static final List<String> FIELDS = List.of(
            "rule", "action", "subject", "row", "datetime", "target", "value", "result", "label", "display", "message");

    public static final String SCORED = " that was not missed, and whose answers can all be read";

    private static final String ANSWERS = "answers";

    private final Path file;
    private final @Nullable CheckedSurvey checked;

    public SurveyRuleSet(Path file, SourceText text, Diagnostics diagnostics) {
        Survey design = SurveyReader.read(text, diagnostics);
        this.file = file;
        this.checked = design == null ? null : SurveyChecker.check(design, diagnostics);
    }

    public CheckedSurvey survey() {
        return requireNonNull(checked);
    }

    @Override
    public RuleFileKind kind() {
        return RuleFileKind.SURVEY;
    }

    @Override
    public String name() {
        return survey().design().name();
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }

    @Override
    public Set<String> actions() {
        return SurveyRuleTexts.OF_SURVEY;
    }

    @Override
    public List<String> ruleNames() {
        return survey().ruleNames();
    }

    @Override
    public DesignSnapshot snapshot() {
        return new DesignSnapshot(name(), SurveyDeclarations.of(survey(), ""));
    }

    @Override
    public List<RuleText> describe(RuleTrace trace) {
        return SurveyRuleTexts.of(survey(), trace);
    }

    @Override
    public RunData<Submission> openData(@Nullable List<DataFile> files, RunOptions options, InputListener listener) {
        List<DataFile> dataFiles = requireData(files, "a survey needs answers to score: name a table or a .jsonl file");
        if (options.settings().blanks() != null) {
            throw new InvalidValueException("--blanks is for scripts; in a survey's scores a blank is always 0");
        }
        return new SurveyData(
                survey(),
                new AnswerFiles(
                        survey(),
                        dataFiles,
                        options.subjectColumn(),
                        options.settings().zone(),
                        listener),
                listener);
    }

    @Override
    public List<String> outcomeFields() {
        return FIELDS;
    }

    @Override
    public Map<String, String> rules() {
        return rulesOf(survey(), "it needs a submission" + SCORED);
    }

    public static Map<String, String> rulesOf(CheckedSurvey survey, String need) {
        Map<String, String> rules = new LinkedHashMap<>();
        survey.conditions().forEach(condition -> rules.put(condition.name(), need));
        survey.design().validations().keySet().forEach(validation -> rules.put(validation, need));
        survey.design().scores().keySet().forEach(score -> rules.put(score, need));
        return rules;
    }

    @Override
    public Stream<OutcomePattern> possibleOutcomes() {
        return SurveyPatterns.of(survey());
    }

    @Override
    public boolean givesOutcomes(String rule) {
        return survey().ruleNames().contains(rule);
    }

    @Override
    public void requireTarget(String target) {
        requireBlock(target, survey().design().blocks().keySet());
    }

    public static void requireBlock(String name, Collection<String> blocks) {
        if (!blocks.contains(name)) {
            throw new InvalidValueException(Suggestions.withHint("there is no block " + name, name, blocks));
        }
    }

    @Override
    public List<String> caseKeys() {
        return List.of(ANSWERS, TestReader.NOW, TestReader.TIMEZONE);
    }

    @Override
    public ZoneId zone(Settings settings) {
        return settings.zone();
    }

    @Override
    public Submission readCase(TestCaseData testCase, ZoneId zone) {
        Tree.Mapping answers = testCase.record(ANSWERS, UnaryOperator.identity());
        Submission submission =
                SubmissionReader.ofAnswers(survey().design(), TestCaseData.plain(answers, text -> text), zone);
        report(submission, answers, testCase);
        return submission;
    }

    public static void report(Submission submission, Tree.Mapping record, TestCaseData testCase) {
        submission
                .faults()
                .forEach(fault -> testCase.error(
                        "bad-data", TestCaseData.placeOf(record, fault.column()), fault.message(), null));
    }

    @Override
    public Function<Submission, List<Outcome>> load(
            Evaluator evaluator, RunOptions options, @Nullable RuleStatistics statistics) {
        return evaluator.survey(survey(), statistics);
    }
}
