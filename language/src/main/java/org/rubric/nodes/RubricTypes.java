package org.rubric.nodes;

import com.oracle.truffle.api.dsl.ImplicitCast;
import com.oracle.truffle.api.dsl.TypeSystem;

/**
 * The types that nodes pass unboxed. Whole numbers use {@code long} for speed, and must give the same result as
 * {@code double}.
 */
@TypeSystem({long.class, double.class, boolean.class})
public abstract class RubricTypes {
    @ImplicitCast
    public static double widen(long number) {
        return (double) number;
    }
}
