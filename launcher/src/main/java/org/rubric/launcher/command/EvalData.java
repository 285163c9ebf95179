package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.data.NestedData;
import org.rubric.launcher.data.Records;
import org.rubric.launcher.data.UntypedText;
import org.rubric.launcher.engine.ExpressionDialect;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Json;
import org.rubric.read.UnreadableFileException;

/** The data that {@code --data} and {@code --set} give to an expression. */
final class EvalData {
    private EvalData() {}

    static Map<Object, @Nullable Object> read(
            @Nullable Path file, List<String> assignments, ExpressionDialect dialect) {
        Map<Object, @Nullable Object> data = new LinkedHashMap<>();
        if (file != null) {
            if (!(Records.parseJson(file) instanceof Map<?, ?> members)) {
                throw new UnreadableFileException(file
                        + " must hold one JSON object, in { }; for many records, use rubric run with a .formula file");
            }
            data.putAll(members);
        }
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            String name = assignment.substring(0, Math.max(0, equals)).strip();
            try {
                if (name.isEmpty()) {
                    throw new InvalidValueException("write a name, = and a value, as in weight=81.5");
                }
                NestedData.put(data, name.replaceFirst("^[@$]", ""), value(assignment.substring(equals + 1), dialect));
            } catch (InvalidValueException e) {
                throw new InvalidValueException(
                        "--set " + InvalidValueException.quote(assignment) + ": " + e.getMessage());
            }
        }
        return data;
    }

    private static @Nullable Object value(String text, ExpressionDialect dialect) {
        return Stream.of("[", "{", "\"").anyMatch(text::startsWith)
                ? Json.parse(text)
                : dialect == ExpressionDialect.FORMULA ? UntypedText.value(text) : text;
    }
}
