package org.rubric.benchmarks.calls;

import com.googlecode.aviator.AviatorEvaluator;
import com.googlecode.aviator.AviatorEvaluatorInstance;
import com.googlecode.aviator.Expression;
import com.googlecode.aviator.Options;
import com.googlecode.aviator.runtime.function.AbstractFunction;
import com.googlecode.aviator.runtime.type.AviatorBoolean;
import com.googlecode.aviator.runtime.type.AviatorDouble;
import com.googlecode.aviator.runtime.type.AviatorObject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Aviator, compiled to bytecode and optimized for evaluation. */
final class Aviator {
    private Aviator() {}

    private static String text(Check check) {
        return switch (check) {
            case LIMITS -> "position == 'SUPINE' && (systolic > 140 || diastolic > 90)";
            case NUMERIC ->
                "math.round(weight / math.pow(height / 100.0, 2) * 10) > 300 || math.abs(weight - previous) / previous >= 0.1";
            case DATES -> "onset < dosed || date.toEpochDay(onset) - date.toEpochDay(dosed) > 30";
            case TEXT -> "string.contains(text.toLowerCase(term), 'pain') || string.length(term) > 24";
            case SETS -> "(has(value, 'nausea') || has(value, 'vomiting')) && !has(value, 'fever')";
            case SCORE ->
                "(age >= 75 ? 2 : (age >= 65 ? 1 : 0)) + (systolic > 140 ? 1 : 0) + (diabetes ? 1 : 0) + (stroke ? 2 : 0) >= 2";
            case AGGREGATE -> "mean(readings) > 140";
        };
    }

    static Predicate<Map<String, Object>> compile(Check check) {
        AviatorEvaluatorInstance aviator = AviatorEvaluator.newInstance();
        aviator.setOption(Options.OPTIMIZE_LEVEL, AviatorEvaluator.EVAL);
        aviator.setOption(Options.ENABLE_PROPERTY_SYNTAX_SUGAR, false);
        try {
            aviator.addInstanceFunctions("date", LocalDate.class);
            aviator.addInstanceFunctions("text", String.class);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        aviator.addFunction(new Has());
        aviator.addFunction(new Mean());
        Expression expression = aviator.compile(text(check));
        return row -> (boolean) expression.execute(row);
    }

    private static final class Has extends AbstractFunction {
        private static final long serialVersionUID = 1;

        @Override
        public String getName() {
            return "has";
        }

        @Override
        public AviatorObject call(Map<String, Object> row, AviatorObject set, AviatorObject member) {
            return AviatorBoolean.valueOf(PlainJava.has((String) set.getValue(row), (String) member.getValue(row)));
        }
    }

    private static final class Mean extends AbstractFunction {
        private static final long serialVersionUID = 1;

        @Override
        public String getName() {
            return "mean";
        }

        @Override
        public AviatorObject call(Map<String, Object> row, AviatorObject numbers) {
            return AviatorDouble.valueOf(PlainJava.mean((List<?>) numbers.getValue(row)));
        }
    }
}
