package org.rubric.toolkit.input.veeva.listing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Form;
import org.rubric.model.study.ItemGroup;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.packed.PackedNumbers;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/**
 * Packs the rows that one file has of one form, and unpacks them into a casebook. A packed row has its form's cells, its item
 * group sequence number, and then for each item group whether the row fills it, followed by its items if it does.
 */
final class FormRows {
    private final ListingFile file;
    private final Form form;
    private final FormCells formCells;
    private final GroupCells[] groups;

    /** An item group, its slot in the form, and the items that have columns. */
    private record GroupCells(ItemGroup group, int slot, List<ItemCells> items) {
        boolean isEmptyIn(Row row) {
            for (ItemCells item : items) {
                if (!item.isEmptyIn(row)) {
                    return false;
                }
            }
            return true;
        }
    }

    /**
     * The item groups that one row fills, by their slots.
     *
     * @param sequence of those that repeat; 0 if the row has no number
     */
    record Filled(BitSet groups, int sequence) {}

    FormRows(ListingFile file, TableFile table, Layout layout, Form form, FormColumns columns, Set<String> formNames) {
        this.file = file;
        this.form = form;
        this.formCells = new FormCells(table, layout, columns, formNames);
        this.groups = form.groups().stream()
                .map(group -> new GroupCells(
                        group,
                        form.slotOf(group.name()),
                        columns.of(group).entrySet().stream()
                                .map(item -> new ItemCells(item.getKey(), item.getValue(), table, !layout.extract()))
                                .toList()))
                .toArray(GroupCells[]::new);
    }

    ListingFile file() {
        return file;
    }

    /** A row may repeat the values of the groups that do not repeat. Refuses a row whose group or number is wrong. */
    Filled filledBy(Row row, Layout layout, RowPlacer placer) {
        BitSet filled = new BitSet(groups.length);
        if (layout.cell(row, Key.GROUP).isEmpty()) {
            for (GroupCells cells : groups) {
                filled.set(cells.slot, !cells.isEmptyIn(row));
            }
        } else {
            filled.set(form.slotOf(placer.require(form, row, List.of(Key.GROUP)).name()));
        }
        for (GroupCells cells : groups) {
            if (filled.get(cells.slot) && cells.group.repeating()) {
                return new Filled(filled, placer.sequence(row, Key.GROUP_SEQUENCE, cells.group));
            }
        }
        String number = layout.cell(row, Key.GROUP_SEQUENCE);
        if (number.isEmpty() || !layout.cell(row, Key.GROUP).isEmpty()) {
            return new Filled(filled, 0);
        }
        int sequence = CasebookAssembler.sequence(number);
        GroupCells only = onlyGroupFor(sequence);
        if (only != null && only.group.repeating()) {
            // An empty row is an empty instance of the one group that it can be of.
            filled.set(only.slot);
            return new Filled(filled, placer.sequence(row, Key.GROUP_SEQUENCE, only.group));
        }
        return new Filled(filled, sequence);
    }

    private @Nullable GroupCells onlyGroupFor(int sequence) {
        GroupCells only = null;
        for (GroupCells cells : groups) {
            if (sequence == 1 || cells.group.repeating()) {
                if (only != null) {
                    return null;
                }
                only = cells;
            }
        }
        return only;
    }

    void pack(Row row, Filled filled, PackedNumbers numbers, BiConsumer<LocalDateTime, Instant> clocks) {
        formCells.pack(row, numbers);
        numbers.add(filled.sequence);
        for (GroupCells cells : groups) {
            numbers.add(filled.groups.get(cells.slot) ? 1 : 0);
            if (filled.groups.get(cells.slot)) {
                for (ItemCells item : cells.items) {
                    item.pack(row, numbers, clocks);
                }
            }
        }
    }

    void finish() {
        formCells.finish();
        Stream.of(groups).forEach(cells -> cells.items.forEach(ItemCells::finish));
    }

    void unpack(PackedNumbers.Cursor numbers, Instance instance, CasebookBuilder builder) {
        formCells.unpack(numbers, instance, builder);
        int sequence = (int) numbers.next();
        for (GroupCells cells : groups) {
            if (numbers.next() == 1) {
                Instance group = instance.open(cells.slot, cells.group.repeating() ? sequence : 1);
                for (ItemCells item : cells.items) {
                    item.unpack(numbers, group, builder);
                }
            } else if (!cells.group.repeating()) {
                for (ItemCells item : cells.items) {
                    item.markEmpty(instance.open(cells.slot, 1));
                }
            } else if (sequence > 0) {
                builder.noteEmptyRow(instance, cells.slot, sequence);
            }
        }
    }
}
