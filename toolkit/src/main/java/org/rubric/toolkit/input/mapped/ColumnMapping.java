package org.rubric.toolkit.input.mapped;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Entry;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.value.Kind;

/**
 * What a column holds: an item's value, a field of an item, or a field of the form or its event.
 *
 * @param part the item's group, or the form or event that has the field
 */
record ColumnMapping(
        Definition part, @Nullable Item item, @Nullable Field field) {
    boolean isValue() {
        return field == null;
    }

    ItemType type() {
        return field == null || field.kind() == Kind.UNKNOWN
                ? requireNonNull(item).type()
                : ItemType.of(field.kind());
    }

    Object parse(String cell, ZoneId zone) {
        Object value = type().parse(cell, zone);
        return field == null
                ? value
                : Entry.of(new Address(List.of(new Address.Step(part, 0, 1)), item, field), value, zone)
                        .value();
    }

    Object valueIn(Instance instance) {
        return field == null ? instance.value(slot()) : instance.field(slot(), field);
    }

    void store(Instance instance, Object value) {
        if (field == null) {
            instance.setValue(slot(), value);
        } else {
            instance.setField(slot(), field, value);
        }
    }

    int slot() {
        return item == null ? Instance.ITSELF : item.slot();
    }

    String pathIn(Instance instance) {
        return instance.path()
                + (item == null ? "" : "." + item.name())
                + (field == null ? "" : "." + field.spelling());
    }
}
