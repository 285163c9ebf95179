package org.rubric.toolkit.generate.study;

import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;
import org.rubric.model.study.Schedule;

/** One instance of a part of the design, whether or not a casebook has it. Places are equal if their paths are. */
final class Place implements Comparable<Place> {
    private final @Nullable Place parent;
    private final Definition part;
    private final int sequence;
    private final int slot;
    private final String path;

    private Place(@Nullable Place parent, Definition part, int sequence) {
        this.parent = parent;
        this.part = part;
        this.sequence = sequence;
        this.slot = parent == null ? 0 : parent.part.slotOf(part.name());
        this.path = parent == null ? "" : Instance.path(parent.path, part, sequence, "");
    }

    static Place casebook(Schedule schedule) {
        return new Place(null, schedule, 1);
    }

    Place child(Definition child, int number) {
        return new Place(this, child, child.repeating() ? number : 1);
    }

    Place sibling(int number) {
        return parent().child(part, number);
    }

    /** The casebook gives itself. */
    Place parent() {
        return parent == null ? this : parent;
    }

    /** The place at a level that holds this one, or this one if it is no deeper. */
    Place ancestor(Level level) {
        return level.isAbove(level()) ? parent().ancestor(level) : this;
    }

    boolean holds(Place other) {
        return equals(other.ancestor(level()));
    }

    Definition part() {
        return part;
    }

    Level level() {
        return part.level();
    }

    int sequence() {
        return sequence;
    }

    String path() {
        return path;
    }

    /** Its instance in a casebook, which is made if need be. */
    Instance open(Casebook casebook) {
        return parent == null ? casebook.root() : parent.open(casebook).open(slot, sequence);
    }

    /** In the order of a casebook, with each place before those that it holds. */
    @Override
    public int compareTo(Place other) {
        if (level() != other.level()) {
            boolean deeper = other.level().isAbove(level());
            int order = deeper ? parent().compareTo(other) : compareTo(other.parent());
            return order != 0 ? order : deeper ? 1 : -1;
        }
        int order = parent == null ? 0 : parent.compareTo(other.parent());
        return order != 0 ? order : slot != other.slot ? slot - other.slot : sequence - other.sequence;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place && path.equals(place.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
