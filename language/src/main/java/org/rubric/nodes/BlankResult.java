package org.rubric.nodes;

import com.oracle.truffle.api.nodes.ControlFlowException;

/**
 * Thrown when an operation uses a blank, which makes that operation and each one around it blank. It is caught at the
 * root, and by the functions that look for blanks. No operator sees a blank, and none has to box its result for one.
 */
public final class BlankResult extends ControlFlowException {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
    public static final BlankResult INSTANCE = new BlankResult();

    private BlankResult() {}
}
