package org.rubric.toolkit.run.reconcile;

import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.text.Display;

/** Compares the values that rules derive with those that the export holds for the same items. */
final class DerivedValues {
    /** An export may print fewer digits than a calculation has. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private final Map<Item, Set<String>> rulesByItem = new HashMap<>();
    private final Map<Definition, List<Item>> itemsByGroup = new HashMap<>();
    private final LongAdder agree = new LongAdder();
    private final LongAdder differ = new LongAdder();
    private final LongAdder notDerived = new LongAdder();
    private final LongAdder inOtherUnit = new LongAdder();

    /** A derived item's value as the export has it. */
    record Exported(Instance group, Item item, Object value, Object unit) {}

    DerivedValues(CheckedStudy study) {
        for (CheckedRule rule : study.rules()) {
            Item item = rule.derivedItem();
            if (item != null) {
                rulesByItem.computeIfAbsent(item, key -> new LinkedHashSet<>()).add(rule.name());
            }
        }
        study.design().forms().values().stream()
                .flatMap(form -> form.groups().stream())
                .forEach(group -> itemsByGroup.put(
                        group,
                        group.items().stream()
                                .filter(item -> item.derived() || rulesByItem.containsKey(item))
                                .toList()));
    }

    /** Leaves out an item that the export has no column for, and a cell that could not be read. */
    List<Exported> exportedIn(List<Instance> forms) {
        List<Exported> exported = new ArrayList<>();
        for (Instance form : forms) {
            for (Instance group : form.children()) {
                for (Item item : itemsByGroup.getOrDefault(group.definition(), List.of())) {
                    if (group.isSet(item.slot())) {
                        exported.add(new Exported(
                                group, item, group.value(item.slot()), group.field(item.slot(), Field.UNIT)));
                    }
                }
            }
        }
        return exported;
    }

    List<Outcome> compare(Casebook casebook, List<Exported> exported, List<Outcome> outcomes) {
        Map<String, Outcome> derived = new HashMap<>();
        for (Outcome outcome : outcomes) {
            if (outcome.action().equals(ActionKind.DERIVE.word())) {
                derived.put(outcome.target(), outcome);
            }
        }
        List<Outcome> differences = new ArrayList<>();
        for (Exported vaults : exported) {
            String target = vaults.group.path() + "." + vaults.item.name();
            Outcome derivation = derived.get(target);
            Object own = vaults.group.value(vaults.item.slot());
            if (Blank.is(own) && Blank.is(vaults.value)) {
                continue;
            }
            if (derivation == null && !Blank.is(own)) {
                // Vault's value is still there. Counting that as agreement would claim a result that no rule gave.
                notDerived.increment();
            } else if (!Blank.is(own) && isInOtherUnit(vaults)) {
                inOtherUnit.increment();
            } else if (areSame(own, vaults.value)) {
                agree.increment();
            } else {
                differ.increment();
                differences.add(Reconciliation.difference(
                        casebook, target, own, vaults.value, message(vaults, own, derivation)));
            }
        }
        return differences;
    }

    private static boolean isInOtherUnit(Exported vaults) {
        UnitList units = vaults.item.type().units();
        return units != null && !Blank.is(vaults.unit) && !vaults.unit.equals(units.standard());
    }

    /** Both numbers have already been rounded to the item's decimals. */
    private static boolean areSame(Object own, Object vaults) {
        if (own instanceof Number a && vaults instanceof Number b && !(a instanceof Long && b instanceof Long)) {
            return Math.abs(a.doubleValue() - b.doubleValue()) <= RELATIVE_TOLERANCE * Math.abs(b.doubleValue());
        }
        return comparable(own).equals(comparable(vaults));
    }

    /** An unchecked box is an empty cell, and Vault keeps neither seconds nor the spaces around a text. */
    private static Object comparable(Object value) {
        if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MINUTES);
        } else if (value instanceof LocalTime time) {
            return time.truncatedTo(ChronoUnit.MINUTES);
        } else if (value instanceof String text) {
            return text.isBlank() ? Blank.BLANK : text.strip();
        }
        return value.equals(false) ? Blank.BLANK : value;
    }

    private String message(Exported vaults, Object own, @Nullable Outcome derivation) {
        String rule = derivation == null
                ? String.join(" and ", rulesByItem.getOrDefault(vaults.item, Set.of()))
                : derivation.rule();
        return "Rubric derives " + shown(own, vaults.item) + " with " + rule + ", and Vault has "
                + shown(vaults.value, vaults.item) + ".";
    }

    private static String shown(Object value, Item item) {
        if (Blank.is(value)) {
            return "no value";
        }
        Codelist choices = item.type().codelist();
        UnitList units = item.type().units();
        String text = ValueText.of(value);
        String label = choices == null ? text : choices.labelsByCode().getOrDefault(text, text);
        return text + (label.equals(text) ? "" : " (" + label + ")") + (units == null ? "" : " " + units.standard());
    }

    Agreement agreement() {
        List<String> remarks = new ArrayList<>();
        if (notDerived.sum() > 0) {
            remarks.add("Not compared: " + Display.count(notDerived.sum(), "value") + " that no rule ran for.");
        }
        if (inOtherUnit.sum() > 0) {
            remarks.add("Not compared: " + Display.count(inOtherUnit.sum(), "value")
                    + " that the data does not give in the standard unit.");
        }
        return new Agreement("Derived values", agree.sum(), differ.sum(), remarks);
    }
}
