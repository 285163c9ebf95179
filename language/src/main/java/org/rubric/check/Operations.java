package org.rubric.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Operator;

/** Which kinds each operator takes, and the type of its result. Nodes take their error messages from here too. */
public final class Operations {
    private static final List<Kind> SINGLE_KINDS =
            List.of(Kind.NUMBER, Kind.TEXT, Kind.BOOLEAN, Kind.DATE, Kind.DATETIME, Kind.TIME, Kind.INTERVAL);

    private Operations() {}

    /** The type of the result, or null if no values of these types can be so joined. */
    static @Nullable Type result(Operator operator, Type left, Type right) {
        Set<Kind> results = EnumSet.noneOf(Kind.class);
        for (Kind a : possible(left)) {
            for (Kind b : possible(right)) {
                Kind result = result(operator, a, b);
                if (result != null) {
                    results.add(result);
                }
            }
        }
        return results.isEmpty()
                ? null
                : results.size() == 1 ? Type.of(results.iterator().next()) : Type.UNKNOWN;
    }

    private static List<Kind> possible(Type type) {
        return type.list() ? List.of() : type.isUnknown() ? SINGLE_KINDS : List.of(type.kind());
    }

    private static @Nullable Kind result(Operator operator, Kind a, Kind b) {
        boolean numbers = a == Kind.NUMBER && b == Kind.NUMBER;
        return switch (operator) {
            case OR, AND -> a == Kind.BOOLEAN && b == Kind.BOOLEAN ? Kind.BOOLEAN : null;
            case EQUAL, NOT_EQUAL -> alike(a, b) && a != Kind.INTERVAL ? Kind.BOOLEAN : null;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                numbers || (a.isTemporal() && alike(a, b)) ? Kind.BOOLEAN : null;
            case CONCAT -> Kind.TEXT;
            case ADD -> numbers ? Kind.NUMBER : b.hasDate() ? shifted(b, a) : shifted(a, b);
            case SUBTRACT ->
                numbers || (a.isTemporal() && alike(a, b)) ? Kind.NUMBER : b == Kind.TIME ? null : shifted(a, b);
            case MULTIPLY, DIVIDE, REMAINDER, POWER -> numbers ? Kind.NUMBER : null;
        };
    }

    private static @Nullable Kind shifted(Kind start, Kind amount) {
        if (!start.hasDate()) {
            return null;
        }
        return amount == Kind.TIME ? Kind.DATETIME : amount == Kind.NUMBER || amount == Kind.INTERVAL ? start : null;
    }

    /** Whether values of two kinds can be compared. */
    static boolean alike(Kind a, Kind b) {
        return a == b || (a.hasDate() && b.hasDate());
    }

    /** The sentence for operands that an operator does not take. */
    public static String mismatch(Operator operator, String left, String right) {
        return switch (operator) {
            case OR, AND -> operator.symbol() + " joins conditions, not " + left + " and " + right;
            case EQUAL, NOT_EQUAL -> "cannot compare " + left + " with " + right;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> "cannot put " + left + " and " + right + " in order";
            case CONCAT -> "cannot join " + left + " and " + right;
            case ADD -> "cannot add " + right + " to " + left;
            case SUBTRACT -> "cannot subtract " + right + " from " + left;
            case MULTIPLY -> "cannot multiply " + left + " by " + right;
            case DIVIDE, REMAINDER -> "cannot divide " + left + " by " + right;
            case POWER -> "cannot raise " + left + " to the power of " + right;
        };
    }

    /** The likeliest repair for such operands. */
    static @Nullable String hint(Operator operator, Type left, Type right) {
        Set<Kind> kinds = EnumSet.of(left.kind(), right.kind());
        if (left.list() != right.list() && operator == Operator.EQUAL && kinds.equals(EnumSet.of(Kind.TEXT))) {
            return "Includes(list, \"text\") tells whether a list has a text";
        } else if (left.list() || right.list()) {
            return "give the list to a function such as Sum, Max or FindValue";
        } else if (kinds.contains(Kind.TEXT) && kinds.contains(Kind.DATE)) {
            return "write a date as Date(2024, 1, 31); an item that holds dates needs the type date";
        } else if (kinds.contains(Kind.NUMBER) && kinds.contains(Kind.DATE) && operator.compares()) {
            return "write a date as Date(2024, 1, 31)";
        } else if (kinds.contains(Kind.TEXT) && kinds.contains(Kind.BOOLEAN)) {
            return "compare a checkbox with true or false, and a text with a text";
        } else if (kinds.equals(EnumSet.of(Kind.TEXT, Kind.NUMBER)) && operator.compares()) {
            return operator == Operator.EQUAL || operator == Operator.NOT_EQUAL
                    ? "put the number in quotes, or read the text as a number with Value(...)"
                    : "an item that holds numbers needs the type number; Value(...) reads any text as a number";
        } else if (kinds.contains(Kind.TEXT) && operator == Operator.ADD) {
            return "join texts with &, or read one as a number with Value(...)";
        }
        return kinds.contains(Kind.TEXT) ? "Value(...) reads a text as a number" : null;
    }
}
