package org.rubric.journey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.SignalCodes;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;
import org.rubric.nodes.signal.EventObject;
import org.rubric.read.Json;
import org.rubric.syntax.Suggestions;

/** All that is known of a participant. It is saved as JSON, and restored whole. */
public final class ParticipantState {
    private static final List<SignalField> KEPT =
            List.of(SignalField.TAGS, SignalField.GROUPS, SignalField.EXTRAS, SignalField.VARS, SignalField.EVENTS);

    private final String subject;
    private final Map<SignalField, Map<String, String>> fields = new EnumMap<>(SignalField.class);
    private final Map<String, Progress> journeys = new LinkedHashMap<>();
    private Instant clock = Instant.MIN;

    /** A participant who has had no event yet. */
    public ParticipantState(String subject) {
        this.subject = subject;
        KEPT.forEach(field -> fields.put(field, new HashMap<>()));
    }

    /** A state that can be changed without changing this one. */
    public ParticipantState copy() {
        ParticipantState copy = new ParticipantState(subject);
        fields.forEach((field, members) -> copy.fields.put(field, new HashMap<>(members)));
        journeys.forEach((name, progress) -> copy.journeys.put(name, progress.copy()));
        copy.clock = clock;
        return copy;
    }

    String subject() {
        return subject;
    }

    /** The journeys that were started, by name and in that order. */
    Map<String, Progress> journeys() {
        return journeys;
    }

    /** The time up to which all has been run. */
    Instant clock() {
        return clock;
    }

    void advanceClock(Instant time) {
        clock = time.isAfter(clock) ? time : clock;
    }

    /** Stores a text under a key, or with an empty one removes it. Returns whether that changed anything. */
    boolean set(SignalField field, String key, String text) {
        Map<String, String> members = requireNonNull(fields.get(field));
        return !text.equals(requireNonNullElse(text.isEmpty() ? members.remove(key) : members.put(key, text), ""));
    }

    /** Takes over what an event says of the participant. */
    void learn(SignalEvent event) {
        Map<String, String> values = new HashMap<>(event.members(SignalField.VALUES));
        switch (event.get(SignalField.CODE, "")) {
            case SignalCodes.TAG_REMOVED -> values.keySet().forEach(tag -> set(SignalField.TAGS, tag, ""));
            case SignalCodes.GROUP_REMOVED -> values.keySet().forEach(group -> set(SignalField.GROUPS, group, ""));
            case SignalCodes.EXTRA_REMOVED -> values.keySet().forEach(extra -> set(SignalField.EXTRAS, extra, ""));
            case SignalCodes.EXTRA_UPDATED, SignalCodes.EXTRA_ADDED -> {
                values.remove("group");
                values.forEach((extra, text) -> set(SignalField.EXTRAS, extra, text));
            }
            default -> {}
        }
        for (SignalField field : KEPT) {
            boolean held = field == SignalField.TAGS || field == SignalField.GROUPS;
            event.members(field).forEach((key, text) -> set(field, key, held && text.equals("false") ? "" : text));
        }
    }

    void count(SignalEvent event) {
        String code = event.get(SignalField.CODE, "");
        String earlier = requireNonNull(fields.get(SignalField.EVENTS)).getOrDefault(code, "0");
        set(SignalField.EVENTS, code, Long.toString(earlier.matches("[0-9]{1,15}") ? Long.parseLong(earlier) + 1 : 1));
    }

    /** The event with the participant's tags, groups, extras, variables and counts, as they are whenever it is read. */
    EventObject around(SignalEvent event) {
        Map<SignalField, Map<String, String>> keyed = new EnumMap<>(fields);
        keyed.put(SignalField.VALUES, event.members(SignalField.VALUES));
        return new EventObject(new SignalEvent(event.singles(), keyed));
    }

    String save() {
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("subject", subject);
        saved.put("clock", clock.equals(Instant.MIN) ? Blank.BLANK : clock);
        fields.forEach((field, members) -> saved.put(field.spelling(), new TreeMap<>(members)));
        saved.put(
                "journeys",
                journeys.values().stream()
                        .map(progress -> new TreeMap<>(Map.of(
                                "journey",
                                progress.journey().name(),
                                "state",
                                progress.state(),
                                "started",
                                progress.started(),
                                "entered",
                                progress.entered(),
                                "spent",
                                progress.spent(),
                                "fired",
                                progress.fired())))
                        .toList());
        return Json.write(saved);
    }

    /** Reads the state that {@link #save} wrote. Anything else throws {@link InvalidValueException}. */
    public static ParticipantState restore(JourneyProgram program, Map<?, ?> saved) {
        ParticipantState restored = new ParticipantState(part(saved, "subject", String.class));
        if (saved.get("clock") instanceof String) {
            restored.clock = time(saved, "clock");
        }
        restored.learn(SignalEvent.of(saved));
        for (Object element : part(saved, "journeys", List.class)) {
            Map<?, ?> each = element instanceof Map<?, ?> map ? map : Map.of();
            Journey journey = program.journey(part(each, "journey", String.class));
            String state = part(each, "state", String.class);
            if (!journey.states().containsKey(state)) {
                throw new InvalidValueException(Suggestions.withHint(
                        "journey " + journey.name() + " has no state " + state,
                        state,
                        journey.states().keySet()));
            }
            Progress progress = new Progress(journey, time(each, "started"), state, time(each, "entered"));
            progress.spent().addAll(names(each, "spent"));
            Map<?, ?> fired = part(each, "fired", Map.class);
            fired.keySet().forEach(from -> progress.fired().put(from.toString(), names(fired, from.toString())));
            restored.journeys.put(journey.name(), progress);
        }
        return restored;
    }

    private static Set<String> names(Map<?, ?> saved, String key) {
        List<?> names = part(saved, key, List.class);
        return names.stream().map(String::valueOf).collect(Collectors.toCollection(TreeSet::new));
    }

    private static Instant time(Map<?, ?> saved, String key) {
        return Temporals.instant(part(saved, key, String.class), ZoneOffset.UTC);
    }

    private static <T> T part(Map<?, ?> saved, String key, Class<T> type) {
        Object part = saved.get(key);
        if (!type.isInstance(part)) {
            throw new InvalidValueException("this is not a saved participant: \"" + key + "\" is missing or damaged");
        }
        return type.cast(part);
    }
}
