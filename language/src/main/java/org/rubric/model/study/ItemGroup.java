package org.rubric.model.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Items that are entered together; when it repeats, a row of a table on the form. */
public final class ItemGroup extends Definition {
    private final List<Item> items;

    public ItemGroup(Heading heading, boolean repeating, List<Item> items) {
        super(Level.ITEM_GROUP, heading, repeating, List.of(), items);
        this.items = List.copyOf(items);
    }

    public List<Item> items() {
        return items;
    }

    public @Nullable Item item(String name) {
        int slot = slotOf(name);
        return slot < 0 ? null : items.get(slot);
    }
}
