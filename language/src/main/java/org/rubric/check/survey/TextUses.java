package org.rubric.check.survey;

import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.check.Builtin;
import org.rubric.check.Param;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/**
 * Finds the references that an expression uses as text. An answer to a scale is a number or else the name of an optional
 * answer, and only its use tells which of the two a rule asks about.
 */
final class TextUses {
    private static final Set<Builtin> SEARCHES = EnumSet.of(
            Builtin.COUNT_IF, Builtin.FIND_VALUE, Builtin.INCLUDES, Builtin.TEXT_EQUALS, Builtin.PICKLIST_EQUALS);
    private static final Set<Builtin> BLANK_TESTS = EnumSet.of(Builtin.IS_BLANK, Builtin.IS_NULL);

    private final Map<Span, List<Expr.TextLiteral>> compared = new HashMap<>();
    private final Set<Span> worded = new HashSet<>();
    private final Set<Span> whole = new HashSet<>();

    TextUses(Expr expression) {
        whole.add(expression.span());
        walk(expression);
    }

    /** The texts that it is compared with, or searched for. */
    List<Expr.TextLiteral> comparedWith(Expr.Reference path) {
        return compared.getOrDefault(path.span(), List.of());
    }

    /** The vendor writes dates and times as text, and a value of unknown type equals the text that spells it. */
    boolean isComparedWithIsoText(Expr.Reference path) {
        return comparedWith(path).stream().anyMatch(text -> Temporals.parseIso(text.text(), ZoneOffset.UTC) != null);
    }

    /** Whether it stands where any value is taken as its text. */
    boolean isWorded(Expr.Reference path) {
        return worded.contains(path.span());
    }

    /** Whether it is the whole expression, or is only tested for a blank. */
    boolean isTakenAsItIs(Expr.Reference path) {
        return whole.contains(path.span());
    }

    private void walk(Expr expression) {
        if (expression instanceof Expr.Negation negation) {
            walk(negation.operand());
        } else if (expression instanceof Expr.Chain chain) {
            Operator operator = chain.operators().get(0);
            if (operator == Operator.CONCAT) {
                chain.operands().forEach(operand -> worded.add(operand.span()));
            } else if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
                compare(chain.operands().subList(0, 2));
            }
            chain.operands().forEach(this::walk);
        } else if (expression instanceof Expr.Call call) {
            Builtin function = Builtin.find(call.name());
            if (function != null && function.takes(call.arguments().size())) {
                call(function, call.arguments());
            }
            call.arguments().forEach(this::walk);
        }
    }

    private void call(Builtin function, List<Expr> arguments) {
        int count = arguments.size();
        if (function == Builtin.COUNT) {
            arguments.stream()
                    .flatMap(argument ->
                            argument instanceof Expr.Call inner && Builtin.find(inner.name()) == Builtin.NO_BLANKS
                                    ? inner.arguments().stream()
                                    : Stream.empty())
                    .forEach(counted -> whole.add(counted.span()));
        }
        if (SEARCHES.contains(function)) {
            compare(arguments);
            if (arguments.stream()
                    .anyMatch(argument -> argument instanceof Expr.TextLiteral text
                            && text.text().isEmpty())) {
                arguments.forEach(argument -> whole.add(argument.span()));
            }
        } else if (function == Builtin.CASE) {
            compare(IntStream.range(0, count)
                    .filter(i -> function.param(i, count) == Param.SINGLE)
                    .mapToObj(arguments::get)
                    .toList());
        } else if (function == Builtin.IS_ANY_BLANK) {
            // As its text, a multiple choice with nothing chosen is one blank, and not a list of none.
            arguments.forEach(argument -> worded.add(argument.span()));
        } else if (BLANK_TESTS.contains(function)) {
            arguments.forEach(argument -> whole.add(argument.span()));
        } else {
            IntStream.range(0, count)
                    .filter(i -> function.param(i, count) == Param.TEXT || (function == Builtin.TEXT && count == 1))
                    .forEach(i -> worded.add(arguments.get(i).span()));
        }
    }

    private void compare(List<Expr> sides) {
        List<Expr.TextLiteral> texts = sides.stream()
                .flatMap(side ->
                        side instanceof Expr.TextLiteral text && !text.text().isEmpty()
                                ? Stream.of(text)
                                : Stream.empty())
                .toList();
        sides.forEach(side -> compared.put(side.span(), texts));
    }
}
