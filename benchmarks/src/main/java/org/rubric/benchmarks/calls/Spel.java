package org.rubric.benchmarks.calls;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.MapAccessor;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** Spring's expression language, compiled to bytecode. */
final class Spel {
    static final String HELPERS = "T(" + PlainJava.class.getName() + ")";

    private Spel() {}

    /** In a map a flag has no known type, and SpEL compiles it only as a comparison. */
    static Predicate<Object> onMap(Check check, List<Map<String, Object>> samples) {
        return compile(text(check).replaceAll("(diabetes|stroke)", "$1 == true"), samples);
    }

    static String text(Check check) {
        return switch (check) {
            case LIMITS -> "position == 'SUPINE' && (systolic > 140 || diastolic > 90)";
            case NUMERIC ->
                "T(Math).round(weight / T(Math).pow(height / 100.0, 2.0) * 10.0) > 300L || T(Math).abs(weight - previous) / previous >= 0.1";
            case DATES -> "onset.isBefore(dosed) || onset.toEpochDay() - dosed.toEpochDay() > 30L";
            case TEXT -> "term.toLowerCase().contains('pain') || term.length() > 24";
            case SETS ->
                "(%1$s.has(value, 'nausea') || %1$s.has(value, 'vomiting')) && !%1$s.has(value, 'fever')"
                        .formatted(HELPERS);
            case SCORE ->
                "(age >= 75 ? 2 : (age >= 65 ? 1 : 0)) + (systolic > 140 ? 1 : 0) + (diabetes ? 1 : 0) + (stroke ? 2 : 0) >= 2";
            case AGGREGATE -> HELPERS + ".mean(readings) > 140.0";
        };
    }

    /**
     * SpEL compiles only what it has interpreted, so the samples must reach every branch. Outside the mixed mode, compiled code
     * that fails throws, and is never quietly interpreted again.
     */
    static Predicate<Object> compile(String text, List<?> samples) {
        SpelExpression expression = new SpelExpressionParser().parseRaw(text);
        StandardEvaluationContext context = new StandardEvaluationContext();
        context.addPropertyAccessor(new MapAccessor());
        samples.forEach(sample -> expression.getValue(context, sample));
        if (!expression.compileExpression()) {
            throw new IllegalStateException("SpEL did not compile " + text);
        }
        return data -> Boolean.TRUE.equals(expression.getValue(context, data));
    }
}
