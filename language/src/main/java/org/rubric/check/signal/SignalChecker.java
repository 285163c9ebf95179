package org.rubric.check.signal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Operations;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.check.lint.ExpressionLint;
import org.rubric.check.lint.TermIds;
import org.rubric.model.journey.SignalField;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.read.JourneyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Operator;
import org.rubric.syntax.SignalParser;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;

/** Gives each part of a signal or a condition its type, and reports what cannot work. */
public final class SignalChecker {

    private final SignalDialect dialect;
    private final Diagnostics diagnostics;

    private SignalChecker(SignalDialect dialect, Diagnostics diagnostics) {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
    }

    /** Parses and checks an expression that must be true or false. */
    public static Term test(SourceText source, SignalDialect dialect, Diagnostics diagnostics) {
        return new SignalChecker(dialect, diagnostics).condition(check(source, dialect, diagnostics));
    }

    /** Parses and checks an expression. */
    public static Term check(SourceText source, SignalDialect dialect, Diagnostics diagnostics) {
        int before = diagnostics.errorCount();
        Expr expression = SignalParser.parse(source, diagnostics);
        return diagnostics.errorCount() > before
                ? Term.Constant.invalid(source.whole())
                : check(expression, dialect, diagnostics);
    }

    public static Term check(Expr expression, SignalDialect dialect, Diagnostics diagnostics) {
        int before = diagnostics.errorCount();
        Term term = new SignalChecker(dialect, diagnostics).term(expression);
        if (diagnostics.errorCount() == before) {
            Term first = term;
            while (first instanceof Term.Chain chain) {
                first = chain.operands().get(0);
            }
            if (dialect == SignalDialect.SIGNAL
                    && !(first instanceof SignalTerm.Comparison test
                            && test.operator() == Operator.EQUAL
                            && reads(test.left(), SignalField.CODE))) {
                diagnostics.error(
                        "no-code",
                        first.span(),
                        "a signal must begin with code ==",
                        "put code == \"...\" && before this, or make it a condition");
            } else {
                new SignalLint(dialect, diagnostics).check(term);
                if (diagnostics.lints()) {
                    ExpressionLint.check(term, new SignalPredicates(new TermIds()), diagnostics);
                }
            }
        }
        return term;
    }

    static boolean reads(Term term, SignalField field) {
        return term instanceof SignalTerm.Read read && read.field() == field;
    }

    private Term term(Expr expression) {
        if (expression instanceof Expr.Chain chain) {
            Operator operator = chain.operators().get(0);
            if (operator != Operator.AND && operator != Operator.OR) {
                return comparison(
                        operator,
                        term(chain.operands().get(0)),
                        term(chain.operands().get(1)),
                        chain.span());
            }
            List<Term> operands = new ArrayList<>();
            for (Expr operand : chain.operands()) {
                operands.add(condition(term(operand)));
            }
            return new Term.Chain(operands, chain.operators(), Type.of(Kind.BOOLEAN), chain.span());
        } else if (expression instanceof Expr.Call call) {
            return call.name().equals(SignalParser.NOT)
                    ? new Term.Call(
                            Builtin.NOT,
                            List.of(condition(term(call.arguments().get(0)))),
                            Type.of(Kind.BOOLEAN),
                            call.span())
                    : call(call);
        } else if (expression instanceof Expr.Reference path) {
            return read(path);
        } else if (expression instanceof Expr.ListLiteral) {
            return error(
                    "type-mismatch",
                    expression.span(),
                    "a list can only follow in, or be given to anyof, allof or noneof",
                    null);
        }
        return FormulaChecker.check(expression, diagnostics);
    }

    private Term condition(Term term) {
        return term.type().fits(Kind.BOOLEAN)
                ? term
                : error(
                        "type-mismatch",
                        term.span(),
                        "this is " + term.type().phrase() + ", where true or false is needed",
                        "compare it, as in " + term.span().text() + " == \"true\"");
    }

    private Term comparison(Operator operator, Term left, Term right, Span span) {
        Term a = beside(left, right);
        Term b = beside(right, a);
        boolean flags = a.type().kind() == Kind.BOOLEAN || b.type().kind() == Kind.BOOLEAN;
        if (flags
                && !(a.type().fits(Kind.BOOLEAN)
                        && b.type().fits(Kind.BOOLEAN)
                        && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL))) {
            return error(
                    "type-mismatch",
                    span,
                    Operations.mismatch(operator, a.type().phrase(), b.type().phrase()),
                    null);
        }
        return new SignalTerm.Comparison(operator, a, b, span);
    }

    /**
     * Fields hold text, so a bare {@code true} that is compared with a field means the text "true". Numeric text that
     * is compared with a number counts as a number.
     */
    private static Term beside(Term term, Term other) {
        if (term instanceof Term.Constant constant
                && constant.value() instanceof String text
                && Numbers.isNumeric(text)
                && other.type().kind() == Kind.NUMBER
                && Double.isFinite(Double.parseDouble(text))) {
            return Term.Constant.of(Numbers.parse(text), term.span());
        }
        return term instanceof Term.Constant constant
                        && constant.value() instanceof Boolean flag
                        && other.type().kind() == Kind.TEXT
                ? Term.Constant.of(flag.toString(), term.span())
                : term;
    }

    private Term read(Expr.Reference path) {
        Expr.Segment first = path.segments().get(0);
        SignalField field = SignalField.find(first.name());
        if (field == null) {
            diagnostics.error(
                    "unknown-field",
                    first.span(),
                    "an event has no field " + first.span().text(),
                    requireNonNullElse(
                            Suggestions.hint(first.name(), SignalField.NAMES),
                            "text needs quotes; the fields are " + String.join(", ", SignalField.NAMES)),
                    Suggestions.fix(first.span(), first.span().text(), SignalField.NAMES));
            return Term.Constant.invalid(first.span());
        } else if (path.segments().size() != (field.isKeyed() ? 2 : 1)) {
            return error(
                    "unknown-field",
                    path.span(),
                    field.spelling() + (field.isKeyed() ? " takes one key" : " is one value, and takes no key"),
                    field.isKeyed()
                            ? "write " + field.spelling() + ".CODE"
                            : field == SignalField.VALUE ? "did you mean values?" : null);
        }
        String key = field.isKeyed() ? path.segments().get(1).name() : "";
        if (JourneyReader.PLACEHOLDER.matcher(key).find()) {
            return error(
                    "placeholder",
                    path.segments().get(1).span(),
                    "this key has a template's placeholder in it",
                    "put the real code in its place, with no braces");
        }
        boolean absentIsFalse =
                dialect == SignalDialect.CONDITION && (field == SignalField.TAGS || field == SignalField.GROUPS);
        return new SignalTerm.Read(field, key, absentIsFalse ? "false" : "", path.span());
    }

    private Term call(Expr.Call call) {
        SignalFunction function = Stream.of(SignalFunction.values())
                .filter(each -> each.spelling().equals(call.name()))
                .findFirst()
                .orElse(null);
        if (function == null) {
            diagnostics.unknown(
                    "unknown-function",
                    call.nameSpan(),
                    "there is no function " + call.nameSpan().text(),
                    call.nameSpan().text(),
                    Stream.of(SignalFunction.values())
                            .map(SignalFunction::spelling)
                            .toList());
            return Term.Constant.invalid(call.nameSpan());
        } else if (call.arguments().size() != (function == SignalFunction.STRLEN ? 1 : 2)) {
            return error(
                    "argument-count",
                    call.span(),
                    function.spelling() + " has the wrong number of arguments here",
                    "write " + function.usage());
        }
        Term subject = term(call.arguments().get(0));
        if (!subject.type().fits(Kind.TEXT, Kind.NUMBER)) {
            error(
                    "type-mismatch",
                    subject.span(),
                    function.spelling() + " needs a field here, but this is "
                            + subject.type().phrase(),
                    null);
        }
        Expr last = call.arguments().get(call.arguments().size() - 1);
        List<Object> constants = new ArrayList<>();
        if (function == SignalFunction.SPLITAT) {
            if (last instanceof Expr.NumberLiteral
                    && term(last) instanceof Term.Constant index
                    && index.value() instanceof Long) {
                constants.add(index.value());
            } else {
                error(
                        "type-mismatch",
                        last.span(),
                        "splitat needs a whole number from 0 here",
                        "write " + function.usage());
            }
        } else if (function != SignalFunction.STRLEN) {
            members(last, constants);
        }
        return new SignalTerm.Applied(function, subject, constants, call.span());
    }

    private void members(Expr list, List<Object> members) {
        if (!(list instanceof Expr.ListLiteral)) {
            error("type-mismatch", list.span(), "a list is needed here", "write it in [ ], as in [\"a\", \"b\"]");
            return;
        }
        for (Expr member : list.operands()) {
            if (term(member) instanceof Term.Constant constant) {
                members.add(constant.value() instanceof Boolean flag ? flag.toString() : constant.value());
            } else {
                error("type-mismatch", member.span(), "a list holds only texts and numbers that are written out", null);
            }
        }
    }

    private Term error(String code, Span span, String message, @Nullable String hint) {
        diagnostics.error(code, span, message, hint);
        return Term.Constant.invalid(span);
    }
}
