package org.rubric.launcher.engine;

import java.util.Map;

/** What came of evaluating a formula. */
public sealed interface Answer {
    /**
     * A value.
     *
     * @param type the word for its kind
     * @param value dates, times and intervals as their text
     */
    record Result(String type, Object value) implements Answer {}

    /**
     * An error.
     *
     * @param kind syntax, check or evaluation
     * @param position its line and column, where it has them
     * @param text every diagnostic, as people read them
     */
    record Failure(String kind, String code, String message, Map<String, Object> position, String text)
            implements Answer {
        /** Whether the formula itself is wrong, whatever the data. */
        public boolean isInFormula() {
            return !kind.equals("evaluation");
        }
    }
}
