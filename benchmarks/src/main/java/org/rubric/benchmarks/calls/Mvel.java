package org.rubric.benchmarks.calls;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Predicate;
import org.mvel2.MVEL;
import org.mvel2.ParserContext;
import org.mvel2.optimizers.OptimizerFactory;

/** MVEL: compiled with typed inputs, and with accessors in bytecode. */
final class Mvel {
    /** In full, for an import would slow every call. */
    private static final String HELPERS = PlainJava.class.getName();

    private Mvel() {}

    private static String text(Check check) {
        return switch (check) {
            case LIMITS -> "position == 'SUPINE' && (systolic > 140 || diastolic > 90)";
            case NUMERIC ->
                "Math.round(weight / Math.pow(height / 100.0, 2.0) * 10.0) > 300 || Math.abs(weight - previous) / previous >= 0.1";
            case DATES -> "onset.isBefore(dosed) || onset.toEpochDay() - dosed.toEpochDay() > 30";
            case TEXT -> "term.toLowerCase().contains('pain') || term.length() > 24";
            case SETS ->
                "(%1$s.has(value, 'nausea') || %1$s.has(value, 'vomiting')) && !%1$s.has(value, 'fever')"
                        .formatted(HELPERS);
            case SCORE ->
                "(age >= 75 ? 2 : (age >= 65 ? 1 : 0)) + (systolic > 140 ? 1 : 0) + (diabetes ? 1 : 0) + (stroke ? 2 : 0) >= 2";
            case AGGREGATE -> HELPERS + ".mean(readings) > 140.0";
        };
    }

    static Predicate<Map<String, Object>> compile(Check check, Map<String, Object> sample) {
        OptimizerFactory.setDefaultOptimizer("ASM");
        ParserContext inputs = ParserContext.create();
        sample.forEach((name, value) -> inputs.addInput(name, value.getClass()));
        Serializable expression = MVEL.compileExpression(text(check), inputs);
        // As the context object, a map is read in bytecode. As variables it takes up to twice as long.
        return row -> (boolean) MVEL.executeExpression(expression, (Object) row);
    }
}
