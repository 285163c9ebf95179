package org.rubric.toolkit.rules;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import org.rubric.model.value.Numbers;
import org.rubric.read.Json;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Operator;
import org.rubric.syntax.SourceText;

/** An expression without its spaces, comments, defines and needless parentheses, as a text to compare. */
final class NormalizedExpression {
    private final StringBuilder text = new StringBuilder();

    private NormalizedExpression() {}

    /** What cannot be parsed stays as it is written. */
    static String of(SourceText source, BiFunction<SourceText, Diagnostics, Expr> parser) {
        Diagnostics diagnostics = new Diagnostics();
        Expr expression = parser.apply(source, diagnostics);
        if (diagnostics.hasErrors()) {
            return source.text().strip().replaceAll("\\h*\\R", "\n");
        }
        NormalizedExpression written = new NormalizedExpression();
        written.add(expression);
        return written.text.toString();
    }

    private void add(Expr expression) {
        if (expression instanceof Expr.NumberLiteral number) {
            text.append(
                    Numbers.isNumeric(number.digits())
                            ? new BigDecimal(number.digits()).stripTrailingZeros()
                            : number.digits());
        } else if (expression instanceof Expr.TextLiteral literal) {
            text.append(Json.write(literal.text()));
        } else if (expression instanceof Expr.BooleanLiteral truth) {
            text.append(truth.value());
        } else if (expression instanceof Expr.Reference path) {
            text.append(path.sigil());
            for (Expr.Segment step : path.segments()) {
                text.append(step.linked() ? '/' : '.')
                        .append(Json.write(step.name()))
                        .append(Objects.toString(step.index(), ""));
            }
        } else if (expression instanceof Expr.Chain chain) {
            text.append('(');
            addLinks(chain);
            text.append(')');
        } else if (expression instanceof Expr.Call call) {
            addOperands(call.name().toLowerCase(Locale.ROOT), call);
        } else if (expression instanceof Expr.Negation) {
            addOperands("-", expression);
        } else if (expression instanceof Expr.ListLiteral) {
            addOperands("[]", expression);
        } else {
            text.append(expression.span().text());
        }
    }

    /** Operators join from the left, so {@code (a + b) + c} is {@code a + b + c}. One logical operator may be grouped in any way. */
    private void addLinks(Expr.Chain chain) {
        Expr first = chain.operands().get(0);
        if (first instanceof Expr.Chain inner && precedence(inner) == precedence(chain)) {
            addLinks(inner);
        } else {
            add(first);
        }
        for (int i = 0; i < chain.operators().size(); i++) {
            text.append(' ').append(chain.operators().get(i).symbol()).append(' ');
            boolean isLogical = chain.operators().get(i) == Operator.AND
                    || chain.operators().get(i) == Operator.OR;
            if (isLogical
                    && chain.operands().get(i + 1) instanceof Expr.Chain inner
                    && inner.operators().stream().allMatch(chain.operators().get(i)::equals)) {
                addLinks(inner);
            } else {
                add(chain.operands().get(i + 1));
            }
        }
    }

    private static int precedence(Expr.Chain chain) {
        return chain.operators().get(0).precedence();
    }

    private void addOperands(String name, Expr expression) {
        text.append(name).append('(');
        for (Expr operand : expression.operands()) {
            add(operand);
            text.append(',');
        }
        text.append(')');
    }
}
