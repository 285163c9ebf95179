package org.rubric.check.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** Warns of derived items that no rule derives, and of dynamic events and forms that no rule adds. */
final class MissingRuleLint {
    private static final Pattern BETWEEN_NAMES = Pattern.compile("(?U)\\W+");

    private final Set<Object> served = new HashSet<>();

    /** The words of the rules that could not be checked. Any of them may be a target. */
    private final Set<String> mentioned = new HashSet<>();

    /** The names in the target of each derivation that could not be checked. */
    private final List<List<String>> failedTargets = new ArrayList<>();

    /** Takes each active rule, with what the check made of it. */
    void note(Rule written, List<CheckedRule> checked) {
        if (checked.isEmpty()) {
            List<SourceText> texts = new ArrayList<>(written.action().targets());
            Stream.ofNullable(written.when()).forEach(texts::add);
            for (Action.Detail detail : written.action().details().values()) {
                if (detail instanceof Action.Computed computed) {
                    texts.add(computed.formula());
                }
            }
            texts.forEach(text -> BETWEEN_NAMES.splitAsStream(text.text()).forEach(mentioned::add));
            if (written.action().kind() == ActionKind.DERIVE) {
                written.action()
                        .targets()
                        .forEach(target -> failedTargets.add(List.of(BETWEEN_NAMES.split(target.text()))));
            }
        }
        for (CheckedRule rule : checked) {
            Stream.ofNullable(rule.derivedItem()).forEach(served::add);
            if (rule.kind() == ActionKind.ADD_EVENT || rule.kind() == ActionKind.ADD_FORM) {
                rule.targets().forEach(target -> added(rule, target));
            }
        }
    }

    private void added(CheckedRule rule, Destination target) {

        String name = target.suffix().replaceFirst("\\[.*", "");
        for (Definition parent : target.route().ends(rule.anchor())) {
            Stream.ofNullable(parent.child(name)).forEach(served::add);
        }
    }

    void report(Study study, Diagnostics diagnostics) {
        Map<Form, Boolean> dynamicAnywhere = new LinkedHashMap<>();
        for (EventGroup group : study.schedule().groups()) {
            for (Event event : group.events()) {
                event.children()
                        .forEach(form ->
                                dynamicAnywhere.merge((Form) form, event.isDynamic((Form) form), Boolean::logicalOr));
                if (event.dynamic()) {
                    requireAdded(
                            event, "write a rule with add_events:", "give it an active Add Event rule", diagnostics);
                }
            }
        }
        dynamicAnywhere.forEach((form, dynamic) -> {
            if (dynamic) {
                requireAdded(form, "write a rule with add_forms:", "give it an active Add Form rule", diagnostics);
            }
            form.groups().stream()
                    .filter(group -> !hasLostTarget(group))
                    .flatMap(group -> group.items().stream())
                    .filter(item -> item.derived() && isIdle(item, item.name()))
                    .forEach(item -> diagnostics.warning(
                            "never-derived",
                            item.heading().span(),
                            "item " + item.name() + " of " + form + " is derived, but no active rule sets it",
                            Advice.at(
                                            item.heading().span(),
                                            "write a rule with derive:",
                                            "give it an active Set Derived Value rule")
                                    + ", or let the item be entered"));
        });
    }

    /** Whether a derivation aims at an item that the group does not have. It may be meant for any item there. */
    private boolean hasLostTarget(ItemGroup group) {
        return failedTargets.stream().anyMatch(names -> {
            int index = names.lastIndexOf(group.name());
            return index >= 0 && Collections.disjoint(names.subList(index, names.size()), group.names());
        });
    }

    private void requireAdded(Definition part, String forYaml, String forWorkbook, Diagnostics diagnostics) {
        if (isIdle(part, part.name())) {
            diagnostics.warning(
                    "never-added",
                    part.span(),
                    part + " is dynamic, but no active rule adds it",
                    Advice.at(part.span(), forYaml, forWorkbook) + ", or let it always be there");
        }
    }

    private boolean isIdle(Object part, String name) {
        return !served.contains(part) && !mentioned.contains(name);
    }
}
