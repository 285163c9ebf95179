package org.rubric.workbench.editor;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostic;
import org.rubric.workbench.project.RuleSection;

/**
 * A rule as the page has it, which may not be saved.
 *
 * @param original its name in the file; null for a new rule
 * @param value its fields, by their keys in the file
 */
public record Draft(RuleSection section, @Nullable String original, String name, Map<?, ?> value) {
    static final String STATUS = "status";
    static final String REASON = "reason";

    public boolean isActive() {
        return section.type() != RuleSection.Type.STUDY_RULE
                || Objects.toString(value.get(STATUS), "active").equals("active");
    }

    /** The same rule, switched on. Only then is it checked. */
    Draft activated() {
        Map<Object, Object> fields = new LinkedHashMap<>(value);
        if (section.type() == RuleSection.Type.STUDY_RULE) {
            fields.remove(STATUS);
            fields.remove(REASON);
        }
        return new Draft(section, original, name, fields);
    }

    /** The same rule, switched off for its errors. */
    Draft invalid(List<Diagnostic> errors) {
        Map<Object, Object> fields = new LinkedHashMap<>(value);
        fields.put(STATUS, "invalid");
        fields.put(REASON, errors.stream().map(Diagnostic::sentence).distinct().collect(Collectors.joining(". ")));
        return new Draft(section, original, name, fields);
    }

    /** What is wrong with its name, or null if nothing is. */
    @Nullable
    String nameProblem(Collection<String> taken) {
        if (name.isBlank()) {
            return "a rule needs a name";
        }
        return !name.equals(original) && taken.contains(name) ? "there is already a rule " + name : null;
    }
}
