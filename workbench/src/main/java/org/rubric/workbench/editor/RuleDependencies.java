package org.rubric.workbench.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Item;

/** Narrows a study to some rules and the rules whose results they read, so that a large study need not be run whole. */
public final class RuleDependencies {
    private RuleDependencies() {}

    /** The study with only the rule of this name, and the derivations and status rules that it depends on. */
    public static CheckedStudy narrow(CheckedStudy study, @Nullable String name) {
        Set<String> needed = sourcesOf(
                study.rules().stream().filter(rule -> rule.name().equals(name)).toList(), study);
        return new CheckedStudy(
                study.design(),
                study.rules().stream()
                        .filter(rule -> rule.name().equals(name) || needed.contains(rule.name()))
                        .toList(),
                study.conversions());
    }

    /** The names of the rules of a study that some readers depend on, directly or through others. */
    static Set<String> sourcesOf(List<CheckedRule> readers, CheckedStudy study) {
        List<CheckedRule> writers = study.rules().stream()
                .filter(rule -> rule.derivedItem() != null || rule.kind() == ActionKind.SET_STATUS)
                .toList();
        Set<String> sources = new HashSet<>();
        Deque<CheckedRule> due = new ArrayDeque<>(readers);
        while (!due.isEmpty()) {
            CheckedRule reader = due.remove();
            Set<Item> read = reader.itemsRead().collect(Collectors.toSet());
            List<CheckedRule> found = writers.stream()
                    .filter(writer -> !sources.contains(writer.name()))
                    .filter(writer ->
                            writer.derivedItem() == null ? reader.readsStatus() : read.contains(writer.derivedItem()))
                    .toList();
            found.forEach(writer -> sources.add(writer.name()));
            due.addAll(found);
        }
        return sources;
    }
}
