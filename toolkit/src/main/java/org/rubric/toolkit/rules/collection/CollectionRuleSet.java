package org.rubric.toolkit.rules.collection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurveyRule;
import org.rubric.check.survey.CollectionChecker;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.CollectionReader;
import org.rubric.read.RuleFileKind;
import org.rubric.read.SubmissionReader;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.survey.SubmissionFiles;
import org.rubric.toolkit.rules.DesignSnapshot;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RuleText;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.TestCaseData;
import org.rubric.toolkit.rules.survey.SurveyDeclarations;
import org.rubric.toolkit.rules.survey.SurveyPatterns;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;
import org.rubric.toolkit.rules.survey.SurveyRuleTexts;

/** A collection, whose rules run over each participant's submissions. */
public final class CollectionRuleSet implements RuleSet<List<ScheduledSubmission>> {
    private static final List<String> FIELDS = List.of(
            "rule",
            "action",
            "subject",
            "survey",
            "datetime",
            "target",
            "value",
            "result",
            "label",
            "display",
            "message",
            "to",
            "outputs",
            "restricted",
            "file",
            "line",
            "column");

    private static final String SUBMISSIONS = "submissions";

    private final List<Path> files = new ArrayList<>();
    private final @Nullable CheckedCollection checked;

    /** {@code texts} returns the text of each survey that the collection names. */
    public CollectionRuleSet(Path file, SourceText text, Function<Path, SourceText> texts, Diagnostics diagnostics) {
        files.add(file);
        SurveyCollection design = CollectionReader.read(
                text,
                survey -> {
                    files.add(file.resolveSibling(survey));
                    return texts.apply(file.resolveSibling(survey));
                },
                diagnostics);
        this.checked = design == null ? null : CollectionChecker.check(design, diagnostics);
    }

    private CollectionRuleSet(List<Path> files, SurveyCollection design) {
        this.files.addAll(files);
        this.checked = CollectionChecker.check(design, new Diagnostics());
    }

    public CheckedCollection collection() {
        return requireNonNull(checked);
    }

    @Override
    public RuleFileKind kind() {
        return RuleFileKind.COLLECTION;
    }

    @Override
    public String name() {
        return collection().design().name();
    }

    @Override
    public List<Path> files() {
        return files;
    }

    @Override
    public Set<String> actions() {
        return SurveyRuleTexts.OF_COLLECTION;
    }

    @Override
    public List<String> ruleNames() {
        return collection().ruleNames();
    }

    @Override
    public DesignSnapshot snapshot() {
        return new DesignSnapshot(name(), SurveyDeclarations.of(collection()));
    }

    @Override
    public List<RuleText> describe(RuleTrace trace) {
        return SurveyRuleTexts.of(collection(), trace);
    }

    @Override
    public CollectionRuleSet comparedWith(RuleSet<?> other) {
        SurveyCollection own = collection().design();
        Map<String, ScheduledSurvey> surveys = new LinkedHashMap<>(own.surveys());
        for (ScheduledSurvey theirs :
                ((CollectionRuleSet) other).collection().design().surveys().values()) {
            if (theirs.restricted()) {
                surveys.computeIfPresent(
                        theirs.name(),
                        (key, survey) ->
                                new ScheduledSurvey(survey.slot(), key, survey.design(), true, survey.schedules()));
            }
        }
        return new CollectionRuleSet(
                files,
                new SurveyCollection(own.name(), own.zone(), surveys, own.unreadable(), own.variables(), own.rules()));
    }

    @Override
    public RunData<List<ScheduledSubmission>> openData(
            @Nullable List<DataFile> data, RunOptions options, InputListener listener) {
        List<DataFile> dataFiles =
                requireData(data, "a collection needs submissions to run on: name a table or a .jsonl file");
        if (options.settings().timezone() != null || options.settings().blanks() != null) {
            throw new InvalidValueException(
                    "--timezone and --blanks do not apply to a collection; write timezone: at its top, or blanks: on a rule");
        }
        return new CollectionData(
                new SubmissionFiles(
                        collection(), dataFiles, options.subjectColumn(), options.showsRestricted(), listener),
                listener);
    }

    @Override
    public List<String> outcomeFields() {
        return FIELDS;
    }

    @Override
    public Map<String, String> rules() {
        Map<String, String> rules = new LinkedHashMap<>();
        for (ScheduledSurvey survey : collection().design().surveys().values()) {
            SurveyRuleSet.rulesOf(collection().surveys().get(survey.slot()), survey.name())
                    .forEach((rule, name) -> rules.merge(rule, name, (first, next) -> first + " or " + next));
        }
        rules.replaceAll((rule, surveys) -> "it needs a submission of " + surveys + SurveyRuleSet.SCORED);
        for (CheckedSurveyRule checked : collection().rules()) {
            SurveyRule rule = checked.rule();
            rules.put(
                    rule.name(),
                    "it needs a submission that is its trigger, "
                            + rule.trigger().text().strip());
        }
        return rules;
    }

    @Override
    public Stream<OutcomePattern> possibleOutcomes() {
        Collection<ScheduledSurvey> surveys = collection().design().surveys().values();
        return Stream.concat(
                surveys.stream()
                        .flatMap(survey -> SurveyPatterns.of(
                                        collection().surveys().get(survey.slot()))
                                .map(pattern -> pattern.withFixed("survey", survey.name()))),
                collection().rules().stream()
                        .map(SurveyPatterns::of)
                        .flatMap(
                                pattern -> surveys.stream().map(survey -> pattern.withFixed("survey", survey.name()))));
    }

    @Override
    public boolean givesOutcomes(String rule) {
        return collection().ruleNames().contains(rule);
    }

    @Override
    public void requireTarget(String target) {
        SurveyRuleSet.requireBlock(
                target,
                collection().surveys().stream()
                        .flatMap(survey -> survey.design().blocks().keySet().stream())
                        .toList());
    }

    @Override
    public List<String> caseKeys() {
        return List.of(SUBMISSIONS, TestReader.NOW);
    }

    @Override
    public ZoneId zone(Settings settings) {
        return collection().design().zone();
    }

    @Override
    public List<ScheduledSubmission> readCase(TestCaseData testCase, ZoneId zone) {
        List<ScheduledSubmission> history = new ArrayList<>();
        for (Tree.Mapping record : testCase.history(SUBMISSIONS)) {
            SubmissionReader reader = new SubmissionReader(
                    zone,
                    SubmissionReader.SUBJECT_NAMES,
                    key -> testCase.error(
                            "unknown-key", TestCaseData.placeOf(record, key), "a submission has no key " + key, null));
            Map<String, @Nullable Object> line = TestCaseData.plain(record, text -> text);
            String participant = history.isEmpty()
                    ? requireNonNullElse(reader.subject(line), SUBJECT)
                    : history.get(0).subject();
            testCase.attempt(record.span(), () -> {
                ScheduledSubmission read = reader.read(collection().design(), line, participant, Submission.Place.NONE);
                SurveyRuleSet.report(read.submission(), record, testCase);
                history.add(read);
                if (read.submission().status() != Submission.Status.COMPLIANT) {
                    // A run ignores the answers of a missed submission, but a test reports mistakes in them.
                    line.remove("status");
                    SurveyRuleSet.report(
                            reader.read(collection().design(), line, participant, Submission.Place.NONE)
                                    .submission(),
                            record,
                            testCase);
                }
            });
        }
        history.sort(ScheduledSubmission.ORDER);
        return history;
    }

    @Override
    public Function<List<ScheduledSubmission>, List<Outcome>> load(
            Evaluator evaluator, RunOptions options, @Nullable RuleStatistics statistics) {
        return evaluator.collection(collection(), options.showsRestricted(), statistics);
    }
}
