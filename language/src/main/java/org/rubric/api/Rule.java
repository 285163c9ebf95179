package org.rubric.api;

import java.util.List;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. It is immutable, and many threads may evaluate it at once.
 *
 * <p>Its data is a {@code Map}, a public record or bean, a {@code ProxyObject}, or for a signal an {@link Event}. Only the members that an evaluation
 * reaches are read.
 */
public final class Rule {
    private final Value function;

    Rule(Value function) {
        this.function = function;
    }

    /**
     * The value for this data: null for a blank, or a {@code Boolean}, {@code Long} (a whole number), {@code Double},
     * {@code String}, {@code LocalDate}, {@code Instant}, {@code LocalTime}, {@code Duration} or {@code List}. A date
     * with unknown parts and an interval of months come as their text.
     *
     * @throws RuleException if it has none, as when it divides by zero or the data lacks a name
     */
    public @Nullable Object evaluate(Object data) {
        return Values.toJava(call(data));
    }

    /**
     * Whether a condition holds for this data. One that is blank does not.
     *
     * @throws RuleException if it cannot be evaluated, or gives something other than true, false or a blank
     */
    public boolean test(Object data) {
        Value result = call(data);
        if (result.isBoolean()) {
            return result.asBoolean();
        } else if (result.isNull()) {
            return false;
        }
        throw new RuleException("this rule is no condition: it gave " + result, List.of(), null);
    }

    private Value call(Object data) {
        return Values.call(function, Event.unwrap(data));
    }
}
