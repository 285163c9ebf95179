package org.rubric.toolkit.generate.search;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.model.value.Interval;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;

/** The point at which a comparison of ordered values changes its answer. */
final class Boundary {
    private static final double SECONDS_A_DAY = 86_400;
    private static final double NOISE = 1e-13;

    private final Term left;
    private final Term right;
    private final @Nullable Term offset;

    /** The boundary is where the left term equals the right one, plus an interval if there is one. */
    Boundary(Term left, Term right, @Nullable Term offset) {
        this.left = left;
        this.right = right;
        this.offset = offset;
    }

    /** One for a comparison of numbers or dates, two for a window, and otherwise none. */
    static List<Boundary> of(Term term) {
        List<Term> operands = term.operands();
        if (Terms.calls(term, Builtin.IN_WINDOW)) {
            return List.of(
                    new Boundary(operands.get(0), operands.get(1), operands.get(2)),
                    new Boundary(operands.get(0), operands.get(1), operands.get(3)));
        } else if (Terms.comparison(term) == null || operands.stream().noneMatch(Boundary::isOrdered)) {
            return List.of();
        }
        Term first = operands.get(0);
        Term second = operands.get(1);
        if (term instanceof Term.Chain
                && (first.type().kind() == Kind.TEXT || second.type().kind() == Kind.TEXT)) {
            return List.of();
        }
        // "Above" and "below" are said of the data, on whichever side it is written.
        return List.of(
                first instanceof Term.Constant ? new Boundary(second, first, null) : new Boundary(first, second, null));
    }

    private static boolean isOrdered(Term term) {
        Kind kind = term.type().kind();
        return kind == Kind.NUMBER || kind.isTemporal() || kind == Kind.UNKNOWN;
    }

    List<Term> terms() {
        return offset == null ? List.of(left, right) : List.of(left, right, offset);
    }

    Term left() {
        return left;
    }

    /** How far the left side is above the boundary in a run. NaN if a side is blank or was not reached. */
    double gap(Trial.Run run) {
        Object a = run.value(left);
        Object b = run.value(right);
        double from = position(a);
        double to = position(b);
        if (offset != null) {
            to = run.value(offset) instanceof Interval interval
                    ? after(to, interval, b instanceof LocalTime)
                    : Double.NaN;
        }
        if (a instanceof LocalDate || b instanceof LocalDate) {
            return Math.floor(from) - Math.floor(to);
        }
        return Math.abs(from - to) <= NOISE * Math.max(Math.abs(from), Math.abs(to)) ? 0 : from - to;
    }

    /** A signal compares text with a number as numbers. */
    private static double position(@Nullable Object value) {
        return value instanceof String text && Numbers.isNumeric(text)
                ? Double.parseDouble(text)
                : Domain.position(value);
    }

    private static double after(double start, Interval interval, boolean inMinutes) {
        if (interval.isCalendar() && !Double.isNaN(start)) {
            long day = (long) Math.floor(start);
            long months = (long) Math.max(-120_000, Math.min(120_000, interval.months()));
            return start - day + LocalDate.ofEpochDay(day).plusMonths(months).toEpochDay();
        }
        return start + interval.seconds() / (inMinutes ? 60 : SECONDS_A_DAY);
    }
}
