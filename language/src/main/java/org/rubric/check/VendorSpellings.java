package org.rubric.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Operator;

/** Calls that the vendor's reference shows in an example, but does not declare. Each is read as its usual spelling. */
final class VendorSpellings {
    private static final Map<String, Operator> OPERATORS = Map.of(
            "add", Operator.ADD,
            "subtract", Operator.SUBTRACT,
            "multiply", Operator.MULTIPLY,
            "divide", Operator.DIVIDE,
            "remainder", Operator.REMAINDER);

    private VendorSpellings() {}

    /** The usual spelling of a call, with a warning; or null if the call is none of these. */
    static @Nullable Expr usual(Expr.Call call, Diagnostics diagnostics) {
        List<Expr> arguments = call.arguments();
        Operator operator = OPERATORS.get(call.name().toLowerCase(Locale.ROOT));
        if (operator != null && arguments.size() == 2) {
            warn(call, "write a " + operator.symbol() + " b", diagnostics);
            return new Expr.Chain(arguments, List.of(operator), call.span());
        } else if (Builtin.find(call.name()) == Builtin.SITE_DATE_VALUE && arguments.size() == 4) {
            warn(call, "write SiteDateTime(Date(year, month, day), time)", diagnostics);
            Expr date = new Expr.Call(Builtin.DATE.spelling(), call.nameSpan(), arguments.subList(0, 3), call.span());
            return new Expr.Call(
                    Builtin.SITE_DATE_TIME.spelling(), call.nameSpan(), List.of(date, arguments.get(3)), call.span());
        }
        return null;
    }

    private static void warn(Expr.Call call, String hint, Diagnostics diagnostics) {
        diagnostics.warning(
                VendorLimits.CODE,
                call.nameSpan(),
                "the vendor's system may not know this form of " + call.name(),
                hint);
    }
}
