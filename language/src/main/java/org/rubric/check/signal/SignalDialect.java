package org.rubric.check.signal;

/** The two dialects differ in what an absent tag or group is, and in that a signal begins with {@code code ==}. */
public enum SignalDialect {
    SIGNAL,
    CONDITION
}
