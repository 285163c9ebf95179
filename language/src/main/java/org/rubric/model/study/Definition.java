package org.rubric.model.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Span;

/**
 * A part of a design that contains other parts, such as an event or a form. Each thing that it holds has a slot, and
 * the part's instances in a casebook have the same slots. Definitions are equal only to themselves; one form may be in
 * many events.
 */
public abstract sealed class Definition permits Schedule, EventGroup, Event, Form, ItemGroup {
    private final Level level;
    private final Heading heading;
    private final boolean repeating;
    private final List<Definition> children;
    private final Map<String, Integer> slots = new LinkedHashMap<>();
    private final int slotCount;

    Definition(Level level, Heading heading, boolean repeating, List<? extends Definition> children, List<Item> items) {
        this.level = level;
        this.heading = heading;
        this.repeating = repeating;
        this.children = List.copyOf(children);
        children.forEach(child -> slots.put(child.name(), slots.size()));
        items.forEach(item -> slots.put(item.name(), slots.size()));
        this.slotCount = slots.size();
    }

    public final Level level() {
        return level;
    }

    public final String name() {
        return heading.name();
    }

    public final String label() {
        return heading.label();
    }

    /** The id by which an extract may name it. It is empty if the design gives none, or only repeats the name. */
    public final String externalId() {
        return heading.externalId();
    }

    public final Span span() {
        return heading.span();
    }

    public final boolean repeating() {
        return repeating;
    }

    /** The parts one level down, by slot. An item group has items instead. */
    public final List<Definition> children() {
        return children;
    }

    /** The names of the children or items, by slot. */
    public final Set<String> names() {
        return Collections.unmodifiableSet(slots.keySet());
    }

    public final int slotCount() {
        return slotCount;
    }

    /** The slot of a child or item, or -1. */
    public final int slotOf(String name) {
        return slots.getOrDefault(name, -1);
    }

    public final @Nullable Definition child(String name) {
        int slot = slotOf(name);
        return slot < 0 || children.isEmpty() ? null : children.get(slot);
    }

    /** As a message names it: {@code form AE}. */
    @Override
    public final String toString() {
        return level == Level.CASEBOOK ? "the schedule" : level.word() + " " + name();
    }
}
