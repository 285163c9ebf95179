package org.rubric;

import java.util.ArrayList;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.DirectCallNode;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.host.Export;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import org.rubric.model.value.InvalidValueException;
import java.util.List;
import com.oracle.truffle.api.nodes.LoopNode;
import java.util.Map;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.frame.VirtualFrame;

/** Runs a formula on a stretch of a host's rows. Each formula has its own, so it is compiled into the loop. */
final class BatchRootNode extends RootNode {
    /** A long batch is many calls, so that it moves on to compiled code as soon as there is any. */
    private static final int STRETCH = 256;

    @Child
    private DirectCallNode formula;

    @Child
    private InteropLibrary reads = InteropLibrary.getFactory().createDispatched(3);

    @Child
    private InteropLibrary writes = InteropLibrary.getFactory().createDispatched(3);

    private final BranchProfile failed = BranchProfile.create();

    private record Batch(Environment environment, Object rows, Object values, List<Map<String, Object>> errors) {}

    BatchRootNode(RubricLanguage language, CallTarget formula) {
        super(language);
        this.formula = DirectCallNode.create(formula);
    }

    /** Writes the value for each row at its index in {@code values}, and gives {@code row} and {@code error} for each that has none. */
    List<Map<String, Object>> evaluateAll(Environment environment, Object rows, Object values) {
        Batch batch = new Batch(environment, rows, values, new ArrayList<>());
        try {
            long size = InteropLibrary.getUncached().getArraySize(rows);
            for (long from = 0; from < size; from += STRETCH) {
                getCallTarget().call(batch, from, (int) Math.min(STRETCH, size - from));
            }
        } catch (UnsupportedMessageException e) {
            throw refused();
        }
        return batch.errors();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Batch batch = (Batch) frame.getArguments()[0];
        long from = (long) frame.getArguments()[1];
        int count = (int) frame.getArguments()[2];
        try {
            for (int i = 0; i < count; i++) {
                writes.writeArrayElement(batch.values(), from + i, evaluate(batch, from + i));
                TruffleSafepoint.poll(this);
            }
        } catch (InteropException e) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            throw refused();
        }
        LoopNode.reportLoopCount(this, count);
        return true;
    }

    private Object evaluate(Batch batch, long row) throws InteropException {
        try {
            return Export.value(formula.call(batch.environment(), reads.readArrayElement(batch.rows(), row)));
        } catch (EvaluationException e) {
            failed.enter();
            note(batch, row, e);
            return Export.BLANK;
        }
    }

    @TruffleBoundary
    private static void note(Batch batch, long row, EvaluationException error) {
        batch.errors().add(Map.of("row", row, "error", error));
    }

    private static InvalidValueException refused() {
        return new InvalidValueException("a batch needs an array of rows, and an array of the same size that takes their values");
    }

    @Override
    public String getName() {
        return "batch of " + formula.getCallTarget();
    }

    @Override
    public String toString() {
        return getName();
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
