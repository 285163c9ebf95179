package org.rubric.api;

import org.rubric.model.journey.SignalEvent;
import org.rubric.nodes.signal.EventObject;

/** An event that has been read and checked once, for {@link Rule#test} or {@link SignalSet#match}. Make one with {@link Rubric#event}. */
public final class Event {
    private final EventObject event;

    Event(SignalEvent event) {
        this.event = new EventObject(event);
    }

    /** What to give the language for data that may be one of these. */
    static Object unwrap(Object data) {
        return data instanceof Event built ? built.event : data;
    }
}
