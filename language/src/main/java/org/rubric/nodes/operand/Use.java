package org.rubric.nodes.operand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.rubric.check.Param;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.nodes.Blanks;
import org.rubric.nodes.EvaluationException;

/**
 * How a value is used.
 *
 * @param function the name of the function or operator that uses it
 * @param blankKind the kind that a blank has here
 */
public record Use(String function, Param param, Kind blankKind, BlankMode mode) {
    public Object standIn() {
        return Blanks.standIn(blankKind, mode);
    }

    /** An entry of a list, or a single value, as a number. */
    public double number(Object value, Node node) {
        if (value instanceof Double number) {
            return number;
        } else if (value instanceof Long whole) {
            return (double) whole;
        } else if (value == Blank.BLANK) {
            return (double) (long) Blanks.standIn(Kind.NUMBER, mode);
        }
        throw mismatch(value, node);
    }

    @TruffleBoundary
    public EvaluationException mismatch(Object value, Node node) {
        return EvaluationException.at(
                node, param.mismatch(function, Kind.of(value).phrase()));
    }
}
