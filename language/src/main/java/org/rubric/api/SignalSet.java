package org.rubric.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Many named signals, of which an event is tried only against those that could match. Many threads may use it at once. */
public final class SignalSet {
    private final Function<Object, @Nullable Object> match;

    /**
     * What an event gave.
     *
     * @param names the signals that match, in the order in which they were given
     * @param errors the cause for each signal that could not be evaluated, and so did not match
     */
    public record Matches(List<String> names, Map<String, String> errors) {}

    SignalSet(Value set) {
        this.match = Values.function(set.getMember("matchInJava"));
    }

    /** Tests an {@link Event}, or a map, record or bean whose keys are unique apart from letter case. */
    public Matches match(Object event) {
        @SuppressWarnings("unchecked")
        var matches =
                (Map.Entry<List<String>, Map<String, String>>) requireNonNull(Values.call(match, Event.unwrap(event)));
        return new Matches(matches.getKey(), matches.getValue());
    }
}
