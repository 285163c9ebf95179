package org.rubric.interop;

import org.jspecify.annotations.Nullable;
import org.rubric.journey.SignalIndex;
import org.rubric.nodes.Environment;

/** A set of signals for the typed API, which calls their roots with no polyglot in between. */
public record DirectSignals(SignalIndex index, Environment environment) {
    public SignalIndex.Matches match(@Nullable Object event) {
        return index.match(environment, event == null ? DirectRule.NO_DATA : event);
    }
}
