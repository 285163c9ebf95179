package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.lint.Values;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Bounds;
import org.rubric.model.survey.Choice;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Operator;

/**
 * The lowest and highest values that a score can have. The real range may be narrower.
 *
 * @param whole whether all its values are whole numbers
 */
record ScoreBounds(double least, double most, boolean whole) {
    static final ScoreBounds ZERO_OR_ONE = new ScoreBounds(0, 1, true);

    private static final ScoreBounds ZERO = of(0);
    private static final ScoreBounds NONE = new ScoreBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    private static final int MOST_LISTED = 2_000;

    private static ScoreBounds of(double number) {
        return new ScoreBounds(number, number, Numbers.isWhole(number));
    }

    /** Of a block's score, which is 0 when it is not answered. */
    static ScoreBounds of(Block block) {
        ScoreBounds bounds = ZERO;
        for (Choice choice : block.choices()) {
            ScoreBounds points = of(choice.points());
            bounds =
                    bounds.or(block.takesSeveral() && !choice.optional() ? bounds.apply(Operator.ADD, points) : points);
        }
        for (Bounds field : block.fields()) {
            bounds = bounds.or(new ScoreBounds(field.least(), field.most(), false));
        }
        return bounds;
    }

    /** Of a part of a score's function, given the bounds of what it reads. */
    static ScoreBounds of(Term term, Function<Reading, ScoreBounds> reads) {
        if (term instanceof Term.Constant constant) {
            return constant.value() instanceof Number number ? of(number.doubleValue()) : ZERO;
        } else if (term.type().kind() != Kind.NUMBER || term.type().list()) {
            return NONE;
        } else if (term instanceof ScoresheetReference read) {
            return reads.apply(read.reading());
        }
        List<ScoreBounds> parts = new ArrayList<>();
        for (Term operand : term.operands()) {
            parts.add(of(operand, reads));
        }
        if (term instanceof Term.Chain chain) {
            ScoreBounds bounds = parts.get(0);
            for (int i = 1; i < parts.size(); i++) {
                bounds = bounds.apply(chain.operators().get(i - 1), parts.get(i));
            }
            return bounds;
        }
        return term instanceof Term.Call call
                ? call(call.function(), parts)
                : ZERO.apply(Operator.SUBTRACT, parts.get(0));
    }

    private static ScoreBounds call(Builtin function, List<ScoreBounds> parts) {
        return switch (function) {
            case SUM -> parts.stream().reduce(ZERO, (a, b) -> a.apply(Operator.ADD, b));
            case AVERAGE -> call(Builtin.SUM, parts).apply(Operator.DIVIDE, of(parts.size()));
            case MIN, MAX -> parts.stream().reduce(parts.get(0), ScoreBounds::or);
            case IF -> parts.get(1).or(parts.get(2));
            case ROUND, FLOOR, CEILING -> {
                ScoreBounds places = parts.size() > 1 ? parts.get(1) : ZERO;
                yield places.least < 0
                        ? NONE
                        : new ScoreBounds(
                                Math.floor(parts.get(0).least), Math.ceil(parts.get(0).most), places.most == 0);
            }
            default -> NONE;
        };
    }

    private ScoreBounds or(ScoreBounds other) {
        return new ScoreBounds(Math.min(least, other.least), Math.max(most, other.most), whole && other.whole);
    }

    private ScoreBounds apply(Operator operator, ScoreBounds other) {
        DoubleBinaryOperator operation = ScoreSamples.arithmetic(operator);
        if (operation == null || (operator == Operator.DIVIDE && other.least <= 0 && other.most >= 0)) {
            return NONE;
        }
        DoubleSummaryStatistics corners = DoubleStream.of(
                        operation.applyAsDouble(least, other.least),
                        operation.applyAsDouble(least, other.most),
                        operation.applyAsDouble(most, other.least),
                        operation.applyAsDouble(most, other.most))
                .summaryStatistics();
        return Double.isNaN(corners.getMin())
                ? NONE
                : new ScoreBounds(
                        corners.getMin(), corners.getMax(), whole && other.whole && operator != Operator.DIVIDE);
    }

    /** The same with 0, which is what another score makes of this one when it is blank. */
    ScoreBounds orZero() {
        return or(ZERO);
    }

    Values values() {
        return whole && most - least <= MOST_LISTED
                ? Values.numbers(IntStream.rangeClosed(0, (int) (most - least)).mapToDouble(step -> least + step))
                : Values.between(least, most);
    }
}
