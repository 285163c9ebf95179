package org.rubric.check;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Operator;

/**
 * Checks the uses of dates with unknown parts. Without {@code MinDate} or {@code MaxDate}, such a date counts as its
 * earliest day. That gets a warning, once for each item, unless the rule shows that it has thought of unknown parts, as
 * with {@code If(Right(x, 4) = "UNKZ", ...)}.
 */
final class UnknownParts {
    private static final Set<Builtin> TEXT_TESTS =
            EnumSet.of(Builtin.LEFT, Builtin.RIGHT, Builtin.MIDDLE, Builtin.FIND);
    private static final Set<Builtin> BOUNDS =
            EnumSet.of(Builtin.MIN_DATE, Builtin.MAX_DATE, Builtin.MIN_DATE_TIME, Builtin.MAX_DATE_TIME);
    private static final Set<Builtin> SELECTIONS = EnumSet.of(
            Builtin.MIN, Builtin.MAX, Builtin.IF, Builtin.CASE, Builtin.FIRST, Builtin.LAST, Builtin.NO_BLANKS);

    private final Diagnostics diagnostics;

    /** The heads of the dates that need no warning, or no further one, in the expressions of this rule. */
    private final Set<Object> handled = new HashSet<>();

    UnknownParts(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /**
     * The argument of a function that looks at unknown parts, such as {@code Right} or {@code MaxDate}. There
     * {@code Min} and {@code Max} return the entry that they pick as it was entered, which their type then says.
     */
    static Term keptIn(Term argument) {
        if (!(argument instanceof Term.Call call) || !SELECTIONS.contains(call.function())) {
            return argument;
        }
        List<Term> operands = new ArrayList<>(call.operands());
        boolean partial = false;
        for (int i = 0; i < operands.size(); i++) {
            if (call.function().param(i, operands.size()).takesLists()) {
                operands.set(i, keptIn(operands.get(i)));
                partial |= operands.get(i).type().partial()
                        || operands.get(i).type().isUnknown();
            }
        }
        Type type = call.type();
        return partial
                ? new Term.Call(call.function(), operands, new Type(type.kind(), type.list(), true), call.span())
                : call;
    }

    void check(Term expression) {
        expression.visit(part -> {
            if (testsForUnknownParts(part)) {
                handled.addAll(partialDatesIn(part));
            }
        });
        expression.visit(part -> {
            for (int i = 0; i < part.operands().size(); i++) {
                Term operand = part.operands().get(i);
                if (operand.type().partial() && takesEarliest(part, i) && handled.addAll(partialDatesIn(operand))) {
                    warn(operand);
                }
            }
        });
    }

    /** A look at a date's text, or a comparison of its earliest with its latest. */
    private static boolean testsForUnknownParts(Term term) {
        if (term instanceof Term.Call call) {
            return TEXT_TESTS.contains(call.function());
        }
        List<Term> sides = term.operands();
        return sides.size() == 2
                && sides.stream().allMatch(side -> side instanceof Term.Call call && BOUNDS.contains(call.function()))
                && partialDatesIn(sides.get(0)).equals(partialDatesIn(sides.get(1)));
    }

    private static Set<Object> partialDatesIn(Term term) {
        Set<Object> heads = new HashSet<>();
        term.visit(part -> {
            if (part.type().partial() && part.operands().isEmpty()) {
                heads.add(part.head());
            }
        });
        return heads;
    }

    /** The unknown part of a datetime is nearly always its time, so a use of its date alone is not counted. */
    private static boolean takesEarliest(Term user, int index) {
        boolean isDateTime = user.operands().get(index).type().kind() == Kind.DATETIME;
        if (user instanceof Term.Call call) {
            Param param = call.function().param(index, call.operands().size());
            return switch (call.function()) {
                case YEAR -> false;
                case MIN, MAX -> !call.type().partial();
                case DATE_VALUE, SITE_DATE_VALUE -> !isDateTime;
                default -> param.settlesUnknowns() && !(isDateTime && param == Param.DATE);
            };
        }
        return user instanceof Term.Chain chain
                && chain.operators().get(0) != Operator.CONCAT
                && chain.operands().stream()
                        .map(side -> side.type().kind())
                        .noneMatch(kind -> kind == Kind.TEXT || (isDateTime && kind == Kind.DATE));
    }

    private void warn(Term date) {
        String suffix = date.type().kind() == Kind.DATETIME ? "Time" : "";
        diagnostics.warning(
                "partial-date",
                date.span(),
                "this may have unknown parts, and then counts as the earliest that it can be",
                "say which you mean with MinDate" + suffix + "(...) or MaxDate" + suffix + "(...)");
    }
}
