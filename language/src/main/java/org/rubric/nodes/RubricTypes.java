package org.rubric.nodes;

import com.oracle.truffle.api.dsl.ImplicitCast;
import com.oracle.truffle.api.dsl.TypeSystem;

/** The types that nodes pass unboxed. A whole number is a long only as an economy: as a double it gives the same results. */
@TypeSystem({long.class, double.class, boolean.class})
public abstract class RubricTypes {
    @ImplicitCast
    public static double widen(long number) {
        return (double) number;
    }
}
