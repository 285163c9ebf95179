package org.rubric.model.casebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Level;
import org.rubric.model.value.Blank;

/**
 * One occurrence of a part of the design: the casebook itself, an event group, an event, a form or an item group.
 *
 * <p>Compiled rules inline the methods that read by slot, so those use arrays only.
 */
public final class Instance {
    /** Stands for the part itself where a field could also be of one of its items. */
    public static final int ITSELF = -1;

    private final Definition definition;
    private final @Nullable Instance parent;
    private final int sequence;

    /** An item's value, a child, or the siblings of a repeating child; null where data has said nothing. */
    private final @Nullable Object[] slots;

    private @Nullable Object @Nullable [] fields;
    private @Nullable String path;

    Instance(Definition definition, @Nullable Instance parent, int sequence) {
        this.definition = definition;
        this.parent = parent;
        this.sequence = sequence;
        this.slots = new Object[definition.slotCount()];
    }

    public Definition definition() {
        return definition;
    }

    public Level level() {
        return definition.level();
    }

    /** From 1; always 1 for a part that does not repeat. */
    public int sequence() {
        return sequence;
    }

    /** The instance that holds this one. The casebook's own instance gives itself. */
    public Instance parent() {
        return parent == null ? this : parent;
    }

    /** The instance at that level which holds this one, or this one if it is no deeper. */
    public Instance ancestor(Level level) {
        Instance ancestor = this;
        while (level.isAbove(ancestor.level())) {
            ancestor = ancestor.parent();
        }
        return ancestor;
    }

    /** How many instances the child in this slot has. */
    public int count(int slot) {
        Object held = slots[slot];
        return held instanceof Siblings siblings ? siblings.size() : held == null ? 0 : 1;
    }

    public Instance at(int slot, int index) {
        Object held = requireNonNull(slots[slot]);
        return held instanceof Siblings siblings ? siblings.get(index) : (Instance) held;
    }

    /** Every instance of the child in a slot, in a new array. A negative slot has none. */
    Instance[] all(int slot) {
        Object held = slot < 0 ? null : slots[slot];
        return held instanceof Siblings siblings
                ? siblings.toArray()
                : held == null ? new Instance[0] : new Instance[] {(Instance) held};
    }

    public @Nullable Instance find(int slot, int number) {
        Object held = slots[slot];
        if (held instanceof Siblings siblings) {
            int index = siblings.search(number);
            return index < 0 ? null : siblings.get(index);
        }
        return number == 1 ? (Instance) held : null;
    }

    /** The slot that this instance has in its parent. */
    public int slot() {
        return parent().definition.slotOf(definition.name());
    }

    /** The nearest instance of the same part before (-1) or after (+1) this one. */
    public @Nullable Instance neighbour(int direction) {
        if (!(parent().slots[slot()] instanceof Siblings siblings)) {
            return null;
        }
        int index = siblings.search(sequence) + direction;
        return index < 0 || index >= siblings.size() ? null : siblings.get(index);
    }

    /** Every instance one level down, in the order of the design and then of sequence numbers. */
    public List<Instance> children() {
        List<Instance> children = new ArrayList<>();
        for (int slot = 0; slot < definition.children().size(); slot++) {
            for (int index = 0; index < count(slot); index++) {
                children.add(at(slot, index));
            }
        }
        return children;
    }

    /** Visits this instance and then those below it, as far down as a level. */
    public void visit(Level deepest, Consumer<Instance> visitor) {
        visitor.accept(this);
        if (level().isAbove(deepest) && level() != Level.ITEM_GROUP) {
            for (int slot = 0; slot < slots.length; slot++) {
                for (int index = 0, count = count(slot); index < count; index++) {
                    at(slot, index).visit(deepest, visitor);
                }
            }
        }
    }

    /** Finds a child or makes it. A form comes with its item groups that do not repeat. */
    public Instance open(int slot, int number) {
        Instance child = find(slot, number);
        return child != null ? child : add(slot, number);
    }

    private Instance add(int slot, int number) {
        Instance child = new Instance(definition.children().get(slot), this, number);
        child.openFixedGroups();
        if (!child.definition.repeating()) {
            slots[slot] = child;
        } else if (slots[slot] instanceof Siblings siblings) {
            siblings.add(child);
        } else {
            slots[slot] = new Siblings(child);
        }
        return child;
    }

    /** Gives an empty instance of the same part all that this one holds, and notes the twin of each instance. */
    void copyInto(Instance twin, Map<Instance, Instance> twins) {
        twins.put(this, twin);
        twin.fields = fields == null ? null : fields.clone();
        if (level() == Level.ITEM_GROUP) {
            System.arraycopy(slots, 0, twin.slots, 0, slots.length);
        } else {
            children().forEach(child -> child.copyInto(twin.open(child.slot(), child.sequence), twins));
        }
    }

    /** The sequence number that follows the last instance of the child in this slot. */
    public int nextSequence(int slot) {
        int count = count(slot);
        return count == 0 ? 1 : at(slot, count - 1).sequence() + 1;
    }

    private void openFixedGroups() {
        if (definition instanceof Form form) {
            for (int slot = 0; slot < slots.length; slot++) {
                if (!form.groups().get(slot).repeating()) {
                    open(slot, 1);
                }
            }
        }
    }

    /** Takes this instance out of its parent. It still knows where it was. */
    void detach() {
        if (parent().slots[slot()] instanceof Siblings siblings) {
            siblings.remove(this);
        } else {
            parent().slots[slot()] = null;
        }
    }

    /** Whether the instance is still in its casebook. */
    public boolean isAttached() {
        return parent == null || (equals(parent.find(slot(), sequence)) && parent.isAttached());
    }

    /** Forgets all that this instance holds. */
    void clear() {
        Arrays.fill(slots, null);
        fields = null;
        openFixedGroups();
    }

    public Object value(int item) {
        Object value = slots[item];
        return value == null ? Blank.BLANK : value;
    }

    /** Whether data has given the item a value, even a blank one. */
    public boolean isSet(int item) {
        return slots[item] != null;
    }

    public void setValue(int item, Object value) {
        slots[item] = value;
    }

    /** A stored field of an item, or of {@link #ITSELF}. */
    public Object field(int item, Field field) {
        @Nullable Object[] stored = fields;
        int index = (item + 1) * Field.SLOTS + field.slot();
        Object value = stored == null || index >= stored.length ? null : stored[index];
        return value == null ? Blank.BLANK : value;
    }

    public void setField(int item, Field field, Object value) {
        if (value.equals(field(item, field))) {
            return;
        }
        int length = (item + 2) * Field.SLOTS;
        if (fields == null || fields.length < length) {
            fields = fields == null ? new Object[length] : Arrays.copyOf(fields, length);
        }
        fields[(item + 1) * Field.SLOTS + field.slot()] = value;
    }

    /** Whether a field that is true or false is true. */
    public boolean is(int item, Field field) {
        return field(item, field) instanceof Boolean flag && flag;
    }

    /** As {@code $Logs.Logs.AE[2]}. */
    public String path() {
        if (path == null) {
            path = pathWith("");
        }
        return path;
    }

    /** The path, followed by some more steps such as {@code .AETERM}. */
    public String pathWith(String more) {
        return parent == null ? withFirstSign(more) : path(parent.path(), definition, sequence, more);
    }

    /** A path with one more step, whether or not a casebook has it. */
    public static String path(String parent, Definition part, int sequence, String more) {
        // The JVM makes each of these in one piece, which a builder that is passed around would prevent.
        String name = part.name();
        char sign = parent.isEmpty() ? '$' : '.';
        return part.repeating() ? parent + sign + name + '[' + sequence + ']' + more : parent + sign + name + more;
    }

    private static String withFirstSign(String steps) {
        return steps.isEmpty() ? steps : "$" + steps.substring(1);
    }
}
