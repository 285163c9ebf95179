package org.rubric.launcher.job;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.launcher.console.Display;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.data.JsonLines;
import org.rubric.launcher.diff.Outline;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.Settings;
import org.rubric.launcher.harness.Harness;
import org.rubric.launcher.harness.JourneyHarness;
import org.rubric.launcher.report.SummaryReport;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.JourneyReader;
import org.rubric.read.Json;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** A journey, through which each participant's events are replayed. */
final class JourneyFile implements RuleFile {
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

    private final String name;
    private final List<Path> otherFiles = new ArrayList<>();
    private final CheckedJourneys checked;

    JourneyFile(Path file, SourceText text, Function<Path, SourceText> texts, Diagnostics diagnostics) {
        this.name = text.name();
        this.checked = CheckedJourneys.check(
                JourneyReader.read(
                        text,
                        file,
                        other -> {
                            otherFiles.add(other);
                            return texts.apply(other);
                        },
                        diagnostics),
                diagnostics);
    }

    @Override
    public Outline outline() {
        return Outline.of(checked);
    }

    @Override
    public Set<String> actions() {
        return JourneySummary.actions();
    }

    @Override
    public Harness<?> harness() {
        return new JourneyHarness(checked, FIELDS);
    }

    @Override
    public void run(Run run) {
        Settings settings = run.request().settings();
        List<DataFile> files = run.requireData("a journey needs events to run on: name a .jsonl file", name);
        if (settings.timezone() != null || settings.blanks() != null) {
            throw new InvalidValueException("--timezone and --blanks do not apply to a journey");
        }
        List<DataFile> readable = JsonLines.among(files, "events", run.console());
        Map<String, List<TimedEvent>> bySubject = new LinkedHashMap<>();
        List<String> rules =
                checked.transitions().map(Journey.Transition::name).distinct().toList();
        Instant now = settings.instant(ZoneOffset.UTC);
        JourneySummary summary = new JourneySummary(checked);
        run.report(
                FIELDS,
                () -> new SummaryReport(
                        run.console(),
                        rules,
                        () -> checked.main().name() + ": " + Display.count(bySubject.size(), "participant")),
                outcomes -> {
                    readable.forEach(file ->
                            JsonLines.read(file.path(), (line, place) -> read(line, place, bySubject, outcomes)));
                    run.statistics().endPhase("read events");
                    if (bySubject.isEmpty()) {
                        run.console().note("the data holds no event, so no transition ran");
                    }
                    replay(bySubject.values(), now, run, outcomes.andThen(summary::add));
                });
        run.readOnly(readable);
        run.forReport(report -> {
            otherFiles.forEach(report::alsoRead);
            summary.describe(report, now, bySubject.keySet());
        });
    }

    private static void read(
            String line, Map<String, Object> place, Map<String, List<TimedEvent>> bySubject, Consumer<Outcome> faults) {
        String subject = null;
        try {
            if (!(Json.parse(line) instanceof Map<?, ?> data)) {
                throw new InvalidValueException("an event must be a JSON object, in { }");
            }
            subject = TimedEvent.subjectOf(data);
            TimedEvent event = TimedEvent.of(data, null);
            bySubject.computeIfAbsent(event.subject(), key -> new ArrayList<>()).add(event);
        } catch (InvalidValueException e) {
            faults.accept(Outcome.dataError(subject, null, e.getMessage(), place));
        }
    }

    private void replay(Collection<List<TimedEvent>> participants, Instant now, Run run, Consumer<Outcome> outcomes) {
        Statistics statistics = run.statistics();
        try (Evaluator evaluator = Evaluator.at(now, ZoneOffset.UTC, statistics.wanted());
                OrderedWork<List<Outcome>> work =
                        new OrderedWork<>(Runtime.getRuntime().availableProcessors(), done -> done.forEach(outcomes))) {
            Function<List<TimedEvent>, List<Outcome>> journey = run.focus()
                    .on(
                            evaluator,
                            evaluator.journey(checked, run.ruleStatistics()),
                            events -> events.get(0).subject());
            long done = 0;
            for (List<TimedEvent> events : participants) {
                work.submit(() -> journey.apply(events));
                run.console().progress().show("Replaying events", ++done, "participant");
            }
            work.finish();
            statistics.endPhase("run and write");
            statistics.put("runtime", evaluator.runtime());
            statistics.put("subjects", done);
            statistics.put("compiled units", evaluator.compiledUnits());
        }
    }
}
