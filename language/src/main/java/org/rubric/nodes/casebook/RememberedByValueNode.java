package org.rubric.nodes.casebook;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.nodes.ExpressionNode;

/**
 * An aggregate that reads the current row only through single values, as in {@code CountIf(term, all_terms)}. In a long log it
 * is evaluated once for each combination of those values. What it remembers is kept in the frame, so it lasts for one run of the
 * rule over one casebook.
 */
public final class RememberedByValueNode extends ExpressionNode {
    /** Most casebooks have fewer rows than this, and looking up their results would cost more than it saves. */
    private static final int RUNS_BEFORE_REMEMBERING = 64;

    @Child
    private ExpressionNode aggregate;

    @Children
    private final PlaceNode[] starts;

    @Children
    private final ExpressionNode[] rowValues;

    /** Holds the number of runs so far, and later the results. */
    private final int slot;

    private final BranchProfile longLog = BranchProfile.create();

    private record Results(Map<List<@Nullable Object>, Object> byKey) {
        @TruffleBoundary
        static Results empty() {
            return new Results(new HashMap<>());
        }

        @TruffleBoundary
        @Nullable
        Object get(@Nullable Object[] key) {
            return byKey.get(Arrays.asList(key));
        }

        @TruffleBoundary
        void put(@Nullable Object[] key, Object result) {
            byKey.put(Arrays.asList(key), result);
        }
    }

    /**
     * Takes all that the aggregate's value depends on.
     *
     * @param starts the instances from which its other reads start
     * @param rowValues its reads of the current row, which never fail
     */
    public RememberedByValueNode(
            ExpressionNode aggregate, PlaceNode[] starts, ExpressionNode[] rowValues, FrameDescriptor.Builder frame) {
        this.aggregate = aggregate;
        this.starts = starts;
        this.rowValues = rowValues;
        this.slot = frame.addSlots(1, FrameSlotKind.Object);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object held = frame.getObject(slot);
        Results results = null;
        @Nullable Object[] key = null;
        if (held instanceof Results known) {
            longLog.enter();
            results = known;
            key = key(frame);
            Object result = known.get(key);
            if (result != null) {
                return result;
            }
        } else {
            int runs = held == null ? 1 : (int) held + 1;
            frame.setObject(slot, runs < RUNS_BEFORE_REMEMBERING ? runs : Results.empty());
        }
        Object result = aggregate.execute(frame);
        if (results != null && key != null) {
            results.put(key, result);
        }
        return result;
    }

    @ExplodeLoop
    private @Nullable Object[] key(VirtualFrame frame) {
        @Nullable Object[] key = new Object[starts.length + rowValues.length];
        for (int i = 0; i < starts.length; i++) {
            key[i] = starts[i].execute(frame);
        }
        for (int i = 0; i < rowValues.length; i++) {
            key[starts.length + i] = rowValues[i].execute(frame);
        }
        return key;
    }
}
