package org.rubric.tck;

import static org.graalvm.polyglot.tck.TypeDescriptor.ANY;
import static org.graalvm.polyglot.tck.TypeDescriptor.BOOLEAN;
import static org.graalvm.polyglot.tck.TypeDescriptor.DATE;
import static org.graalvm.polyglot.tck.TypeDescriptor.DURATION;
import static org.graalvm.polyglot.tck.TypeDescriptor.NULL;
import static org.graalvm.polyglot.tck.TypeDescriptor.NUMBER;
import static org.graalvm.polyglot.tck.TypeDescriptor.STRING;
import static org.graalvm.polyglot.tck.TypeDescriptor.TIME;
import static org.graalvm.polyglot.tck.TypeDescriptor.union;
import static org.rubric.tck.FormulaMeaning.equal;
import static org.rubric.tck.FormulaMeaning.finite;
import static org.rubric.tck.FormulaMeaning.holds;
import static org.rubric.tck.FormulaMeaning.onNumbers;
import static org.rubric.tck.FormulaMeaning.order;
import static org.rubric.tck.FormulaMeaning.text;
import static org.rubric.tck.FormulaMeaning.unlessBlank;
import static org.rubric.tck.Plain.BLANK;
import static org.rubric.tck.Specimen.binary;
import static org.rubric.tck.Specimen.unary;
import static org.rubric.tck.Types.DATED;
import static org.rubric.tck.Types.LOGICAL;
import static org.rubric.tck.Types.NUMERIC;
import static org.rubric.tck.Types.SINGLE;
import static org.rubric.tck.Types.TEMPORAL;
import static org.rubric.tck.Types.TEXTUAL;
import static org.rubric.tck.Types.TIMED;

import java.math.BigDecimal;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** Every operator, on every pair of types that it takes. */
final class FormulaOperators {
    private FormulaOperators() {}

    static Stream<Specimen> all() {
        TypeDescriptor amount = union(NUMBER, DURATION, TIME, NULL);
        return Stream.of(
                unary("-a", NUMERIC, NUMERIC, a -> a == BLANK ? BLANK : ((BigDecimal) a).negate()),
                binary("a + b", union(NUMERIC, DATE), NUMERIC, NUMERIC, unlessBlank(FormulaMeaning::add))
                        .or(DATED, amount)
                        .or(amount, DATED),
                binary("a - b", union(NUMERIC, DATE), NUMERIC, NUMERIC, unlessBlank(FormulaMeaning::subtract))
                        .or(DATED, union(NUMBER, DURATION, DATED))
                        .or(TIMED, TIMED),
                arithmetic("a * b", (a, b) -> finite(a.multiply(b))),
                arithmetic("a / b", FormulaMeaning::divide),
                arithmetic("a % b", FormulaMeaning::remainder),
                arithmetic("a ^ b", FormulaMeaning::power),
                binary("a & b", union(STRING, NULL), SINGLE, SINGLE, (a, b) -> text(a) + text(b)),
                equality("a = b", true),
                equality("a != b", false),
                ordering("a < b", order -> order < 0),
                ordering("a <= b", order -> order <= 0),
                ordering("a > b", order -> order > 0),
                ordering("a >= b", order -> order >= 0),
                // The right side may be anything where the left decides.
                binary("a && b", BOOLEAN, LOGICAL, ANY, (a, b) -> holds(a) && holds(b)),
                binary("a || b", BOOLEAN, LOGICAL, ANY, (a, b) -> holds(a) || holds(b)));
    }

    private static Specimen arithmetic(String text, BiFunction<BigDecimal, BigDecimal, Object> reference) {
        return binary(text, NUMERIC, NUMERIC, NUMERIC, onNumbers(reference));
    }

    private static Specimen equality(String text, boolean whenEqual) {
        return binary(
                        text,
                        LOGICAL,
                        NUMERIC,
                        NUMERIC,
                        (a, b) -> equal(a, b) instanceof Boolean same ? same == whenEqual : BLANK)
                .or(LOGICAL, LOGICAL)
                .or(union(TEXTUAL, TEMPORAL), union(TEXTUAL, TEMPORAL));
    }

    private static Specimen ordering(String text, IntPredicate accepts) {
        return binary(text, LOGICAL, NUMERIC, NUMERIC, unlessBlank((a, b) -> accepts.test(order(a, b))))
                .or(DATED, DATED)
                .or(TIMED, TIMED);
    }
}
