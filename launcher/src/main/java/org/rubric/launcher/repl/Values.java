package org.rubric.launcher.repl;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.journey.SignalField;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.completion.DataVocabulary;
import org.rubric.toolkit.completion.SignalVocabulary;
import org.rubric.toolkit.completion.Vocabulary;
import org.rubric.toolkit.completion.Word;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.input.Assignment;

/** The values that were set. They are kept as typed, because each dialect reads them in its own way. */
final class Values {
    private final Map<String, Assignment> assignments = new LinkedHashMap<>();

    /** A value that cannot be read is refused, and the earlier value stays. */
    void set(Assignment assignment, ExpressionDialect dialect) {
        Map<Object, @Nullable Object> data = in(dialect);
        assignment.addTo(data, dialect == ExpressionDialect.FORMULA);
        dialect.requireClear(data);
        assignments.remove(assignment.name());
        assignments.put(assignment.name(), assignment);
    }

    void unset(String name) {
        if (assignments.remove(name) == null) {
            throw new InvalidValueException(Suggestions.withHint(name + " is not set", name, names()));
        }
    }

    List<String> names() {
        return List.copyOf(assignments.keySet());
    }

    List<String> lines() {
        return assignments.values().stream()
                .map(each -> each.name() + " = " + each.text())
                .toList();
    }

    Map<Object, @Nullable Object> in(ExpressionDialect dialect) {
        Map<Object, @Nullable Object> data = new LinkedHashMap<>();
        assignments.values().forEach(each -> each.addTo(data, dialect == ExpressionDialect.FORMULA));
        return data;
    }

    Vocabulary vocabulary(ExpressionDialect dialect) {
        Map<Object, @Nullable Object> data = in(dialect);
        if (dialect == ExpressionDialect.FORMULA) {
            return new DataVocabulary(data);
        }
        Map<SignalField, List<Word>> keys = new EnumMap<>(SignalField.class);
        data.forEach((name, value) -> {
            SignalField field = SignalField.find(name.toString().toLowerCase(Locale.ROOT));
            if (field != null && value instanceof Map<?, ?> members) {
                keys.put(field, new DataVocabulary(members).starts());
            }
        });
        return new SignalVocabulary(keys);
    }
}
