package org.rubric.workbench.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.ValueText;
import org.rubric.workbench.trial.InputField;

/**
 * One form of a casebook, as a site fills it in.
 *
 * @param status empty if nobody has opened it
 * @param links the forms of the casebook that it may be linked to
 */
public record FormView(
        String path, String label, String status, boolean isLeftBlank, List<Group> groups, List<LinkChoice> links) {
    /**
     * An item group, with one row unless it repeats.
     *
     * @param next the sequence number of a further row
     */
    public record Group(String name, String label, boolean repeats, int next, List<Row> rows) {}

    /** One instance of an item group. */
    public record Row(String path, int sequence, boolean exists, List<ItemView> items) {}

    /** An item. Its field's key is its path from the form. */
    public record ItemView(
            String path,
            InputField field,
            String value,
            @Nullable InputField unitField,
            String unit,
            boolean isRequired,
            boolean isDerived,
            boolean isDisabled) {}

    /** Another form, and whether this one is linked to it. */
    public record LinkChoice(String path, boolean isLinked) {}

    /** Null if the path is not that of a form. */
    static @Nullable FormView of(Casebook casebook, String path, List<Outcome> outcomes) {
        Address address = formAddress(casebook, path);
        if (address == null) {
            return null;
        }
        Form form = (Form) address.part();
        boolean exists = address.find(casebook) != null;
        // The casebook is a copy, so the form and a first row of each group can be made just to show them.
        Instance instance = address.open(casebook);
        Set<String> hidden = Set.copyOf(ScheduleView.targets(outcomes, ActionKind.HIDE));
        Set<String> disabled = Set.copyOf(ScheduleView.targets(outcomes, ActionKind.DISABLE));
        List<Group> groups = new ArrayList<>();
        for (ItemGroup group : form.groups()) {
            int slot = form.slotOf(group.name());
            boolean hasRows = instance.count(slot) > 0;
            if (!hasRows) {
                instance.open(slot, 1);
            }
            List<Row> rows = IntStream.range(0, instance.count(slot))
                    .mapToObj(index -> instance.at(slot, index))
                    .map(row -> new Row(
                            row.path(),
                            row.sequence(),
                            hasRows,
                            group.items().stream()
                                    .filter(item -> !hidden.contains(row.path() + "." + item.name()))
                                    .map(item -> item(row, item, disabled))
                                    .toList()))
                    .toList();
            groups.add(new Group(group.name(), group.label(), group.repeating(), instance.nextSequence(slot), rows));
        }
        return new FormView(
                instance.path(),
                form.label() + (form.repeating() ? " #" + instance.sequence() : ""),
                exists ? FormStatus.of(instance) : "",
                instance.is(Instance.ITSELF, Field.LEFT_BLANK),
                groups,
                exists ? links(casebook, instance, form) : List.of());
    }

    private static @Nullable Address formAddress(Casebook casebook, String path) {
        try {
            Address address = Address.parse(casebook.study().schedule(), path);
            return address.is(Level.FORM) ? address : null;
        } catch (InvalidValueException notInDesign) {
            return null;
        }
    }

    private static ItemView item(Instance row, Item item, Set<String> disabled) {
        String path = row.path() + "." + item.name();
        String key = path.substring(row.parent().path().length() + 1);
        String label = item.heading().label();
        UnitList units = item.type().units();
        return new ItemView(
                path,
                InputField.of(List.of(key), label, "", item.type()),
                ValueText.of(row.value(item.slot())),
                units == null
                        ? null
                        : InputField.ofUnit(List.of(key + "." + Field.UNIT.spelling()), label + ": unit", "", units),
                ValueText.of(row.field(item.slot(), Field.UNIT)),
                item.checks().required(),
                item.derived(),
                disabled.contains(path) || disabled.contains(row.path()));
    }

    private static List<LinkChoice> links(Casebook casebook, Instance own, Form form) {
        List<LinkChoice> links = new ArrayList<>();
        casebook.root().visit(Level.FORM, other -> {
            if (!other.equals(own) && other.definition() instanceof Form otherForm && form.linksWith(otherForm)) {
                links.add(new LinkChoice(other.path(), casebook.linked(own).contains(other)));
            }
        });
        return links;
    }
}
