package org.rubric.toolkit.input.veeva.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rubric.model.study.ActionKind;

/** What the rules do with items and links, where the sheet of forms does not say. */
final class ItemUses {
    private static final Pattern LINK = Pattern.compile("@Form/(\\w+)");
    private static final Pattern STEP = Pattern.compile("\\.(\\w+)");

    private final Set<List<String>> set = new HashSet<>();
    private final Set<String> read = new HashSet<>();
    private final Map<String, Set<String>> linksByForm = new HashMap<>();

    ItemUses(List<SheetRow> rules) {
        for (SheetRow rule : rules) {
            STEP.matcher(rule.text(RuleRow.FORMULA)).results().forEach(step -> read.add(step.group(1)));
            LINK.matcher(rule.text(RuleRow.FORMULA))
                    .results()
                    .forEach(link -> linksByForm
                            .computeIfAbsent(rule.name("Form Name"), form -> new HashSet<>())
                            .add(link.group(1)));
            if (RuleRow.kind(rule) == ActionKind.DERIVE) {
                List<String> names = Targets.steps(rule.text(RuleRow.TARGET)).stream()
                        .map(Targets::name)
                        .toList();
                set.add(names.subList(Math.max(0, names.size() - 3), names.size()));
            }
        }
    }

    /** Whether a rule sets it. Set item value takes an item that is not marked as derived. */
    boolean isSet(String form, String group, String item) {
        return set.contains(List.of(form, group, item))
                || set.contains(List.of(group, item))
                || set.contains(List.of(item));
    }

    /** The forms that the rules of a form reach by a link. */
    Set<String> linksFrom(String form) {
        return linksByForm.getOrDefault(form, Set.of());
    }

    boolean mayBeRead(String item) {
        return read.contains(item);
    }
}
