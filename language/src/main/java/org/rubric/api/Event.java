package org.rubric.api;

import org.graalvm.polyglot.Value;

/** An event that has been read and checked once, for {@link Rule#test} or {@link SignalSet#match}. Make one with {@link Rubric#event}. */
public final class Event {
    private final Value event;

    Event(Value event) {
        this.event = event;
    }

    /** What to give the language for data that may be one of these. */
    static Object unwrap(Object data) {
        return data instanceof Event built ? built.event : data;
    }
}
