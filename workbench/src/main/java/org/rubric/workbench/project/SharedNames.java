package org.rubric.workbench.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.rubric.read.RuleFileKind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.editing.EditableDocument;
import org.rubric.toolkit.rules.RuleSet;

/**
 * Tells apart rules that have the same name in different surveys or states. An outcome names its survey, but not the state
 * that it came from, so such transitions are run under longer names.
 */
public final class SharedNames {
    private final Project project;
    private final Set<String> shared = new HashSet<>();

    public SharedNames(Project project) {
        this.project = project;
        if (project.sections().size() > 1) {
            Set<String> seen = new HashSet<>();
            project.sections().stream()
                    .flatMap(section -> project.namesIn(section).stream())
                    .filter(name -> !seen.add(name))
                    .forEach(shared::add);
        }
    }

    static String longName(String surveyOrState, String name) {
        return surveyOrState + "/" + name;
    }

    /** What the findings of a saved rule are counted under. */
    String key(RuleSection section, String name) {
        return shared.contains(name) && !section.label().isEmpty() ? longName(section.label(), name) : name;
    }

    /** The saved rules, in which each transition is named by its {@link #key}. */
    RuleSet<?> rulesByKey() {
        return withLongNames(project.rules(), project::text, (section, name) -> shared.contains(name));
    }

    /**
     * The rules that an edit gives, in which no other transition has the edited one's name.
     *
     * @param text the edited file
     */
    public RuleSet<?> rulesWithOnlyOne(String name, RuleSection own, RuleSet<?> edited, SourceText text) {
        return withLongNames(
                edited,
                project.textsWith(own.file(), text),
                (section, other) -> other.equals(name) && !section.equals(own));
    }

    private RuleSet<?> withLongNames(
            RuleSet<?> rules, Function<Path, SourceText> texts, BiPredicate<RuleSection, String> isRenamed) {
        if (rules.kind() != RuleFileKind.JOURNEY) {
            return rules;
        }
        Map<Path, EditableDocument> renamed = new HashMap<>();
        for (RuleSection section : project.sections()) {
            if (project.namesIn(section).stream().anyMatch(name -> isRenamed.test(section, name))) {
                EditableDocument document =
                        renamed.computeIfAbsent(section.file(), file -> withoutAnchors(texts.apply(file)));
                Map<String, Object> transitions = new LinkedHashMap<>();
                section.rulesIn(document)
                        .forEach((name, transition) -> transitions.put(
                                isRenamed.test(section, name) ? longName(section.label(), name) : name, transition));
                // The first transition that matches is taken, so they are written anew in their order.
                renamed.put(section.file(), document.put(section.path(), "").put(section.path(), transitions));
            }
        }
        return renamed.isEmpty()
                ? rules
                : RuleSets.open(
                        project.selection().rules(),
                        file -> {
                            EditableDocument document = renamed.get(file.normalize());
                            return document == null ? texts.apply(file) : document.source();
                        },
                        Diagnostics.withoutLint());
    }

    /** States that share their transitions through a YAML anchor get a copy each. */
    private static EditableDocument withoutAnchors(SourceText journey) {
        EditableDocument copy = EditableDocument.of(SourceText.of(journey.name(), "journey: copy\n"), false);
        if (EditableDocument.of(journey, false).get(List.of()) instanceof Map<?, ?> members) {
            for (Map.Entry<?, ?> member : members.entrySet()) {
                copy = copy.put(List.of(member.getKey()), member.getValue());
            }
        }
        return copy;
    }
}
