package org.rubric.check;

import java.util.List;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Operator;

/** Warns of formulas that Rubric runs, but that the vendor's reference rules out. */
record VendorLimits(Diagnostics diagnostics) {
    static final String CODE = "vendor-limit";

    void check(Term term) {
        if (term instanceof Term.Chain chain && chain.operators().contains(Operator.POWER)) {
            warn(term, "the vendor's system has no operator ^", "write Power(base, exponent)");
        } else if (term instanceof Term.Call call) {
            call(call);
        }
        if (term.head() == Builtin.IN_WINDOW || term.type().kind() == Kind.INTERVAL) {
            return;
        }
        for (Term operand : term.operands()) {
            if (operand.head() == Builtin.HOURS || operand.head() == Builtin.MINUTES) {
                warn(
                        operand,
                        "the vendor's system allows Hours and Minutes only inside InWindow",
                        "use InWindow, or add a part of a day, such as 2 / 24 for two hours");
            }
        }
    }

    private void call(Term.Call call) {
        List<Kind> kinds =
                call.operands().stream().map(operand -> operand.type().kind()).toList();
        if (call.function() == Builtin.HOURS
                && call.operands().get(0) instanceof Term.Constant count
                && count.value() instanceof Double hours) {
            warn(call, "the vendor's system takes only whole hours", "write Minutes(" + Numbers.text(hours * 60) + ")");
        } else if (call.function() == Builtin.IN_WINDOW && kinds.contains(Kind.DATE) && kinds.contains(Kind.DATETIME)) {
            warn(
                    call,
                    "the vendor's system cannot mix a date and a datetime in InWindow",
                    "put SiteDateValue(...) around the datetime");
        } else if (call.function() == Builtin.DATE_VALUE && kinds.get(0) == Kind.TEXT) {
            warn(
                    call,
                    "the vendor's system may refuse to read a text as a date",
                    "fill in unknown parts with MinDate(...) or MaxDate(...)");
        }
    }

    private void warn(Term term, String message, String hint) {
        diagnostics.warning(CODE, term.span(), message, hint);
    }
}
