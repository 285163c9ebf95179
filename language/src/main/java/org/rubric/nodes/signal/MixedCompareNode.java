package org.rubric.nodes.signal;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.ExpressionNode;
import org.rubric.syntax.Operator;

/** A comparison in a signal. Two texts compare as text, and a text beside a number as a number, if it is one. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class MixedCompareNode extends ExpressionNode {
    private final Operator operator;
    final boolean equalityOnly;

    MixedCompareNode(Operator operator) {
        this.operator = operator;
        this.equalityOnly = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    }

    /** A text that is not a number is unequal to every number, and is neither less nor greater. */
    @Specialization
    boolean numbers(double a, double b) {
        boolean comparable = !Double.isNaN(a) && !Double.isNaN(b);
        return comparable ? Arithmetic.holds(operator, a, b) : operator == Operator.NOT_EQUAL;
    }

    @Specialization
    boolean textAndNumber(Text a, double b) {
        return numbers(a.asNumber(), b);
    }

    @Specialization
    boolean numberAndText(double a, Text b) {
        return numbers(a, b.asNumber());
    }

    /** A number from the data has just one text, so it need not be written out to be compared with another. */
    @Specialization(guards = {"equalityOnly", "hasNumber(a, b)"})
    boolean sameSpelling(Text a, Text b) {
        boolean same = a.isPlainNumber()
                && b.isPlainNumber()
                && Arithmetic.significant(a.asNumber()) == Arithmetic.significant(b.asNumber());
        return operator.holdsFor(same ? 0 : 1);
    }

    @Specialization(guards = "!equalityOnly || !hasNumber(a, b)")
    boolean texts(Text a, Text b) {
        Text x = a.speltBeside(equalityOnly && b.isAscii());
        Text y = b.speltBeside(equalityOnly && a.isAscii());
        if (equalityOnly) {
            return operator.holdsFor(Chars.same(x.chars(), x.start(), x.end(), y.chars(), y.start(), y.end()) ? 0 : 1);
        }
        return operator.holdsFor(Chars.compare(x.chars(), x.start(), x.end(), y.chars(), y.start(), y.end()));
    }

    @Specialization
    boolean flags(boolean a, boolean b) {
        return operator.holdsFor(a == b ? 0 : 1);
    }

    static boolean hasNumber(Text a, Text b) {
        return a.isUnspelt() || b.isUnspelt();
    }
}
