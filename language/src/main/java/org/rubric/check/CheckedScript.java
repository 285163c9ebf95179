package org.rubric.check;

/**
 * One expression that is ready to be built.
 *
 * @param isSignal whether it is a signal or a condition, and not a formula
 */
public record CheckedScript(String name, Term term, boolean isSignal) {}
