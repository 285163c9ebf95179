package org.rubric.model.outcome;

import java.util.List;

/**
 * One run of a rule, with the value of each of its parts.
 *
 * @param occasion what it ran on, as {@code $Logs.Logs.AE[2]}; empty where there is only one thing to run on
 * @param verdict what came of it, in words; empty for a bare expression
 */
public record Explanation(
        String rule, String occasion, String verdict, boolean fired, boolean hasFailed, List<Step> steps) {
    /** The value of a step that was not evaluated. */
    public static final String NOT_REACHED = "not reached";

    /** A part of an expression, its value in words, and the parts that it is made of. */
    public record Step(String text, String value, List<Step> steps) {}
}
