package org.rubric.workbench.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.editing.EditableDocument;

/**
 * A place in a file that holds rules of one type, such as a survey's scores or the transitions of one state.
 *
 * @param id the same for as long as the place exists, so that the page can name it
 * @param label the survey or the state, where the files have several places of this type
 * @param path the keys that lead to it
 */
public record RuleSection(String id, Type type, String label, Path file, List<Object> path) {
    /** The one field of a script. */
    public static final String FORMULA = "formula";

    /** What the page needs in order to choose a form. */
    public enum Type {
        STUDY_RULE,
        SURVEY_RULE,
        SCORE,
        CONDITION,
        VALIDATION,
        TRANSITION,
        SCRIPT
    }

    static List<RuleSection> of(Project project) {
        List<Path> files =
                project.rules().files().stream().map(Path::normalize).distinct().toList();
        Path main = files.get(0);
        return switch (project.rules().kind()) {
            case STUDY -> List.of(new RuleSection("rules", Type.STUDY_RULE, "", main, List.of("rules")));
            case SCRIPT -> List.of(new RuleSection("script", Type.SCRIPT, "", main, List.of()));
            case SURVEY -> ofSurvey(main, "").toList();
            case COLLECTION ->
                Stream.concat(
                                Stream.of(new RuleSection("rules", Type.SURVEY_RULE, "", main, List.of("rules"))),
                                files.stream().skip(1).flatMap(file -> ofSurvey(file, surveyName(project, file))))
                        .toList();
            case JOURNEY ->
                files.stream()
                        .flatMap(file -> ofJourney(project.document(file), file, !file.equals(main)))
                        .toList();
        };
    }

    private static String surveyName(Project project, Path file) {
        Path main = project.selection().rules();
        return project.document(main).outline().get("surveys").children().stream()
                .filter(survey -> main.resolveSibling(survey.get("file").text())
                        .normalize()
                        .equals(file))
                .map(survey -> requireNonNull(survey.key()).text())
                .findFirst()
                .orElse(file.toString());
    }

    private static Stream<RuleSection> ofSurvey(Path file, String name) {
        return Stream.of(Type.SCORE, Type.CONDITION, Type.VALIDATION).map(type -> {
            String key = type.name().toLowerCase(Locale.ROOT) + "s";
            return new RuleSection(name.isEmpty() ? key : name + "/" + key, type, name, file, List.of(key));
        });
    }

    private static Stream<RuleSection> ofJourney(EditableDocument document, Path file, boolean isStartedByAnother) {
        String prefix = isStartedByAnother ? document.outline().get("journey").text() + "/" : "";
        return document.outline().get("states").children().stream()
                .map(state -> requireNonNull(state.key()).text())
                .map(state -> new RuleSection(
                        prefix + state, Type.TRANSITION, prefix + state, file, List.of("states", state)));
    }

    /** Whether its rules are a list, in which each has its name as a field. Otherwise the names are keys. */
    public boolean isList() {
        return type == Type.SCORE || type == Type.CONDITION || type == Type.VALIDATION;
    }

    /** Each rule's fields as they are written, by its name, in the order of the file. */
    public Map<String, Map<?, ?>> rulesIn(EditableDocument document) {
        Map<String, Map<?, ?>> rules = new LinkedHashMap<>();
        Object written = document.get(path);
        if (written instanceof Map<?, ?> byName) {
            byName.forEach((name, rule) ->
                    rules.put(name.toString(), rule instanceof Map<?, ?> fields ? fields : Map.of()));
        } else if (written instanceof List<?> list) {
            list.stream()
                    .filter(Map.class::isInstance)
                    .forEach(rule -> rules.putIfAbsent(nameOf(rule), (Map<?, ?>) rule));
        }
        return rules;
    }

    /** The path of a rule, or of the place where a new rule of this name would go. */
    public List<Object> pathOf(String name, EditableDocument document) {
        if (!isList()) {
            return EditableDocument.below(path, name);
        }
        List<?> list = document.get(path) instanceof List<?> written ? written : List.of();
        int index = list.stream().map(RuleSection::nameOf).toList().indexOf(name);
        return EditableDocument.below(path, index < 0 ? list.size() : index);
    }

    /** The name of the rule that a path of its file leads into, or null if it leads elsewhere. */
    @Nullable
    String ruleAt(List<Object> inFile, EditableDocument document) {
        if (inFile.size() <= path.size() || !inFile.subList(0, path.size()).equals(path)) {
            return null;
        }
        return isList()
                ? nameOf(document.get(inFile.subList(0, path.size() + 1)))
                : inFile.get(path.size()).toString();
    }

    /** The field that has the name of a rule in a list. A score may have it under another key. */
    public static String nameKey(Map<?, ?> rule) {
        return rule.containsKey("score") && !rule.containsKey("name") ? "score" : "name";
    }

    private static String nameOf(@Nullable Object rule) {
        return rule instanceof Map<?, ?> fields ? Objects.toString(fields.get(nameKey(fields)), "") : "";
    }
}
