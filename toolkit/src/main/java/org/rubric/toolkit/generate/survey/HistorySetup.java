package org.rubric.toolkit.generate.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurveyRule;
import org.rubric.check.survey.HistoryReference;
import org.rubric.check.survey.Reading;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Instances;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.generate.search.Domain;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.GivenData;
import org.rubric.toolkit.generate.search.Input;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Need;
import org.rubric.toolkit.generate.search.Setup;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.collection.CollectionRuleSet;

/** The submissions on which an eCOA rule is tried: one a day, with those of its trigger last. */
final class HistorySetup implements Setup<List<ScheduledSubmission>> {
    private static final int MOST_SUBMISSIONS = 60;
    private static final Domain STATUS = Domain.of(
            Stream.of(Submission.Status.values())
                    .filter(status -> status != Submission.Status.COMPLIANT)
                    .map(Enum::name)
                    .toList(),
            Submission.Status.MISSED.name());

    private final CollectionRuleSet rules;
    private final Inputs inputs = new Inputs();
    private final Map<Diary, List<Entry>> entries = new LinkedHashMap<>();

    /** The inputs of one submission. */
    private record Entry(Diary diary, Input present, Input status, Input datetime, AnswerInputs answers) {
        Object datetimeIn(Draft draft) {
            return requireNonNullElse(draft.get(datetime), datetime.domain().usual());
        }
    }

    HistorySetup(CollectionRuleSet rules, List<SurveyLogic> surveys, CheckedSurveyRule rule, Logic logic) {
        this.rules = rules;
        CheckedCollection collection = rules.collection();
        Diary trigger = Diary.in(collection.design(), collection.series().get(rule.series()), null);
        List<HistoryReference> reads = new ArrayList<>();
        logic.terms()
                .forEach(root -> root.visit(term -> {
                    if (term instanceof HistoryReference read) {
                        reads.add(read);
                    }
                }));
        Function<HistoryReference, Diary> diaryOf =
                read -> Diary.in(collection.design(), collection.series().get(read.series()), trigger);
        Map<Diary, Integer> counts = new LinkedHashMap<>();
        reads.forEach(read -> counts.merge(diaryOf.apply(read), reach(read.instances()), Math::max));
        Integer read = counts.remove(trigger);
        counts.put(
                trigger,
                Math.max(
                        requireNonNullElse(read, 1),
                        rule.instances().several()
                                ? Math.abs(rule.instances().stretches().get(0).from())
                                : reach(rule.instances())));
        int rows = reads.stream().anyMatch(each -> each.instances().several())
                ? Terms.rowsWanted(logic.terms(), term -> false)
                : 0;
        counts.forEach((diary, count) ->
                addEntries(diary, surveys.get(diary.survey().slot()), Math.min(MOST_SUBMISSIONS, count), rows, logic));
        requireNonNull(entries.get(trigger)).get(0).present().fix();
        reads.forEach(each -> addRead(each, diaryOf.apply(each), requireNonNull(counts.get(diaryOf.apply(each)))));
    }

    /** How many submissions there must be for all of these instances to exist. */
    private static int reach(Instances instances) {
        return instances.stretches().stream()
                .mapToInt(stretch -> Math.max(Math.abs(stretch.from()), Math.abs(stretch.to())))
                .reduce(instances.several() ? 2 : 1, Math::max);
    }

    private void addEntries(Diary diary, SurveyLogic survey, int atFirst, int rows, Logic logic) {
        int firstDay = entries.values().stream().mapToInt(List::size).sum();
        List<Entry> added = new ArrayList<>();
        for (int i = 0; i < Math.max(atFirst + 1, rows); i++) {
            String label = " of " + diary.survey().name() + " " + (i + 1);
            Input present = inputs.add(label, Domain.FLAG, i < atFirst ? Input.Role.PART : Input.Role.EXTRA)
                    .requires(i == 0 ? null : added.get(i - 1).present());
            Input status =
                    inputs.add("status" + label, STATUS, Input.Role.EXTRA).requires(present);
            Domain times = Domain.moment(Kind.DATETIME, Domain.USUAL_DAY, false).withUsual(Diary.evening(firstDay + i));
            Input datetime =
                    inputs.add("datetime" + label, times, Input.Role.PART).requires(present);
            added.add(new Entry(
                    diary,
                    present,
                    status,
                    datetime,
                    new AnswerInputs(survey, inputs, present, status, label, logic.terms())));
        }
        entries.put(diary, added);
    }

    /** Which submission an instance is depends on how many there are, so the likeliest are only put first. */
    private void addRead(HistoryReference read, Diary diary, int count) {
        List<Entry> all = requireNonNull(entries.get(diary));
        IntStream.concat(read.instances().positions(count), IntStream.rangeClosed(1, all.size()))
                .filter(position -> position >= 1 && position <= all.size())
                .distinct()
                .mapToObj(position -> all.get(position - 1))
                .forEach(entry -> {
                    entry.answers().read(read, read.reading());
                    inputs.read(
                            read, read.reading().part() == Reading.Part.DATETIME ? entry.datetime() : entry.status());
                    inputs.read(read, entry.present());
                });
    }

    private Stream<Entry> present(Draft draft) {
        return entries.values().stream().flatMap(List::stream).filter(entry -> draft.has(entry.present()));
    }

    @Override
    public Inputs inputs() {
        return inputs;
    }

    @Override
    public Map<String, Object> given(Draft draft) {
        return Map.of(
                "submissions",
                present(draft)
                        .sorted(Comparator.comparing(entry -> (Instant) entry.datetimeIn(draft)))
                        .map(entry -> entry.diary()
                                .submission(
                                        entry.datetimeIn(draft),
                                        draft.get(entry.status()),
                                        entry.answers().answers(draft)))
                        .toList());
    }

    @Override
    public @Nullable List<ScheduledSubmission> data(Draft draft) {
        return GivenData.read(rules, given(draft));
    }

    @Override
    public Function<List<ScheduledSubmission>, List<Outcome>> load(Evaluator evaluator, RunOptions options) {
        return rules.load(evaluator, options, null);
    }

    @Override
    public List<Need> obstacles(Draft draft, List<Outcome> outcomes) {
        return present(draft)
                .flatMap(entry -> entry
                        .answers()
                        .obstacles(
                                draft,
                                outcomes.stream()
                                        .filter(outcome -> entry.datetimeIn(draft)
                                                .equals(outcome.details().get("datetime")))
                                        .toList())
                        .stream())
                .toList();
    }
}
