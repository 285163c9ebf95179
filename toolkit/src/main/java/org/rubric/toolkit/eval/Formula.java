package org.rubric.toolkit.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** A formula that was compiled once, to be evaluated on any data. */
public final class Formula {
    private final Function<Map<?, ?>, Answer> function;
    private final List<Warning> warnings;

    /** A warning as one sentence, and as drawn under its source line. */
    public record Warning(String message, String text) {}

    private Formula(Function<Map<?, ?>, Answer> function, List<Warning> warnings) {
        this.function = function;
        this.warnings = warnings;
    }

    static Formula of(Context context, Source source) {
        try {
            Value function = context.eval(source);
            List<Warning> warnings = GuestValues.elements(function.getMember("diagnostics")).stream()
                    .map(warning -> new Warning(text(warning, "message"), text(warning, "text")))
                    .toList();
            return new Formula(data -> call(function, data), warnings);
        } catch (PolyglotException e) {
            Answer failure = failure(e);
            return new Formula(data -> failure, List.of());
        }
    }

    static Formula of(Value function) {
        return new Formula(data -> call(function, data), List.of());
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** Takes data as JSON gives it: maps, lists and single values. */
    public Answer evaluate(Map<?, ?> data) {
        return function.apply(data);
    }

    private static Answer call(Value function, Map<?, ?> data) {
        try {
            Value result = function.execute(GuestValues.toGuest(data));
            return new Answer.Result(GuestValues.type(result), GuestValues.fromGuest(result));
        } catch (PolyglotException e) {
            return failure(e);
        }
    }

    private static Answer.Failure failure(PolyglotException exception) {
        Value error = exception.getGuestObject();
        if (error == null || exception.isInternalError() || !error.hasMember("kind")) {
            throw exception;
        }
        List<Value> diagnostics = GuestValues.elements(error.getMember("diagnostics"));
        Map<String, Object> position = new LinkedHashMap<>();
        diagnostics.stream()
                .filter(diagnostic -> text(diagnostic, "severity").equals("error"))
                .findFirst()
                .ifPresent(first -> {
                    position.put("line", first.getMember("line").asLong());
                    position.put("column", first.getMember("column").asLong());
                });
        String drawn =
                diagnostics.stream().map(diagnostic -> text(diagnostic, "text")).collect(Collectors.joining("\n"));
        return new Answer.Failure(text(error, "kind"), text(error, "code"), text(error, "message"), position, drawn);
    }

    private static String text(Value object, String member) {
        return object.getMember(member).asString();
    }
}
