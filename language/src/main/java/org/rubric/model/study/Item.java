package org.rubric.model.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;

/**
 * One question on a form.
 *
 * @param slot its place in its item group
 */
public record Item(
        Heading heading,
        int slot,
        ItemType type,
        boolean derived,
        Checks checks,
        @Nullable ShownWhen shownWhen) {
    /** The limits that the system rules check on an item. The bounds are values of the item's kind. */
    public record Checks(
            boolean required,
            @Nullable Object min,
            @Nullable Object max,
            boolean allowsFuture) {}

    /**
     * The condition on which an item is shown.
     *
     * @param controller another item of the form, as {@code GROUP.ITEM}
     * @param values the answers to it that show this item
     */
    public record ShownWhen(SourceText controller, List<SourceText> values) {}

    public String name() {
        return heading.name();
    }

    /** No two items are declared in one place under one name, and this is far quicker than a deep hash. */
    @Override
    public int hashCode() {
        return heading.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }
}
