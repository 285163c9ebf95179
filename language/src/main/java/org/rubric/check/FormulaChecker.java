package org.rubric.check;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.check.lint.Facts;
import org.rubric.check.lint.FormulaPredicates;
import org.rubric.check.lint.Shapes;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Fix;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.Operator;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Gives each part of an expression its type, and reports what cannot work. */
public final class FormulaChecker {
    private final Scope scope;
    private final Diagnostics diagnostics;

    public FormulaChecker(Scope scope, Diagnostics diagnostics) {
        this.scope = scope;
        this.diagnostics = diagnostics;
    }

    /** Parses and checks a formula that has no design. */
    public static Term check(SourceText source, Diagnostics diagnostics) {
        int before = diagnostics.errorCount();
        Expr expression = FormulaParser.parse(source, diagnostics);
        if (diagnostics.errorCount() > before) {
            return Term.Constant.invalid(source.whole());
        }
        Term term = check(expression, diagnostics);
        if (diagnostics.lints() && diagnostics.errorCount() == before) {
            ExpressionLint.check(term, new FormulaPredicates(new Shapes(), BlankMode.AS_NULL, Facts.NONE), diagnostics);
        }
        return term;
    }

    /** Checks a parsed formula that has no design. */
    public static Term check(Expr expression, Diagnostics diagnostics) {
        return new FormulaChecker(new DataScope(diagnostics), diagnostics).check(expression);
    }

    public Term check(Expr expression) {
        if (expression instanceof Expr.Chain chain) {
            return chain(chain);
        } else if (expression instanceof Expr.Call call) {
            return new CallChecker(this, scope, diagnostics).check(call);
        } else if (expression instanceof Expr.Reference path) {
            return scope.resolve(path);
        } else if (expression instanceof Expr.Negation negation) {
            return negation(negation);
        }
        try {
            Object value = literal(expression);
            boolean local = expression instanceof Expr.DateLiteral date
                    && Kind.of(value) == Kind.DATETIME
                    && !date.text().endsWith("Z");
            return local
                    ? new LocalDateTimeLiteral(expression.span().text(), expression.span())
                    : Term.Constant.of(value, expression.span());
        } catch (InvalidValueException e) {
            diagnostics.error("bad-value", expression.span(), e.getMessage());
            return Term.Constant.invalid(expression.span());
        }
    }

    private static Object literal(Expr expression) {
        if (expression instanceof Expr.NumberLiteral number) {
            return Numbers.parse(number.digits());
        } else if (expression instanceof Expr.TextLiteral text) {
            return text.text();
        } else if (expression instanceof Expr.BooleanLiteral flag) {
            return flag.value();
        } else if (expression instanceof Expr.DateLiteral date) {
            Object value = Temporals.parseIso(date.text(), ZoneOffset.UTC);
            if (value == null) {
                throw new InvalidValueException("the calendar has no " + date.text());
            }
            return value;
        }
        return Blank.BLANK;
    }

    private Term negation(Expr.Negation negation) {
        Term operand = check(negation.operand());
        if (operand instanceof Term.Constant constant && constant.value() instanceof Number number) {
            return Term.Constant.of(Numbers.of(-number.doubleValue()), negation.span());
        }
        if (!operand.type().fits(Kind.NUMBER)) {
            diagnostics.error(
                    "type-mismatch",
                    operand.span(),
                    Param.NUMBER.mismatch("-", operand.type().phrase()));
        }
        return new Term.Negation(operand, Type.of(Kind.NUMBER), negation.span());
    }

    private Term chain(Expr.Chain chain) {
        List<Term> operands = new ArrayList<>();
        for (Expr operand : chain.operands()) {
            operands.add(check(operand));
        }
        Operator first = chain.operators().get(0);
        if (first == Operator.AND || first == Operator.OR || first == Operator.CONCAT) {
            Param param = first == Operator.CONCAT ? Param.TEXT : Param.BOOLEAN;
            operands.forEach(operand -> require(param, first.symbol(), operand));
            return new Term.Chain(
                    operands,
                    chain.operators(),
                    Type.of(first == Operator.CONCAT ? Kind.TEXT : Kind.BOOLEAN),
                    chain.span());
        }
        if (operands.size() == 2
                && (first == Operator.EQUAL || first == Operator.NOT_EQUAL)
                && isEmptyText(operands.get(1))
                && operands.get(0) instanceof Term.Reference read
                && !read.type().list()
                && (read.type().kind() == Kind.NUMBER || read.type().kind().isTemporal())) {
            diagnostics.warning(
                    "blank-test",
                    chain.span(),
                    "this is no text, so comparing it with \"\" is taken as a test for a blank",
                    "write IsBlank(...)",
                    chain.span().contains(read.span())
                            ? Fix.replace(
                                    chain.span(),
                                    (first == Operator.EQUAL ? "IsBlank(%s)" : "Not(IsBlank(%s))")
                                            .formatted(read.span().text()))
                            : null);
            Term blank = new Term.Call(Builtin.IS_BLANK, List.of(read), Type.of(Kind.BOOLEAN), chain.span());
            return first == Operator.EQUAL
                    ? blank
                    : new Term.Call(Builtin.NOT, List.of(blank), blank.type(), chain.span());
        }
        Type type = operands.get(0).type();
        for (int i = 1; i < operands.size(); i++) {
            type = operation(chain.operators().get(i - 1), type, operands.get(i), chain.span());
        }
        operands.forEach(this::warnIfPartial);
        return new Term.Chain(operands, chain.operators(), type, chain.span());
    }

    /** The type of one operation, which is reported if it has none. */
    Type operation(Operator operator, Type left, Term right, Span span) {
        Type result = Operations.result(operator, left, right.type());
        if (result == null) {
            diagnostics.error(
                    "type-mismatch",
                    span,
                    Operations.mismatch(operator, left.phrase(), right.type().phrase()),
                    isEmptyText(right)
                            ? "test for a blank with IsBlank(...)"
                            : Operations.hint(operator, left, right.type()));
        }
        return requireNonNullElse(result, Type.UNKNOWN);
    }

    /** Reports an argument or operand that cannot be what its place takes. */
    void require(Param param, String function, Term argument) {
        Type type = argument.type();
        if (type.list() && !param.takesLists()) {
            diagnostics.error(
                    "type-mismatch",
                    argument.span(),
                    param.mismatch(function, type.phrase()),
                    Operations.hint(Operator.EQUAL, type, type));
        } else if (type.kind() != Kind.UNKNOWN && !param.takes(type.kind())) {
            diagnostics.error(
                    "type-mismatch",
                    argument.span(),
                    param.mismatch(function, type.kind().phrase()));
        } else if (param.settlesUnknowns()) {
            warnIfPartial(argument);
        }
    }

    private void warnIfPartial(Term term) {
        if (term.type().partial()) {
            String suffix = term.type().kind() == Kind.DATETIME ? "Time" : "";
            diagnostics.warning(
                    "partial-date",
                    term.span(),
                    "this may have unknown parts, and then counts as the earliest that it can be",
                    "say which you mean with MinDate" + suffix + "(...) or MaxDate" + suffix + "(...)");
        }
    }

    /** Whether the term is {@code ""}, which may stand for a blank of any kind. */
    public static boolean isEmptyText(Term term) {
        return term instanceof Term.Constant constant && constant.value().equals("");
    }
}
