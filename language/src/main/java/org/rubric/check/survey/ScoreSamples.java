package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Bounds;
import org.rubric.model.survey.Choice;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Operator;

/** Values that a score really takes, when each question that is shown is answered. There may be more. */
final class ScoreSamples {
    static final ScoreSamples NONE = new ScoreSamples(new double[0], new BitSet());

    private static final int MOST_PAIRS = 120_000;
    private static final int MOST_ANSWERS = 1_000;
    private static final int PLACES = 10;

    private final double[] values;

    /** Those whose answers decide them. Two parts that share one are not free of each other, and give no samples. */
    private final BitSet blocks;

    private ScoreSamples(double[] values, BitSet blocks) {
        this.values = values;
        this.blocks = blocks;
    }

    DoubleStream values() {
        return DoubleStream.of(values).map(ScoreSamples::clean);
    }

    private static ScoreSamples of(double number) {
        return new ScoreSamples(new double[] {number}, new BitSet());
    }

    /**
     * Of a block's score. A number is answered whole.
     *
     * @param blocks it, and those that decide whether it is shown
     */
    static ScoreSamples of(Block block, BitSet blocks) {
        DoubleStream.Builder scores = DoubleStream.builder();
        ScoreSamples sums = NONE;
        for (Choice choice : block.choices()) {
            scores.add(choice.points());
            if (block.takesSeveral() && !choice.optional()) {
                double[] more = sums.with(of(choice.points()), Double::sum).values;
                sums = new ScoreSamples(
                        distinct(Stream.of(sums.values, more, new double[] {choice.points()})
                                .flatMapToDouble(DoubleStream::of)),
                        new BitSet());
            }
        }
        DoubleStream.of(sums.values).forEach(scores);
        for (Bounds field : block.fields()) {
            // Of a wide field, those nearest to zero.
            double first = Math.max(field.least(), Math.min(0, field.most() - MOST_ANSWERS));
            DoubleStream.iterate(Math.ceil(first), next -> next + 1)
                    .limit(MOST_ANSWERS + 1)
                    .filter(field::contains)
                    .forEach(scores);
        }
        if (block.condition() != null) {
            scores.add(0);
        }
        return new ScoreSamples(distinct(scores.build()), blocks);
    }

    /** Of a part of a score's function, given those of what it reads. True is 1 and false is 0. */
    static ScoreSamples of(Term term, Function<Reading, ScoreSamples> reads) {
        if (term instanceof Term.Constant constant) {
            return constant.value() instanceof Number number ? of(number.doubleValue()) : NONE;
        } else if (term instanceof ScoresheetReference read) {
            return reads.apply(read.reading());
        }
        List<ScoreSamples> parts = new ArrayList<>();
        for (Term operand : term.operands()) {
            parts.add(of(operand, reads));
        }
        if (term instanceof Term.Chain chain) {
            ScoreSamples samples = parts.get(0);
            for (int i = 1; i < parts.size(); i++) {
                DoubleBinaryOperator operation = operation(chain.operators().get(i - 1));
                samples = operation == null ? NONE : samples.with(parts.get(i), operation);
            }
            return samples;
        } else if (term instanceof Term.Negation) {
            return parts.get(0).with(of(-1), (a, b) -> a * b);
        }
        return term instanceof Term.Call call && !parts.isEmpty() ? call(call.function(), parts) : NONE;
    }

    private static ScoreSamples call(Builtin function, List<ScoreSamples> parts) {
        ScoreSamples first = parts.get(0);
        return switch (function) {
            case SUM -> fold(parts, Double::sum);
            case AVERAGE -> fold(parts, Double::sum).with(of(parts.size()), (a, b) -> a / b);
            case MIN, AND -> fold(parts, Math::min);
            case MAX, OR -> fold(parts, Math::max);
            case FLOOR -> first.with(of(0), (a, unused) -> Math.floor(clean(a)));
            case CEILING -> first.with(of(0), (a, unused) -> Math.ceil(clean(a)));
            case ROUND ->
                first.with(
                        parts.size() > 1 ? parts.get(1) : of(0), (a, places) -> Numbers.round(clean(a), (long) places));
            case IF -> {
                // Only one branch counts at a time, so the two may share blocks.
                ScoreSamples yes = first.with(parts.get(1), (holds, value) -> holds == 1 ? value : Double.NaN);
                ScoreSamples no = first.with(parts.get(2), (holds, value) -> holds == 0 ? value : Double.NaN);
                yield new ScoreSamples(
                        distinct(DoubleStream.concat(DoubleStream.of(yes.values), DoubleStream.of(no.values))),
                        union(yes.blocks, no.blocks));
            }
            default -> NONE;
        };
    }

    private static ScoreSamples fold(List<ScoreSamples> parts, DoubleBinaryOperator operation) {
        return parts.stream().reduce((a, b) -> a.with(b, operation)).orElse(NONE);
    }

    static @Nullable DoubleBinaryOperator arithmetic(Operator operator) {
        return switch (operator) {
            case ADD -> Double::sum;
            case SUBTRACT -> (a, b) -> a - b;
            case MULTIPLY -> (a, b) -> a * b;
            case DIVIDE -> (a, b) -> a / b;
            default -> null;
        };
    }

    private static @Nullable DoubleBinaryOperator operation(Operator operator) {
        if (operator.compares()) {
            return (a, b) -> operator.holdsFor(Double.compare(clean(a), clean(b))) ? 1 : 0;
        }
        return operator == Operator.AND ? Math::min : operator == Operator.OR ? Math::max : arithmetic(operator);
    }

    private ScoreSamples with(ScoreSamples other, DoubleBinaryOperator operation) {
        if (blocks.intersects(other.blocks) || (long) values.length * other.values.length > MOST_PAIRS) {
            return NONE;
        }
        double[] results = new double[values.length * other.values.length];
        Arrays.setAll(
                results, i -> operation.applyAsDouble(values[i % values.length], other.values[i / values.length]));
        return new ScoreSamples(distinct(DoubleStream.of(results)), union(blocks, other.blocks));
    }

    private static BitSet union(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.or(b);
        return both;
    }

    /** In rising order, with one of those that differ only by noise. */
    private static double[] distinct(DoubleStream numbers) {
        double[] sorted = numbers.filter(Double::isFinite).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > 1e-11)
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Without binary noise, and with no minus on zero. */
    private static double clean(double number) {
        return (Numbers.isWhole(number) ? number : Numbers.round(number, PLACES)) + 0.0;
    }
}
