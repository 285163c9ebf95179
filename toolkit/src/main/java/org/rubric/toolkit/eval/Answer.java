package org.rubric.toolkit.eval;

import java.util.LinkedHashMap;
import java.util.Map;
import org.rubric.model.outcome.Outcome;

/** The result of evaluating a formula: a value or an error. */
public sealed interface Answer {
    /** As the outcome of a script. */
    Outcome asOutcome(String rule);
    /**
     * A value.
     *
     * @param type the word for its kind
     * @param value dates, times and intervals as their text
     */
    record Result(String type, Object value) implements Answer {
        @Override
        public Outcome asOutcome(String rule) {
            Map<String, Object> details = new LinkedHashMap<>();
            details.put("type", type);
            details.put(Outcome.VALUE, value);
            return new Outcome(rule, Outcome.VALUE, null, null, details);
        }
    }

    /**
     * An error.
     *
     * @param kind syntax, check or evaluation
     * @param position its line and column, where it has them
     * @param text every diagnostic, as people read them
     */
    record Failure(String kind, String code, String message, Map<String, Object> position, String text)
            implements Answer {
        @Override
        public Outcome asOutcome(String rule) {
            return new Outcome(rule, Outcome.ERROR, null, null, Map.of(Outcome.MESSAGE, message));
        }

        /** Whether the formula itself is wrong, whatever the data. */
        public boolean isInFormula() {
            return !kind.equals("evaluation");
        }
    }
}
