package org.rubric.launcher.harness;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurveyRule;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.Settings;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.SurveyRule;
import org.rubric.read.SubmissionReader;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;

/** A collection, whose cases are the submissions of one participant. */
public record CollectionHarness(CheckedCollection collection, List<String> fields)
        implements Harness<List<ScheduledSubmission>> {
    private static final String SUBMISSIONS = "submissions";

    @Override
    public String kind() {
        return "collection";
    }

    @Override
    public Map<String, String> rules() {
        Map<String, String> rules = new LinkedHashMap<>();
        for (ScheduledSurvey survey : collection.design().surveys().values()) {
            SurveyHarness.rulesOf(collection.surveys().get(survey.slot()), survey.name())
                    .forEach((rule, name) -> rules.merge(rule, name, (first, next) -> first + " or " + next));
        }
        rules.replaceAll((rule, surveys) -> "it needs a submission of " + surveys + SurveyHarness.SCORED);
        for (CheckedSurveyRule checked : collection.rules()) {
            SurveyRule rule = checked.rule();
            rules.put(
                    rule.name(),
                    "it needs a submission that is its trigger, "
                            + rule.trigger().text().strip());
        }
        return rules;
    }

    @Override
    public Stream<Prospect> prospects() {
        Collection<ScheduledSurvey> surveys = collection.design().surveys().values();
        return Stream.concat(
                surveys.stream()
                        .flatMap(survey -> SurveyProspects.of(
                                        collection.surveys().get(survey.slot()))
                                .map(prospect -> prospect.withFixed("survey", survey.name()))),
                collection.rules().stream()
                        .map(SurveyProspects::of)
                        .flatMap(prospect ->
                                surveys.stream().map(survey -> prospect.withFixed("survey", survey.name()))));
    }

    @Override
    public boolean givesOutcomes(String rule) {
        return collection.ruleNames().contains(rule);
    }

    @Override
    public void requireTarget(String target) {
        SurveyHarness.requireBlock(
                target,
                collection.surveys().stream()
                        .flatMap(survey -> survey.design().blocks().keySet().stream())
                        .toList());
    }

    @Override
    public List<String> keys() {
        return List.of(SUBMISSIONS, TestReader.NOW);
    }

    @Override
    public ZoneId zone(Settings settings) {
        return collection.design().zone();
    }

    @Override
    public List<ScheduledSubmission> read(Given given, ZoneId zone) {
        List<ScheduledSubmission> history = new ArrayList<>();
        for (Tree.Mapping record : given.history(SUBMISSIONS)) {
            SubmissionReader reader = new SubmissionReader(
                    zone,
                    SubmissionReader.SUBJECT_NAMES,
                    key -> given.error(
                            "unknown-key", Given.placeOf(record, key), "a submission has no key " + key, null));
            Map<String, @Nullable Object> line = Given.plain(record, text -> text);
            String participant = history.isEmpty()
                    ? requireNonNullElse(reader.subject(line), SUBJECT)
                    : history.get(0).subject();
            given.attempt(record.span(), () -> {
                ScheduledSubmission read = reader.read(collection.design(), line, participant, Submission.Place.NONE);
                SurveyHarness.report(read.submission(), record, given);
                history.add(read);
                if (read.submission().status() == Submission.Status.MISSED) {
                    // A run passes over what a missed submission holds, but in a test a slip there is still a slip.
                    line.remove("status");
                    SurveyHarness.report(
                            reader.read(collection.design(), line, participant, Submission.Place.NONE)
                                    .submission(),
                            record,
                            given);
                }
            });
        }
        history.sort(ScheduledSubmission.ORDER);
        return history;
    }

    @Override
    public Function<List<ScheduledSubmission>, List<Outcome>> load(Evaluator evaluator, Settings settings) {
        return evaluator.collection(collection, true, null);
    }
}
