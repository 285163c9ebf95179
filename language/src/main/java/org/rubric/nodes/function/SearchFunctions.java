package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.operator.OrderNode;
import org.rubric.syntax.Operator;

/** The functions that look for values in lists. They see blanks as entered: a blank equals a blank, and nothing else. */
public final class SearchFunctions {
    private SearchFunctions() {}

    /** The base class of these nodes. */
    public abstract static class SearchNode extends ExpressionNode {
        @Child
        private OrderNode equality = OrderNode.create(Operator.EQUAL);

        private final BranchProfile longList = BranchProfile.create();

        /** Null if the list must be gone through. */
        final @Nullable ListIndex indexOf(ListValue list) {
            if (!LongLists.isLong(list)) {
                return null;
            }
            longList.enter();
            return ListIndex.of(list);
        }

        final boolean same(VirtualFrame frame, Object a, Object b) {
            TruffleSafepoint.poll(this);
            if (Blank.is(a) || Blank.is(b)) {
                return Blank.is(a) && Blank.is(b);
            }
            return equality.execute(frame, a, b) == 0;
        }

        final void requireRows(ListValue a, ListValue b) {
            if (a.size() != b.size()) {
                throw unequal(a.size(), b.size());
            }
        }

        @TruffleBoundary
        private EvaluationException unequal(int a, int b) {
            return error("these lists must be equally long, but have " + a + " and " + b + " entries");
        }
    }

    /** A search that counts a value in a list. Each part of a joined list is searched by itself, so that it keeps its index. */
    @NodeChild(type = ExpressionNode.class)
    @NodeChild(type = ExpressionNode.class)
    public abstract static class CountingNode extends SearchNode {
        private final BranchProfile joinedList = BranchProfile.create();

        final long count(VirtualFrame frame, Object value, ListValue list, boolean stopsAtFirst) {
            if (!list.isJoined()) {
                return countInPart(frame, value, list, stopsAtFirst);
            }
            joinedList.enter();
            long count = 0;
            for (ListValue part : list.parts()) {
                count += stopsAtFirst && count > 0 ? 0 : countInPart(frame, value, part, stopsAtFirst);
            }
            return count;
        }

        private long countInPart(VirtualFrame frame, Object value, ListValue list, boolean stopsAtFirst) {
            ListIndex index = indexOf(list);
            int[] positions = index == null
                    ? null
                    : index.positionsOf(value, Environment.of(frame).zone());
            if (positions != null) {
                return positions.length;
            }
            long count = 0;
            for (int i = 0; i < list.size() && (!stopsAtFirst || count == 0); i++) {
                count += same(frame, value, list.get(i)) ? 1 : 0;
            }
            LoopNode.reportLoopCount(this, list.size());
            return count;
        }
    }

    /** {@code CountIf} */
    public abstract static class CountIf extends CountingNode {
        @Specialization
        long list(VirtualFrame frame, Object sought, ListValue list) {
            return count(frame, sought, list, false);
        }
    }

    /** {@code FindValue} and {@code Includes} */
    public abstract static class FindValue extends CountingNode {
        @Specialization
        boolean list(VirtualFrame frame, Object sought, ListValue list) {
            return count(frame, sought, list, true) > 0;
        }
    }

    /** {@code GetAllMatches} */
    @NodeChild(type = ExpressionNode.class)
    @NodeChild(type = ExpressionNode.class)
    @NodeChild(type = ExpressionNode.class)
    public abstract static class GetAllMatches extends SearchNode {
        @Specialization
        ListValue lists(VirtualFrame frame, Object sought, ListValue keys, ListValue values) {
            requireRows(keys, values);
            ListIndex index = indexOf(keys);
            ListValue known = index == null
                    ? null
                    : index.matchesOf(sought, values, Environment.of(frame).zone());
            if (known != null) {
                return known;
            }
            Object[] matches = new Object[keys.size()];
            int count = 0;
            for (int i = 0; i < keys.size(); i++) {
                if (same(frame, sought, keys.get(i))) {
                    matches[count++] = values.get(i);
                }
            }
            LoopNode.reportLoopCount(this, keys.size());
            return new ListValue(Arrays.copyOf(matches, count));
        }
    }

    /** {@code HasDuplicates}. It compares values as entered, so a date with unknown parts equals only the same one. */
    public static final class HasDuplicates extends SearchNode {
        @Children
        private final ExpressionNode[] columns;

        public HasDuplicates(ExpressionNode[] columns) {
            this.columns = columns;
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            ListValue[] lists = new ListValue[columns.length];
            for (int i = 0; i < columns.length; i++) {
                lists[i] = (ListValue) columns[i].execute(frame);
                requireRows(lists[0], lists[i]);
            }
            return hasDuplicates(lists);
        }

        @TruffleBoundary
        private boolean hasDuplicates(ListValue[] lists) {
            Set<List<Object>> seen = new HashSet<>();
            for (int i = 0; i < lists[0].size(); i++) {
                List<Object> row = new ArrayList<>(lists.length);
                for (ListValue list : lists) {
                    Object value = list.get(i);
                    row.add(value instanceof Double number ? Numbers.of(Arithmetic.significant(number)) : value);
                }
                if (row.stream().noneMatch(Blank::is) && !seen.add(row)) {
                    return true;
                }
                TruffleSafepoint.poll(this);
            }
            return false;
        }
    }
}
