package org.rubric.nodes.signal;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;

/** The functions on a text whose members are separated by pipes. They walk it in place. */
public final class SetFunctions {
    private SetFunctions() {}

    /** The base class of the matches against a list. */
    @NodeChild(value = "set", type = ExpressionNode.class)
    public abstract static class MatchNode extends ExpressionNode {
        final ConstantList list;

        MatchNode(ConstantList list) {
            this.list = list;
        }

        /**
         * Which of 64 members of the list, from an index on, the set has: a bit for each. With {@code any}, it returns
         * something other than zero as soon as the set has any member at all.
         */
        final long found(Text set, int from, boolean any) {
            if (set.isUnspelt() && !list.hasTexts()) {
                return bit(list.indexOf(set.asNumber()), from, any);
            }
            Text spelt = set.speltBeside(list.isAscii());
            String chars = spelt.chars();

            long found = 0;
            for (int start = spelt.start(); !spelt.isEmpty() && start <= spelt.end() && !(any && found != 0); ) {
                int end = Chars.endOfMember(chars, start, spelt.end());
                if (list.hasTexts()) {
                    found |= bit(list.indexOf(chars, start, end), from, any);
                }
                if (list.hasNumbers()) {
                    found |= bit(list.indexOf(Chars.number(chars, start, end)), from, any);
                }
                start = end + 1;
            }
            return found;
        }

        private static long bit(int index, int from, boolean any) {
            return index >= from && (any || index < from + Long.SIZE) ? 1L << (index - from) : 0;
        }
    }

    /** {@code anyof} and {@code in}; negated, {@code noneof}. */
    public abstract static class AnyOf extends MatchNode {
        AnyOf(ConstantList list) {
            super(list);
        }

        @Specialization
        boolean set(Text set) {
            return found(set, 0, true) != 0;
        }
    }

    /** {@code allof} */
    public abstract static class AllOf extends MatchNode {
        AllOf(ConstantList list) {
            super(list);
        }

        @Specialization
        boolean set(Text set) {
            for (int from = 0; from < list.size(); from += Long.SIZE) {
                if (Long.bitCount(found(set, from, false)) < Math.min(Long.SIZE, list.size() - from)) {
                    return false;
                }
                TruffleSafepoint.poll(this);
            }
            return true;
        }
    }

    /** {@code anyof} and {@code allof}, with a list that {@link MemberSearch#suits}. */
    @NodeChild
    public abstract static class FewTexts extends ExpressionNode {
        private final MemberSearch search;
        private final long sought;
        private final boolean needsAll;

        FewTexts(MemberSearch search, long sought, boolean needsAll) {
            this.search = search;
            this.sought = sought;
            this.needsAll = needsAll;
        }

        @Specialization
        boolean set(VirtualFrame frame, Text set) {
            long found = search.find(frame, set) & sought;
            return needsAll ? found == sought : found != 0;
        }
    }

    /** {@code splitat}, which returns a view of its member. */
    @NodeChild
    public abstract static class SplitAt extends ExpressionNode {
        private final long index;

        SplitAt(long index) {
            this.index = index;
        }

        @Specialization
        Text set(Text set) {
            Text spelt = set.spelt();
            int start = spelt.start();
            for (long passed = 0; ; passed++) {
                int end = Chars.endOfMember(spelt.chars(), start, spelt.end());
                if (passed == index) {
                    return spelt.slice(start, end);
                } else if (end == spelt.end()) {
                    throw outOfBounds(passed);
                }
                start = end + 1;
            }
        }

        @TruffleBoundary
        private EvaluationException outOfBounds(long last) {
            return error("there is no member at index " + index + ": the "
                    + (last == 0 ? "only one is at 0" : "members are at 0 to " + last));
        }
    }

    /** {@code strlen} */
    @NodeChild
    public abstract static class Length extends ExpressionNode {
        @Specialization
        static long text(Text text) {
            Text spelt = text.spelt();
            return Chars.codePoints(spelt.chars(), spelt.start(), spelt.end());
        }
    }

    /** A number where a text is needed, as a score given to a function. */
    @NodeChild
    public abstract static class AsText extends ExpressionNode {
        @Specialization
        static Text number(double number) {
            return Text.of(number);
        }

        @Specialization
        static Text text(Text text) {
            return text;
        }
    }

    /** A text as the value of a whole expression. */
    @NodeChild
    public abstract static class AsResult extends ExpressionNode {
        @Specialization
        static Object value(Object value) {
            return value instanceof Text text ? text.asString() : value;
        }
    }
}
