package org.rubric.check.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** Warns of the parts of a design that wait for a rule which the study does not have. */
final class IdleParts {
    private static final Pattern BETWEEN_NAMES = Pattern.compile("(?U)\\W+");

    private final Set<Object> served = new HashSet<>();

    /** The words of the rules that could not be checked. Any of them may be a target. */
    private final Set<String> mentioned = new HashSet<>();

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
        }
        for (CheckedRule rule : checked) {
            Stream.ofNullable(rule.derivedItem()).forEach(served::add);
            if (rule.kind() == ActionKind.ADD_EVENT || rule.kind() == ActionKind.ADD_FORM) {
                rule.targets().forEach(target -> added(rule, target));
            }
        }
    }

    private void added(CheckedRule rule, Destination target) {
        Route route = target.route();
        String name = target.suffix().replaceFirst("\\[.*", "");
        for (Definition parent : route.steps().isEmpty()
                ? rule.anchor().partsAt(route.start())
                : route.last().parts()) {
            Stream.ofNullable(parent.child(name)).forEach(served::add);
        }
    }

    void report(Study study, Diagnostics diagnostics) {
        Set<Form> scheduled = new LinkedHashSet<>();
        for (EventGroup group : study.schedule().groups()) {
            for (Event event : group.events()) {
                event.children().forEach(form -> scheduled.add((Form) form));
                if (event.dynamic()) {
                    requireAdded(event, "add_events", diagnostics);
                }
            }
        }
        for (Form form : scheduled) {
            if (form.dynamic()) {
                requireAdded(form, "add_forms", diagnostics);
            }
            form.groups().stream()
                    .flatMap(group -> group.items().stream())
                    .filter(item -> item.derived() && isIdle(item, item.name()))
                    .forEach(item -> diagnostics.warning(
                            "never-derived",
                            item.heading().span(),
                            "item " + item.name() + " of " + form + " is derived, but no active rule sets it",
                            "write a rule with derive:, or let the item be entered"));
        }
    }

    private void requireAdded(Definition part, String action, Diagnostics diagnostics) {
        if (isIdle(part, part.name())) {
            diagnostics.warning(
                    "never-added",
                    part.span(),
                    part + " is dynamic, but no active rule adds it",
                    "write a rule with " + action + ":, or let it always be there");
        }
    }

    private boolean isIdle(Object part, String name) {
        return !served.contains(part) && !mentioned.contains(name);
    }
}
