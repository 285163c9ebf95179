package org.rubric.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;

/** One participant on their way through a journey. Calls from several threads take their turns. */
public final class JourneyParticipant {
    private final Value participant;

    JourneyParticipant(Value participant) {
        this.participant = participant;
    }

    /**
     * Fires the timers that are due by the event's time, then takes the event.
     *
     * @param event its {@code datetime}, its {@code code}, and any other fields
     * @throws RuleException if it lacks one of the two, or is earlier than the participant's clock; nothing changes then
     */
    public List<Outcome> send(Map<String, ?> event) {
        return Outcome.allOf(Values.invoke(participant, "send", event));
    }

    /** Fires the timers that are due by this time. */
    public List<Outcome> advanceTo(Instant time) {
        return Outcome.allOf(Values.invoke(participant, "advanceTo", time));
    }

    /** The state in each journey that the participant has started, by the journey's name. */
    public Map<String, String> states() {
        return Values.texts(Values.invoke(participant, "states"));
    }

    /** All that is known of the participant, as one line of JSON for {@link Journey#restore}. */
    public String save() {
        return Values.invoke(participant, "save").asString();
    }
}
