package org.rubric.nodes;

import com.oracle.truffle.api.nodes.ControlFlowException;

/**
 * An operation used a blank, so its result is blank, and so is that of each operation around it. It is caught at the
 * root, and by the functions that look for blanks. No operator sees a blank, and none has to box its result for one.
 */
public final class BlankResult extends ControlFlowException {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
    public static final BlankResult INSTANCE = new BlankResult();

    private BlankResult() {}
}
