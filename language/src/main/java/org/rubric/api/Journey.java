package org.rubric.api;

import org.graalvm.polyglot.Value;

/** A compiled journey, with those that it can start. It is immutable, and many threads may use it at once. */
public final class Journey {
    private final Value journey;

    Journey(Value journey) {
        this.journey = journey;
    }

    /** The name that its file gives it. */
    public String name() {
        return Values.member(journey, "name").asString();
    }

    /** A participant who will enter the journey at their first event. */
    public JourneyParticipant participant(String subject) {
        return new JourneyParticipant(Values.invoke(journey, "participant", subject));
    }

    /**
     * The participant that {@link JourneyParticipant#save} wrote.
     *
     * @throws RuleException if the text is damaged, or names a state that the journey no longer has
     */
    public JourneyParticipant restore(String saved) {
        return new JourneyParticipant(Values.invoke(journey, "restore", saved));
    }
}
