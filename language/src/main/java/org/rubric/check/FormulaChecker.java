package org.rubric.check;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.lint.DesignFacts;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.check.lint.FormulaPredicates;
import org.rubric.check.lint.TermIds;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.Temporals;
import org.rubric.model.value.ValueText;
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

    private final UnknownParts unknownParts;

    /** Whether the expressions are parts of a message, which shows datetimes on the site's clock. */
    private final boolean inMessage;

    /** A checker for the expressions of one rule. */
    public FormulaChecker(Scope scope, Diagnostics diagnostics) {
        this(scope, diagnostics, new UnknownParts(diagnostics), false);
    }

    private FormulaChecker(Scope scope, Diagnostics diagnostics, UnknownParts unknownParts, boolean inMessage) {
        this.scope = scope;
        this.diagnostics = diagnostics;
        this.unknownParts = unknownParts;
        this.inMessage = inMessage;
    }

    /** The checker for what stands between double braces in a message of the same rule. */
    public FormulaChecker forMessages() {
        return new FormulaChecker(scope, diagnostics, unknownParts, true);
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
            ExpressionLint.check(
                    term, new FormulaPredicates(new TermIds(), BlankMode.AS_NULL, DesignFacts.NONE), diagnostics);
        }
        return term;
    }

    /** Checks a parsed formula that has no design. */
    public static Term check(Expr expression, Diagnostics diagnostics) {
        return new FormulaChecker(new DataScope(diagnostics), diagnostics).check(expression);
    }

    /** Checks a whole expression. */
    public Term check(Expr expression) {
        Term term = term(expression);
        unknownParts.check(term);
        if (scope.isForEdc()) {
            term.visit(new VendorLimits(diagnostics)::check);
        }
        return inMessage ? asText(term) : term;
    }

    /** Checks one part of an expression. */
    Term term(Expr expression) {
        if (expression instanceof Expr.Chain chain) {
            return chain(chain);
        } else if (expression instanceof Expr.Call call) {
            Expr usual = VendorSpellings.usual(call, diagnostics);
            return usual != null ? term(usual) : new CallChecker(this, scope, diagnostics).check(call);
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

    private Object literal(Expr expression) {
        if (expression instanceof Expr.NumberLiteral number) {
            return number(number);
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

    private Object number(Expr.NumberLiteral literal) {
        Object number = Numbers.parse(literal.digits());
        if (Numbers.losesWholeDigits(literal.digits())) {
            diagnostics.warning(
                    "lost-digits",
                    literal.span(),
                    "a number keeps " + Numbers.DIGITS + " digits, so this one counts as " + ValueText.of(number)
                            + " and equals its neighbours",
                    "keep a long identifier as text: in quotes here, and as text in the data");
        }
        return number;
    }

    private Term negation(Expr.Negation negation) {
        Term operand = term(negation.operand());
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
            operands.add(term(operand));
        }
        Operator first = chain.operators().get(0);
        if (first == Operator.CONCAT) {
            operands.forEach(operand -> require(Param.TEXT, first.symbol(), operand));
            operands.replaceAll(this::asText);
            return new Term.Chain(operands, chain.operators(), Type.of(Kind.TEXT), chain.span());
        } else if (first == Operator.AND || first == Operator.OR) {
            operands.forEach(operand -> require(Param.BOOLEAN, first.symbol(), operand));
            return new Term.Chain(operands, chain.operators(), Type.of(Kind.BOOLEAN), chain.span());
        }
        if (operands.size() == 2 && isEquality(first)) {
            for (int side = 0; side < 2; side++) {
                Type type = operands.get(side).type();
                if (isEmptyText(operands.get(1 - side))
                        && !type.list()
                        && (type.kind() == Kind.NUMBER || type.kind().isTemporal())
                        && !(operands.get(side) instanceof Term.Constant)) {
                    return blankTest(operands.get(side), first, chain.span());
                }
            }
        }
        align(first.compares() ? operands.subList(0, 2) : operands, first);
        Type type = operands.get(0).type();
        for (int i = 1; i < operands.size(); i++) {
            type = operation(chain.operators().get(i - 1), type, operands.get(i), chain.span());
        }
        return new Term.Chain(operands, chain.operators(), type, chain.span());
    }

    private static boolean isEquality(Operator operator) {
        return operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    }

    /** A number or date compared with {@code ""}. */
    private Term blankTest(Term value, Operator operator, Span span) {
        if (value instanceof Term.Reference) {
            String repaired = (operator == Operator.EQUAL ? "IsBlank(%s)" : "Not(IsBlank(%s))")
                    .formatted(value.span().text());
            diagnostics.warning(
                    "blank-test",
                    span,
                    "this is no text, so comparing it with \"\" is taken as a test for a blank",
                    "write IsBlank(...)",
                    span.contains(value.span()) ? Fix.replace(span, repaired) : null);
        }
        Term blank = new Term.Call(Builtin.IS_BLANK, List.of(value), Type.of(Kind.BOOLEAN), span);
        return operator == Operator.EQUAL ? blank : new Term.Call(Builtin.NOT, List.of(blank), blank.type(), span);
    }

    /** Converts, in place, the values that an operator or a function such as {@code Case} takes together. */
    void align(List<Term> terms, Operator operator) {
        if (operator.compares()) {
            new ComparedValues(diagnostics).align(terms, operator);
        }
        if (terms.stream().anyMatch(term -> term.type().kind() == Kind.DATE)) {
            terms.replaceAll(Conversions::besideDate);
        }
    }

    /** A value in a place that takes its text. */
    Term asText(Term value) {
        Term kept = UnknownParts.keptIn(value);
        Term zone = zoneToShow(kept);
        return zone == null ? kept : Conversions.toText(kept, zone);
    }

    /** The zone on whose clock a value is written as text, or null where the usual text will do. */
    @Nullable
    Term zoneToShow(Term value) {
        Term own = Conversions.zoneOf(value);
        return own == null && inMessage && Conversions.mayBeDateTime(value)
                ? new Term.Zone(List.of(scope.zoneOf(Owner.SITE, value.span())), value.span())
                : own;
    }

    /** The type of one operation, which is reported if it has none. */
    Type operation(Operator operator, Type left, Term right, Span span) {
        Type result = Operations.result(operator, left, right.type());
        if (result != null) {
            return result;
        } else if (isEquality(operator)
                && !left.list()
                && !right.type().list()
                && !isEmptyText(right)
                && admitsDateBesideText(left.kind(), right.type().kind(), span)) {
            return Type.of(Kind.BOOLEAN);
        }
        diagnostics.error(
                "type-mismatch",
                span,
                Operations.mismatch(operator, left.phrase(), right.type().phrase()),
                hint(operator, left, right));
        return Type.UNKNOWN;
    }

    private static @Nullable String hint(Operator operator, Type left, Term right) {
        if (isEmptyText(right)) {
            return "test for a blank with IsBlank(...)";
        } else if (left.equals(Type.of(Kind.NUMBER))
                && right instanceof Term.Constant constant
                && constant.value() instanceof String text
                && Numbers.isNumeric(text)) {
            return "write " + text + " with no quotes";
        }
        return Operations.hint(operator, left, right.type());
    }

    /** The vendor's EDC lets a rule ask whether a date equals a text. Returns whether this is such a test, and warns of it. */
    boolean admitsDateBesideText(Kind a, Kind b, Span span) {
        Kind other = a == Kind.TEXT ? b : a;
        boolean admitted = scope.isForEdc() && (a == Kind.TEXT || b == Kind.TEXT) && other.isTemporal();
        if (admitted) {
            diagnostics.warning(
                    "date-as-text",
                    span,
                    "this compares " + other.phrase() + " with text; they are unequal unless the text spells that very "
                            + other.word(),
                    "compare it with " + other.phrase() + ", or test for a blank with IsBlank(...)");
        }
        return admitted;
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
        }
    }

    /** Whether the term is {@code ""}, which may stand for a blank of any kind. */
    public static boolean isEmptyText(Term term) {
        return Branches.isEmptyText(term);
    }
}
