package org.rubric.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.RubricLanguage;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.host.Export;

/** Runs a formula on a stretch of a host's rows. Each formula has its own, so it is compiled into the loop. */
final class BatchRootNode extends RootNode {
    /** A long batch is many calls, so that it moves on to compiled code as soon as there is any. */
    private static final int STRETCH = 256;

    @Child
    private DirectCallNode formula;

    @Child
    private InteropLibrary reads = InteropLibrary.getFactory().createDispatched(3);

    private final BranchProfile failed = BranchProfile.create();
    private final BranchProfile notPlain = BranchProfile.create();

    /**
     * A batch with its results.
     *
     * @param values for each row, its value if that is a plain Java one. A blank is null
     * @param others for each of the rest, a map with its "row", and its "value" or "error"
     */
    @SuppressWarnings("ArrayRecordComponent") // It is filled in place, and never compared.
    record Batch(
            Environment environment, Object rows, @Nullable Object[] values, List<Map<String, Object>> others) {}

    BatchRootNode(RubricLanguage language, CallTarget formula) {
        super(language);
        this.formula = DirectCallNode.create(formula);
    }

    Batch evaluateAll(Environment environment, Object rows) {
        int size;
        try {
            size = Math.toIntExact(InteropLibrary.getUncached().getArraySize(rows));
        } catch (UnsupportedMessageException | ArithmeticException e) {
            throw refused();
        }
        Batch batch = new Batch(environment, rows, new Object[size], new ArrayList<>());
        for (int from = 0; from < size; ) {
            int to = from + Math.min(STRETCH, size - from);
            getCallTarget().call(batch, from, to);
            from = to;
        }
        return batch;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Batch batch = (Batch) frame.getArguments()[0];
        int from = (int) frame.getArguments()[1];
        int to = (int) frame.getArguments()[2];
        Environment environment = batch.environment();
        Object rows = batch.rows();
        @Nullable Object[] values = CompilerDirectives.castExact(batch.values(), Object[].class);
        for (int row = from; row < to; row++) {
            try {
                values[row] = plain(batch, row, formula.call(environment, reads.readArrayElement(rows, row)));
            } catch (EvaluationException e) {
                failed.enter();
                note(batch, row, "error", e);
            } catch (InteropException e) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                throw refused();
            }
            TruffleSafepoint.poll(this);
        }
        LoopNode.reportLoopCount(this, to - from);
        return true;
    }

    private @Nullable Object plain(Batch batch, int row, Object value) {
        if (value instanceof Boolean || value instanceof Long || value instanceof Double) {
            return Export.value(value);
        } else if (Blank.is(value)) {
            return null;
        } else if (value instanceof String
                || value instanceof LocalDate
                || value instanceof Instant
                || value instanceof LocalTime) {
            return value;
        }
        notPlain.enter();
        note(batch, row, "value", value);
        return null;
    }

    @TruffleBoundary
    private static void note(Batch batch, int row, String member, Object content) {
        batch.others().add(Map.of("row", (long) row, member, content));
    }

    private static InvalidValueException refused() {
        return new InvalidValueException("a batch needs an array of rows");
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
