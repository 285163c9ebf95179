package org.rubric.toolkit.rules.journey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Json;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.JsonLines;
import org.rubric.toolkit.input.RecordFiles;
import org.rubric.toolkit.rules.Chart;
import org.rubric.toolkit.rules.RunData;

/** Each participant's events, with participants in the order in which they first appear. */
final class JourneyData implements RunData<List<TimedEvent>> {
    private static final Plan PLAN =
            new Plan(false, true, "read events", "run and write", "Replaying events", "participant");

    private final Map<DataFile, EventFile> files;
    private final InputListener listener;
    private final ParticipantStates states;
    private final Map<String, List<TimedEvent>> bySubject = new LinkedHashMap<>();

    /** Passes on the place of each event of one file, and its members, which may fail to be read. */
    private interface EventFile {
        void read(BiConsumer<Supplier<Map<?, ?>>, Map<String, Object>> events);
    }

    /** {@code subject} is the column of a table that holds the subject, or null for one of the usual ones. */
    JourneyData(CheckedJourneys journeys, List<DataFile> given, @Nullable String subject, InputListener listener) {
        this.files = RecordFiles.<EventFile>open(
                given,
                "events",
                file -> events -> JsonLines.read(file.path(), (line, place) -> events.accept(() -> parse(line), place)),
                file -> new EventTable(file, subject, listener)::read,
                listener);
        this.listener = listener;
        this.states = new ParticipantStates(journeys);
    }

    @Override
    public void read(Consumer<Supplier<List<TimedEvent>>> subjects, Consumer<Outcome> dataErrors) {
        files.values().forEach(file -> file.read((members, place) -> add(members, place, dataErrors)));
        if (bySubject.isEmpty()) {
            listener.note("the data holds no event, so no transition ran");
        }
        bySubject.values().forEach(events -> subjects.accept(() -> events));
    }

    private static Map<?, ?> parse(String line) {
        if (Json.parse(line) instanceof Map<?, ?> members) {
            return members;
        }
        throw new InvalidValueException("an event must be a JSON object, in { }");
    }

    private void add(Supplier<Map<?, ?>> members, Map<String, Object> place, Consumer<Outcome> dataErrors) {
        String subject = null;
        try {
            Map<?, ?> data = members.get();
            subject = TimedEvent.subjectOf(data);
            TimedEvent event = TimedEvent.of(data, null);
            bySubject.computeIfAbsent(event.subject(), key -> new ArrayList<>()).add(event);
        } catch (InvalidValueException e) {
            dataErrors.accept(Outcome.dataError(subject, null, e.getMessage(), place));
        }
    }

    @Override
    public Plan plan() {
        return PLAN;
    }

    @Override
    public List<DataFile> files() {
        return List.copyOf(files.keySet());
    }

    @Override
    public String subjectOf(List<TimedEvent> events) {
        return events.get(0).subject();
    }

    @Override
    public void observe(Outcome outcome) {
        states.add(outcome);
    }

    @Override
    public Map<String, Long> counts() {
        return Map.of("Participants", (long) bySubject.size());
    }

    @Override
    public List<Chart> charts() {
        return states.charts(bySubject.keySet());
    }
}
