package org.rubric.benchmarks.calls;

import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlFeatures;
import org.apache.commons.jexl3.JexlScript;
import org.apache.commons.jexl3.MapContext;
import org.apache.commons.jexl3.introspection.JexlPermissions;

/** JEXL, with its cache of methods on and its debugging off. */
final class Jexl {
    private Jexl() {}

    private static String text(Check check) {
        return switch (check) {
            case LIMITS -> "position == 'SUPINE' && (systolic > 140 || diastolic > 90)";
            case NUMERIC ->
                "math:round(weight / math:pow(height / 100.0, 2.0) * 10.0) > 300 || math:abs(weight - previous) / previous >= 0.1";
            case DATES -> "onset.isBefore(dosed) || onset.toEpochDay() - dosed.toEpochDay() > 30";
            case TEXT -> "term.toLowerCase().contains('pain') || size(term) > 24";
            case SETS -> "(java:has(value, 'nausea') || java:has(value, 'vomiting')) && !java:has(value, 'fever')";
            case SCORE ->
                "(age >= 75 ? 2 : (age >= 65 ? 1 : 0)) + (systolic > 140 ? 1 : 0) + (diabetes ? 1 : 0) + (stroke ? 2 : 0) >= 2";
            case AGGREGATE -> "java:mean(readings) > 140";
        };
    }

    static Predicate<Map<String, Object>> compile(Check check) {
        JexlScript script = new JexlBuilder()
                .cache(512)
                .cacheThreshold(1024)
                .debug(false)
                .features(JexlFeatures.createAll())
                .permissions(JexlPermissions.UNRESTRICTED)
                .namespaces(Map.of("math", Math.class, "java", PlainJava.class))
                .create()
                .createScript(text(check));
        return row -> (boolean) script.execute(new MapContext(row));
    }
}
