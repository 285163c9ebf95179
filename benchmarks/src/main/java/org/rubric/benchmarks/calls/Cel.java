package org.rubric.benchmarks.calls;

import dev.cel.bundle.CelBuilder;
import dev.cel.bundle.CelFactory;
import dev.cel.common.CelException;
import dev.cel.common.CelFunctionDecl;
import dev.cel.common.CelOverloadDecl;
import dev.cel.common.types.CelType;
import dev.cel.common.types.ListType;
import dev.cel.common.types.SimpleType;
import dev.cel.extensions.CelExtensions;
import dev.cel.optimizer.CelOptimizationException;
import dev.cel.optimizer.CelOptimizerFactory;
import dev.cel.optimizer.optimizers.ConstantFoldingOptimizer;
import dev.cel.runtime.CelFunctionBinding;
import dev.cel.runtime.CelRuntime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** cel-java: type-checked, with its constants folded, on the planner runtime. */
final class Cel {
    private static final CelType NUMBERS = ListType.create(SimpleType.INT);

    private Cel() {}

    private static String text(Check check) {
        return switch (check) {
            case LIMITS -> "position == 'SUPINE' && (systolic > 140 || diastolic > 90)";
            case NUMERIC ->
                "math.round(weight / double(height * height) * 100000.0) > 300.0 || math.abs(weight - previous) / previous >= 0.1";
            case DATES -> "onset < dosed || onset - dosed > duration('720h')";
            case TEXT -> "term.lowerAscii().contains('pain') || size(term) > 24";
            case SETS -> "(holds(value, 'nausea') || holds(value, 'vomiting')) && !holds(value, 'fever')";
            case SCORE ->
                "(age >= 75 ? 2 : (age >= 65 ? 1 : 0)) + (systolic > 140 ? 1 : 0) + (diabetes ? 1 : 0) + (stroke ? 2 : 0) >= 2";
            case AGGREGATE -> "mean(readings) > 140.0";
        };
    }

    /** The row in CEL's own types, which has no dates and no small integers. This is not timed. */
    static Map<String, Object> adapt(Map<String, Object> row) {
        Map<String, Object> adapted = new HashMap<>(row);
        adapted.replaceAll((name, value) -> adaptValue(value));
        return adapted;
    }

    private static Object adaptValue(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Cel::adaptValue).toList();
        } else if (value instanceof LocalDate date) {
            return date.atStartOfDay(ZoneOffset.UTC).toInstant();
        }
        return value instanceof Integer number ? (Object) number.longValue() : value;
    }

    static Predicate<Map<String, Object>> compile(Check check, Map<String, Object> sample) {
        CelBuilder builder = CelFactory.plannerCelBuilder()
                .addCompilerLibraries(CelExtensions.math(), CelExtensions.strings())
                .addRuntimeLibraries(CelExtensions.math(), CelExtensions.strings())
                .addFunctionDeclarations(CelFunctionDecl.newFunctionDeclaration(
                        "mean", CelOverloadDecl.newGlobalOverload("mean", SimpleType.DOUBLE, NUMBERS)))
                .addFunctionBindings(CelFunctionBinding.from("mean", List.class, PlainJava::mean))
                .addFunctionDeclarations(CelFunctionDecl.newFunctionDeclaration(
                        "holds",
                        CelOverloadDecl.newGlobalOverload(
                                "holds", SimpleType.BOOL, SimpleType.STRING, SimpleType.STRING)))
                .addFunctionBindings(CelFunctionBinding.from("holds", String.class, String.class, PlainJava::has));
        Map<Class<?>, CelType> types = Map.of(
                Long.class,
                SimpleType.INT,
                Double.class,
                SimpleType.DOUBLE,
                String.class,
                SimpleType.STRING,
                Boolean.class,
                SimpleType.BOOL,
                Instant.class,
                SimpleType.TIMESTAMP);
        sample.forEach((name, value) -> builder.addVar(name, types.getOrDefault(value.getClass(), NUMBERS)));
        var cel = builder.build();
        try {
            CelRuntime.Program program = cel.createProgram(CelOptimizerFactory.standardCelOptimizerBuilder(cel)
                    .addAstOptimizers(ConstantFoldingOptimizer.getInstance())
                    .build()
                    .optimize(cel.compile(text(check)).getAst()));
            return row -> holds(program, row);
        } catch (CelException | CelOptimizationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean holds(CelRuntime.Program program, Map<String, Object> row) {
        try {
            return (boolean) program.eval(name -> Optional.ofNullable(row.get(name)));
        } catch (CelException e) {
            throw new IllegalStateException(e);
        }
    }
}
