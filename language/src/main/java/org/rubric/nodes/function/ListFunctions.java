package org.rubric.nodes.function;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Blanks;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.operand.Use;
import org.rubric.nodes.operator.OrderNode;
import org.rubric.syntax.Operator;

/** The functions on one gathered list. */
public final class ListFunctions {
    private ListFunctions() {}

    /** {@code Count} */
    @NodeChild
    public abstract static class Count extends ExpressionNode {
        @Specialization
        static long list(ListValue list) {
            return list.size();
        }
    }

    /** {@code First} and {@code Last} */
    @NodeChild
    public abstract static class End extends ExpressionNode {
        private final boolean last;

        End(boolean last) {
            this.last = last;
        }

        @Specialization
        Object list(ListValue list) {
            return list.size() == 0 ? Blank.BLANK : list.get(last ? list.size() - 1 : 0);
        }
    }

    /** {@code IsAnyBlank} */
    @NodeChild
    public abstract static class IsAnyBlank extends ExpressionNode {
        @Specialization
        static boolean list(ListValue list) {
            for (int i = 0; i < list.size(); i++) {
                if (Blank.is(list.get(i))) {
                    return true;
                }
            }
            return false;
        }
    }

    /** {@code NoBlanks} */
    @NodeChild
    public abstract static class NoBlanks extends ExpressionNode {
        @Specialization
        static ListValue list(ListValue list) {
            Object[] present = new Object[list.size()];
            int count = 0;
            for (int i = 0; i < list.size(); i++) {
                if (!Blank.is(list.get(i))) {
                    present[count++] = list.get(i);
                }
            }
            return new ListValue(Arrays.copyOf(present, count));
        }
    }

    /** {@code AllEqual}, which compares as {@code =} does. */
    @NodeChild
    public abstract static class AllEqual extends ExpressionNode {
        @Child
        private OrderNode equality = OrderNode.create(Operator.EQUAL);

        private final Use use;

        AllEqual(Use use) {
            this.use = use;
        }

        @Specialization
        boolean list(VirtualFrame frame, ListValue list) {
            Kind kind = use.blankKind();
            for (int i = 0; i < list.size() && kind == Kind.UNKNOWN; i++) {
                kind = list.get(i) == Blank.BLANK ? kind : Kind.of(list.get(i));
            }
            boolean equal = true;
            for (int i = 0; i < list.size(); i++) {
                equal &= equality.execute(frame, entry(list, 0, kind), entry(list, i, kind)) == 0;
                TruffleSafepoint.poll(this);
            }
            return equal;
        }

        private Object entry(ListValue list, int index, Kind kind) {
            return list.get(index) == Blank.BLANK ? Blanks.standIn(kind, use.mode()) : list.get(index);
        }
    }
}
