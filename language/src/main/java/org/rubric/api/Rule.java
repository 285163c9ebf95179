package org.rubric.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    private final Function<Object, @Nullable Object> call;

    Rule(Value function) {
        this.function = function;
        this.call = Values.function(function);
    }

    /**
     * The value for this data: null for a blank, or a {@code Boolean}, {@code Long} (a whole number), {@code Double},
     * {@code String}, {@code LocalDate}, {@code Instant}, {@code LocalTime}, {@code Duration} or {@code List}. A date
     * with unknown parts and an interval of months come as their text.
     *
     * @throws RuleException if it has none, as when it divides by zero or the data lacks a name
     */
    public @Nullable Object evaluate(Object data) {
        return plain(Values.call(call, Event.unwrap(data)));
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
     * Evaluates the rule for each row, in one call and at one reading of the clock. That costs less than a call for each. A row
     * that cannot be evaluated has its error in the results, and the others go on.
     */
    public Results evaluateAll(List<?> rows) {
        Object[] data = rows.toArray();
        for (int row = 0; row < data.length; row++) {
            if (data[row] instanceof Event) {
                data[row] = Event.unwrap(data[row]);
            }
        }
        Value batch = Values.invoke(function, "evaluateAllInJava", (Object) data);
        @Nullable Object[] values = batch.getMember("values").asHostObject();
        Map<Integer, RuleException> errors = new LinkedHashMap<>();
        for (Value other : Values.list(batch.getMember("others"), each -> each)) {
            int row = other.getMember("row").asInt();
            if (other.hasMember("error")) {
                errors.put(row, RuleException.of(other.getMember("error"), null));
            } else {
                values[row] = Values.toJava(other.getMember("value"));
            }
        }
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

    /** Polyglot hands over anything else as a view that needs the context. */
    private static boolean isPlain(@Nullable Object value) {
        return value instanceof Boolean
                || value == null
                || value instanceof Long
                || value instanceof Double
                || value instanceof String;
    }

    private @Nullable Object plain(@Nullable Object value) {
        return isPlain(value) ? value : Values.toJava(function.getContext().asValue(value));
    }
}
