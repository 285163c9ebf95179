package org.rubric.benchmarks.calls;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.mvel2.MVEL;
import org.mvel2.ParserContext;
import org.mvel2.optimizers.OptimizerFactory;

/** MVEL: compiled with typed inputs, and with accessors in bytecode. */
final class Mvel {
    private Mvel() {}

    private static String text(Check check) {
        return switch (check) {
            case LIMITS -> "position == 'SUPINE' && (systolic > 140 || diastolic > 90)";
            case NUMERIC ->
                "Math.round(weight / Math.pow(height / 100.0, 2.0) * 10.0) > 300 || Math.abs(weight - previous) / previous >= 0.1";
            case DATES -> "onset.isBefore(dosed) || onset.toEpochDay() - dosed.toEpochDay() > 30";
            case TEXT -> "term.toLowerCase().contains('pain') || term.length() > 24";
            case SETS ->
                "(('|' + value + '|') contains '|nausea|' || ('|' + value + '|') contains '|vomiting|') && !(('|' + value + '|') contains '|fever|')";
            case SCORE ->
                "(age >= 75 ? 2 : (age >= 65 ? 1 : 0)) + (systolic > 140 ? 1 : 0) + (diabetes ? 1 : 0) + (stroke ? 2 : 0) >= 2";
            case AGGREGATE ->
                "double sum = 0.0; foreach (int reading : readings) { sum += reading; } sum / readings.size() > 140";
        };
    }

    static Predicate<Map<String, Object>> compile(Check check, Map<String, Object> sample) {
        OptimizerFactory.setDefaultOptimizer("ASM");
        ParserContext inputs = ParserContext.create();
        sample.forEach((name, value) -> inputs.addInput(name, value.getClass()));
        Serializable expression = MVEL.compileExpression(text(check), inputs);
        if (check == Check.AGGREGATE) {
            return row -> (boolean) MVEL.executeExpression(expression, row, new HashMap<String, Object>());
        }
        // As the context object, a map is read in bytecode. As variables it takes up to twice as long.
        return row -> (boolean) MVEL.executeExpression(expression, (Object) row);
    }
}
