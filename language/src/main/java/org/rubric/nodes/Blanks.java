package org.rubric.nodes;

import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;

/** Decides what a blank becomes when an operation uses it. No other class does. */
public final class Blanks {
    private Blanks() {}

    /** The value that stands in for a blank of a kind, if any does. */
    public static Object standIn(Kind kind, BlankMode mode) {
        if (kind == Kind.TEXT) {
            return "";
        } else if (kind == Kind.BOOLEAN) {
            return false;
        } else if (mode == BlankMode.AS_ZERO && (kind == Kind.NUMBER || kind == Kind.BLANK || kind == Kind.UNKNOWN)) {
            return 0L;
        }
        throw BlankResult.INSTANCE;
    }

    /** Returns the value unless it is blank. A blank is replaced by the stand-in for the kind of the other operand. */
    public static Object beside(Object value, Object other, BlankMode mode) {
        return value == Blank.BLANK ? standIn(Kind.of(other), mode) : value;
    }
}
