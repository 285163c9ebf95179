package org.rubric.api;

import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.rubric.interop.DirectSignals;
import org.rubric.journey.SignalIndex;

/** Many named signals, of which an event is tried only against those that could match. Many threads may use it at once. */
public final class SignalSet {
    private final Caller caller;
    private final DirectSignals signals;

    /**
     * What an event gave.
     *
     * @param names the signals that match, in the order in which they were given
     * @param errors the cause for each signal that could not be evaluated, and so did not match
     */
    public record Matches(List<String> names, Map<String, String> errors) {}

    SignalSet(Caller caller, Value set) {
        this.caller = caller;
        this.signals = Values.invoke(set, "inJava", caller).asHostObject();
    }

    /** Tests an {@link Event}, or a map, record or bean whose keys are unique apart from letter case. */
    public Matches match(Object event) {
        SignalIndex.Matches matches = caller.call(DirectSignals::match, signals, Event.unwrap(event));
        return new Matches(matches.names(), matches.errors());
    }
}
