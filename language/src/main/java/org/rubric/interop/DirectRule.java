package org.rubric.interop;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.RootCall;
import org.rubric.nodes.host.Export;

/** An expression for the typed API, which calls its root with no polyglot in between. */
public final class DirectRule {
    /** What stands for data that is null: it has no names. */
    static final Object NO_DATA = Map.of();

    /** A long batch is many calls, so that it moves on to compiled code as soon as there is any. */
    private static final int STRETCH = 256;

    private final RootCall formula;
    private final RootCall batch;
    private final Supplier<Environment> clock;

    /** The environment of every call, where the clock is fixed or never read. */
    private final @Nullable Environment constant;

    DirectRule(FormulaProgram program, Supplier<Environment> clock, boolean isClockConstant) {
        this.formula = new RootCall(program.target());
        this.batch = new RootCall(program.batch().getCallTarget());
        this.clock = clock;
        this.constant = isClockConstant ? clock.get() : null;
    }

    private Environment environment() {
        return constant != null ? constant : clock.get();
    }

    /** The value as {@link Export#toJava} gives it. Throws {@link EvaluationException} if there is none. */
    public @Nullable Object evaluate(@Nullable Object data) {
        return Export.toJava(formula.call(environment(), data == null ? NO_DATA : data));
    }

    /** Puts each row's value in the place of the row, and returns the errors by row. */
    public Map<Integer, EvaluationException> evaluateAll(@Nullable Object[] rows) {
        Environment environment = environment();
        Map<Integer, EvaluationException> errors = new LinkedHashMap<>();
        for (int from = 0; from < rows.length; ) {
            int to = from + Math.min(STRETCH, rows.length - from);
            environment.requireOpen();
            batch.call(environment, rows, from, to, errors);
            from = to;
        }
        return errors;
    }
}
