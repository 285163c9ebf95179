package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.input.Assignment;
import org.rubric.toolkit.rules.script.Records;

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
            try {
                Assignment.parse(assignment).addTo(data, dialect == ExpressionDialect.FORMULA);
            } catch (InvalidValueException e) {
                throw new InvalidValueException(
                        "--set " + InvalidValueException.quote(assignment) + ": " + e.getMessage());
            }
        }
        return data;
    }
}
