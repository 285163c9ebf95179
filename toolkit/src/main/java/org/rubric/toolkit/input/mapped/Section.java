package org.rubric.toolkit.input.mapped;

import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Instance;

/**
 * The columns of a table that fill one item group.
 *
 * @param slot of the group in its form
 * @param columns their places among {@link TableLayout#columns}
 * @param items the slots of the items whose values they give
 */
@SuppressWarnings("ArrayRecordComponent")
record Section(int slot, boolean repeating, int[] columns, int[] items) {
    boolean isEmptyIn(StoredRow row) {
        for (int column : columns) {
            if (!row.cell(column).isBlank()) {
                return false;
            }
        }
        return true;
    }

    /** Whether an earlier row gave the same items. Another table may have given others. */
    boolean isFilled(@Nullable Instance group) {
        if (group == null) {
            return false;
        }
        for (int item : items) {
            if (!group.isSet(item)) {
                return false;
            }
        }
        return items.length > 0;
    }
}
