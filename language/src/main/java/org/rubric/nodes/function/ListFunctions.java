package org.rubric.nodes.function;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Blanks;
import org.rubric.nodes.Environment;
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

    static boolean hasBlank(ListValue list) {
        for (int i = 0; i < list.size(); i++) {
            if (Blank.is(list.get(i))) {
                return true;
            }
        }
        return false;
    }

    static ListValue withoutBlanks(ListValue list) {
        Object[] present = new Object[list.size()];
        int count = 0;
        for (int i = 0; i < list.size(); i++) {
            if (!Blank.is(list.get(i))) {
                present[count++] = list.get(i);
            }
        }
        return new ListValue(Arrays.copyOf(present, count));
    }

    /** {@code IsAnyBlank} */
    @NodeChild
    public abstract static class IsAnyBlank extends ExpressionNode {
        private final BranchProfile longList = BranchProfile.create();

        @Specialization
        boolean list(ListValue list) {
            if (LongLists.isLong(list)) {
                longList.enter();
                return LongLists.hasBlank(list);
            }
            return hasBlank(list);
        }
    }

    /** {@code NoBlanks} */
    @NodeChild
    public abstract static class NoBlanks extends ExpressionNode {
        private final BranchProfile longList = BranchProfile.create();

        @Specialization
        ListValue list(ListValue list) {
            if (LongLists.isLong(list)) {
                longList.enter();
                return LongLists.withoutBlanks(list);
            }
            return withoutBlanks(list);
        }
    }

    /** {@code AllEqual}, which compares as {@code =} does. */
    @NodeChild
    public abstract static class AllEqual extends ExpressionNode {
        @Child
        private OrderNode equality = OrderNode.create(Operator.EQUAL);

        private final Use use;
        private final BranchProfile longList = BranchProfile.create();

        AllEqual(Use use) {
            this.use = use;
        }

        @Specialization
        boolean list(VirtualFrame frame, ListValue whole) {
            Kind kind = use.blankKind();
            ListValue list = whole;
            // With no known type, different texts may equal one date, so a sample of them would not do.
            if (kind != Kind.UNKNOWN && LongLists.isLong(whole)) {
                longList.enter();
                list = LongLists.sample(whole, Environment.of(frame).zone());
            }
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
