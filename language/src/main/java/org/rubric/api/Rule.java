package org.rubric.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.rubric.interop.DirectRule;

/**
 * A compiled expression. It is immutable, and many threads may evaluate it at once.
 *
 * <p>Its data is a {@code Map}, a public record or bean, a {@code ProxyObject}, or for a signal an {@link Event}. Only the members that an evaluation
 * reaches are read.
 */
public final class Rule {
    private final Caller caller;
    private final DirectRule rule;
    private final boolean takesEvents;

    Rule(Caller caller, Value function, boolean takesEvents) {
        this.takesEvents = takesEvents;
        this.caller = caller;
        this.rule = Values.invoke(function, "inJava", caller).asHostObject();
    }

    /**
     * The value for this data: null for a blank, or a {@code Boolean}, {@code Long} (a whole number), {@code Double},
     * {@code String}, {@code LocalDate}, {@code Instant}, {@code LocalTime}, {@code Duration} or {@code List}. A date
     * with unknown parts and an interval of months come as their text.
     *
     * @throws RuleException if it has none, as when it divides by zero or the data lacks a name
     */
    public @Nullable Object evaluate(Object data) {
        return caller.<DirectRule, Object, @Nullable Object>call(DirectRule::evaluate, rule, Event.unwrap(data));
    }

    /**
     * Whether a condition holds for this data. One that is blank does not.
     *
     * @throws RuleException if it cannot be evaluated, or gives something other than true, false or a blank
     */
    public boolean test(Object data) {
        return holds(evaluate(data));
    }

    /**
     * Evaluates the rule for each row, at one reading of the clock. With Graal that costs less than a call for each. A row
     * that cannot be evaluated has its error in the results, and the others go on.
     */
    public Results evaluateAll(List<?> rows) {
        @Nullable Object[] values = rows.toArray(new Object[0]);
        for (int row = 0; takesEvents && row < values.length; row++) {
            if (values[row] instanceof Event event) {
                values[row] = Event.unwrap(event);
            }
        }
        Map<Integer, RuleException> errors = new LinkedHashMap<>();
        caller.call(DirectRule::evaluateAll, rule, values)
                .forEach((row, error) -> errors.put(row, RuleException.of(error)));
        return new Results(values, errors);
    }

    static boolean holds(@Nullable Object value) {
        if (value instanceof Boolean holds) {
            return holds;
        } else if (value == null) {
            return false;
        }
        String message = "this rule is no condition: it gave " + value;
        throw new RuleException(message, List.of(Problem.withoutPlace("evaluation", message)), null);
    }
}
