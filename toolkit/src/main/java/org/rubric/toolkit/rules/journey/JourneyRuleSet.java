package org.rubric.toolkit.rules.journey;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;
import org.rubric.read.JourneyReader;
import org.rubric.read.RuleFileKind;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.DesignSnapshot;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RuleText;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.TestCaseData;

/** A journey, through which each participant's events are replayed. */
public final class JourneyRuleSet implements RuleSet<List<TimedEvent>> {
    private static final List<String> FIELDS = List.of(
            "rule",
            "action",
            "subject",
            "journey",
            "datetime",
            "target",
            "value",
            "group",
            "message",
            "file",
            "line",
            "column");

    private static final String EVENTS = "events";
    static final String MOVE = "move";
    private static final int MOST_MOVES = 8;

    private static final List<String> EVENT_KEYS = Stream.concat(
                    Stream.of("subject", "datetime"), SignalField.NAMES.stream())
            .toList();

    private final List<Path> files = new ArrayList<>();
    private final CheckedJourneys journeys;

    /** {@code texts} returns the text of each journey that this one can start. */
    public JourneyRuleSet(Path file, SourceText text, Function<Path, SourceText> texts, Diagnostics diagnostics) {
        files.add(file);
        this.journeys = CheckedJourneys.check(
                JourneyReader.read(
                        text,
                        file,
                        other -> {
                            files.add(other);
                            return texts.apply(other);
                        },
                        diagnostics),
                diagnostics);
    }

    public CheckedJourneys journeys() {
        return journeys;
    }

    @Override
    public RuleFileKind kind() {
        return RuleFileKind.JOURNEY;
    }

    @Override
    public String name() {
        return journeys.main().name();
    }

    @Override
    public List<Path> files() {
        return files;
    }

    @Override
    public Set<String> actions() {
        return Stream.concat(Stream.of(MOVE), Stream.of(Journey.Verb.values()).map(Journey.Verb::word))
                .collect(Collectors.toSet());
    }

    @Override
    public DesignSnapshot snapshot() {
        return new DesignSnapshot(name(), JourneyDeclarations.of(journeys));
    }

    @Override
    public List<RuleText> describe(RuleTrace trace) {
        return JourneyRuleTexts.of(journeys, trace);
    }

    @Override
    public RunData<List<TimedEvent>> openData(
            @Nullable List<DataFile> data, RunOptions options, InputListener listener) {
        List<DataFile> dataFiles = requireData(data, "a journey needs events to run on: name a table or a .jsonl file");
        if (options.settings().timezone() != null || options.settings().blanks() != null) {
            throw new InvalidValueException("--timezone and --blanks do not apply to a journey");
        }
        return new JourneyData(journeys, dataFiles, options.subjectColumn(), listener);
    }

    @Override
    public List<String> outcomeFields() {
        return FIELDS;
    }

    @Override
    public Map<String, String> rules() {
        Map<String, String> rules = new LinkedHashMap<>();
        for (Journey journey : journeys.journeys()) {
            journey.states()
                    .forEach((state, transitions) -> transitions.forEach(
                            transition -> rules.putIfAbsent(transition.name(), need(state, transition))));
        }
        return rules;
    }

    private static String need(String state, Journey.Transition transition) {
        return transition.signal() == null
                ? "its timer must fall due in the state " + state
                : "it needs an event in the state " + state + " that no transition before it takes";
    }

    @Override
    public Stream<OutcomePattern> possibleOutcomes() {
        return journeys.journeys().stream()
                .flatMap(journey -> journey.states().values().stream()
                        .flatMap(List::stream)
                        .flatMap(JourneyRuleSet::patterns)
                        .map(pattern -> pattern.withFixed("journey", journey.name())));
    }

    private static Stream<OutcomePattern> patterns(Journey.Transition transition) {
        return Stream.concat(
                Stream.of(OutcomePattern.of(transition.name(), MOVE).withFixed(Outcome.VALUE, transition.to())),
                transition.steps().stream()
                        .map(step -> OutcomePattern.of(
                                        transition.name(), step.verb().word())
                                .withFixed(Outcome.VALUE, step.value())
                                .withFixed("target", step.key())
                                .withFixed("group", step.group())));
    }

    @Override
    public List<String> remarks(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.action().equals(MOVE))
                .limit(MOST_MOVES)
                .map(move -> "at " + move.details().get("datetime") + ", " + move.rule()
                        + " was the first to match, and led to "
                        + move.details().get(Outcome.VALUE))
                .toList();
    }

    @Override
    public List<String> caseKeys() {
        return List.of(EVENTS, TestReader.NOW);
    }

    @Override
    public ZoneId zone(Settings settings) {
        return ZoneOffset.UTC;
    }

    /** Before every event, so that timers fire only up to the last one, whatever day the test is run. */
    @Override
    public Instant usualNow(Instant start) {
        return Temporals.FIRST_DAY.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    @Override
    public List<TimedEvent> readCase(TestCaseData testCase, ZoneId zone) {
        List<TimedEvent> events = new ArrayList<>();
        JourneyVocabulary words = JourneyVocabulary.of(journeys);
        for (Tree.Mapping record : testCase.history(EVENTS)) {
            for (Tree.Member member : record.members()) {
                if (!EVENT_KEYS.contains(SignalEvent.lower(member.name()))) {
                    testCase.error(
                            "unknown-key",
                            member.key().span(),
                            "an event has no key " + member.name(),
                            Suggestions.hint(member.name(), EVENT_KEYS));
                } else {
                    words.check(member, testCase);
                }
            }
            Map<String, @Nullable Object> line = TestCaseData.plain(record, text -> text);
            line.keySet().removeIf(key -> !EVENT_KEYS.contains(SignalEvent.lower(key)));
            testCase.attempt(record.span(), () -> {
                String participant = events.isEmpty() ? SUBJECT : events.get(0).subject();
                TimedEvent event = TimedEvent.of(line, participant);
                if (!events.isEmpty() && !event.subject().equals(participant)) {
                    throw new InvalidValueException("a case has one participant, but this event is of another");
                }
                events.add(event);
            });
        }
        return events;
    }

    @Override
    public Function<List<TimedEvent>, List<Outcome>> load(
            Evaluator evaluator, RunOptions options, @Nullable RuleStatistics statistics) {
        return evaluator.journey(journeys, statistics);
    }
}
