package org.rubric.model.study;

import java.util.List;

/** A series of events, such as a treatment cycle. */
public final class EventGroup extends Definition {
    private final List<Event> events;

    public EventGroup(Heading heading, boolean repeating, List<Event> events) {
        super(Level.EVENT_GROUP, heading, repeating, events, List.of());
        this.events = List.copyOf(events);
    }

    public List<Event> events() {
        return events;
    }
}
