package org.rubric.model.journey;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Suggestions;

/** An event of one participant, at its time. */
public record TimedEvent(String subject, Instant at, SignalEvent event) {
    private static final String SUBJECT = "subject";
    private static final String DATETIME = "datetime";

    /** Reads an event from data as JSON gives it. A datetime with no offset is in UTC. */
    public static TimedEvent of(Map<?, ?> data, @Nullable String knownSubject) {
        String subject = requireNonNullElse(subjectOf(data), requireNonNullElse(knownSubject, ""));
        SignalEvent event = SignalEvent.of(data);
        Object datetime = data.get(DATETIME);
        String missing = subject.isBlank()
                ? SUBJECT
                : event.get(SignalField.CODE, "").isBlank()
                        ? "code"
                        : datetime == null || Blank.is(datetime) ? DATETIME : null;
        if (missing != null) {
            throw new InvalidValueException("this event has no \"" + missing + "\"");
        }
        for (Object key : data.keySet()) {
            String meant = Suggestions.nearest(key.toString(), SignalField.NAMES);
            // Short names resemble each other, as "mode" and "code" do, so a misspelling cannot be told from a key of
            // the host.
            if (meant != null
                    && meant.length() > "code".length()
                    && SignalField.find(SignalEvent.lower(key)) == null
                    && !data.containsKey(meant)) {
                throw new InvalidValueException("an event has no field " + key + "; did you mean " + meant + "?");
            }
        }
        return new TimedEvent(
                subject,
                Temporals.instant(String.valueOf(datetime).replaceFirst(" (?=\\d)", "T"), ZoneOffset.UTC),
                event);
    }

    public static @Nullable String subjectOf(Map<?, ?> data) {
        Object subject = data.get(SUBJECT);
        return subject instanceof String || subject instanceof Long ? subject.toString() : null;
    }
}
