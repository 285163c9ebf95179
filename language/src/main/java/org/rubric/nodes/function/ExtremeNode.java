package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.time.ZoneOffset;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.nodes.BlankResult;
import org.rubric.nodes.Blanks;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.operand.Use;
import org.rubric.nodes.operator.OrderNode;
import org.rubric.syntax.Operator;

/** {@code Min} and {@code Max}. Blank dates are skipped, and blank numbers follow the mode. */
public final class ExtremeNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] arguments;

    @Child
    private OrderNode order = OrderNode.create(Operator.LESS);

    private final Use use;
    private final int direction;
    private final boolean keepsUnknowns;
    private final BranchProfile listSeen = BranchProfile.create();
    private final BranchProfile longList = BranchProfile.create();
    private final BranchProfile blankSeen = BranchProfile.create();
    private final BranchProfile datedSeen = BranchProfile.create();

    /** The direction is 1 for the greatest value, and -1 for the least. A date with unknown parts is ranked by its earliest day, and returned as that day unless the node {@code keepsUnknowns}. */
    public ExtremeNode(ExpressionNode[] arguments, Use use, int direction, boolean keepsUnknowns) {
        this.keepsUnknowns = keepsUnknowns;
        this.arguments = arguments;
        this.use = use;
        this.direction = direction;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object best = Blank.BLANK;
        boolean enteredBlank = false;
        boolean blankResult = false;
        for (int i = 0; i < arguments.length; i++) {
            Object value;
            try {
                value = arguments[i].execute(frame);
            } catch (BlankResult blank) {
                blankSeen.enter();
                blankResult = true;
                continue;
            }
            if (value instanceof ListValue whole) {
                listSeen.enter();
                ListValue list = shortened(whole);
                best = bestOf(frame, best, list);
                enteredBlank |= ListFunctions.hasBlank(list);
            } else {
                best = better(frame, best, value);
                enteredBlank |= Blank.is(value);
            }
        }
        if (enteredBlank || blankResult) {
            blankSeen.enter();
            if ((best == Blank.BLANK ? use.blankKind() : Kind.of(best)).isTemporal()) {
                return best;
            } else if (blankResult) {
                throw BlankResult.INSTANCE;
            }
            return better(frame, best, Blanks.standIn(Kind.NUMBER, use.mode()));
        }
        return best;
    }

    private ListValue shortened(ListValue list) {
        if (!LongLists.isLong(list)) {
            return list;
        }
        longList.enter();
        return LongLists.extremes(list);
    }

    private Object bestOf(VirtualFrame frame, Object start, ListValue list) {
        Object best = start;
        for (int i = 0; i < list.size(); i++) {
            best = better(frame, best, list.get(i));
            TruffleSafepoint.poll(this);
        }
        LoopNode.reportLoopCount(this, list.size());
        return best;
    }

    private Object better(VirtualFrame frame, Object best, Object candidate) {
        if (Blank.is(candidate)) {
            return best;
        }
        Object value = candidate;
        if (!(value instanceof Long || value instanceof Double)) {
            datedSeen.enter();
            value = settled(Dates.orSpaced(value, Environment.of(frame).zone()));
        }
        if (best == Blank.BLANK) {
            return value;
        } else if (Kind.of(best) != Kind.of(value)) {
            throw mixed(best, value);
        }
        return order.execute(frame, value, best) * direction > 0 ? value : best;
    }

    private Object settled(Object value) {
        if (!Kind.of(value).isTemporal()) {
            throw use.mismatch(value, this);
        } else if (keepsUnknowns) {
            return value;
        }
        return value instanceof PartialDate
                ? Dates.date(value, ZoneOffset.UTC)
                : value instanceof PartialDateTime ? Dates.instant(value) : value;
    }

    @TruffleBoundary
    private EvaluationException mixed(Object a, Object b) {
        return error(use.function() + " cannot mix " + Kind.of(a).phrase() + " and "
                + Kind.of(b).phrase());
    }
}
