package org.rubric.check.signal;

/**
 * Whether an expression is a signal or a condition. The two differ in what an absent tag or group is, and in that a
 * signal begins with {@code code ==}.
 */
public enum SignalDialect {
    SIGNAL,
    CONDITION
}
