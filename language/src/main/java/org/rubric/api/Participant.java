package org.rubric.api;

import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * One participant's submissions so far. They may come in any order: the rules that one triggers see those with an earlier
 * datetime. Calls from several threads take their turns.
 */
public final class Participant {
    private final Value participant;

    Participant(Value participant) {
        this.participant = participant;
    }

    /**
     * Takes a submission as one line of JSON, and gives its outcomes. An answer that cannot be read gives a {@code data_error}.
     *
     * @throws RuleException if its survey, schedule, start event, status or datetime cannot be read; it is then not taken
     */
    public List<Outcome> submit(String submission) {
        return Outcome.allOf(Values.invoke(participant, "submit", submission));
    }

    /** The same for a map with the keys of that line. */
    public List<Outcome> submit(Map<String, ? extends @Nullable Object> submission) {
        return Outcome.allOf(Values.invoke(participant, "submit", submission));
    }
}
