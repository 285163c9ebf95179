package org.rubric.toolkit.generate.study;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;

/**
 * Where the value of an input goes in a casebook.
 *
 * @param item null for a field of the place itself
 * @param field null for an item's value
 */
record Slot(Place place, @Nullable Item item, @Nullable Field field) {
    static final Comparator<Slot> ORDER = Comparator.comparing(Slot::place)
            .thenComparingInt(Slot::itemSlot)
            .thenComparing(Slot::field, Comparator.nullsFirst(Comparator.naturalOrder()));

    private int itemSlot() {
        return item == null ? Instance.ITSELF : item.slot();
    }

    String path() {
        return place.path() + (item == null ? "" : "." + item.name()) + (field == null ? "" : "." + field.spelling());
    }

    /** What the name of a case calls it: the item or the field, and its row if that is not the first. */
    String label() {
        return label("");
    }

    /** A label that tells it from another slot of the same name, by its event or else by its form. */
    String labelBeside(Slot other) {
        Definition event = place.ancestor(Level.EVENT).part();
        return label(
                event.equals(other.place.ancestor(Level.EVENT).part())
                        ? " on " + place.ancestor(Level.FORM).part().name()
                        : " at " + event.name());
    }

    private String label(String where) {
        String name = item == null ? place.part().name() : item.name();
        String words = field == null || field == Field.UNIT
                ? ""
                : " " + field.spelling().replace("__v", "").replace('_', ' ');
        // The name of a unit follows.
        String end = field == Field.UNIT ? where + " in" : where;
        for (Place part = place; part.level() != Level.CASEBOOK; part = part.parent()) {
            if (part.sequence() > 1) {
                return name + words + " of " + part.part().name() + " " + part.sequence() + end;
            }
        }
        return name + words + end;
    }

    void store(Casebook casebook, Object value) {
        Instance instance = place.open(casebook);
        if (field == null) {
            instance.setValue(itemSlot(), value);
        } else {
            instance.setField(itemSlot(), field, value);
        }
    }
}
