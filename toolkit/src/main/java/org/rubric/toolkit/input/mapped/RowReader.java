package org.rubric.toolkit.input.mapped;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Field;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Table;
import org.rubric.model.value.Blank;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.MisplacedRowException;
import org.rubric.toolkit.input.packed.Cell;

/** Puts one subject's rows of one file in their places. A row or cell that has none gives a fault, and the rest go on. */
final class RowReader {
    /** The sequence number of a row that is to follow those before it. */
    private static final int NEXT = 0;

    private final TableLayout layout;
    private final Casebook casebook;
    private final Consumer<Fault> faults;

    /** The event of the row before, which most rows share. */
    private @Nullable Visited visited;

    private record Visited(String groupCell, String eventCell, EventFinder.Way way) {}

    /** The items, by instance and slot, that stay blank even if a later row gives their number again. */
    private final Set<Map.Entry<Instance, Integer>> unitRefused = new HashSet<>();

    RowReader(TableLayout layout, Casebook casebook, Consumer<Fault> faults) {
        this.layout = layout;
        this.casebook = casebook;
        this.faults = faults;
    }

    void read(StoredRow row) {
        try {
            place(row);
        } catch (MisplacedRowException e) {
            fault(row, e.column(), null, requireNonNull(e.getMessage()));
        } catch (UnreadableFileException e) {
            faults.accept(new Fault.OfFile(row.number(), e));
        }
    }

    private void place(StoredRow row) {
        // Every key is read before anything is made, so that a row with a bad one leaves no empty form behind.
        EventFinder.Way way = way(row.text(Table.Key.EVENT_GROUP), row.text(Table.Key.EVENT));
        if (way.group().repeating() && !layout.has(Table.Key.EVENT_GROUP_SEQUENCE)) {
            throw layout.lacks(Table.Key.EVENT_GROUP_SEQUENCE, way.group() + " repeats");
        }
        Section[] given = givenIn(row);
        int eventGroupSequence =
                sequence(row, Table.Key.EVENT_GROUP_SEQUENCE, way.group().repeating());
        int formSequence = sequence(row, Table.Key.FORM_SEQUENCE, layout.form().repeating());
        int groupSequence = sequence(row, Table.Key.GROUP_SEQUENCE, anyRepeats(given));

        Instance event =
                casebook.root().open(way.groupSlot(), eventGroupSequence).open(way.eventSlot(), 1);
        Instance form = open(event, way.formSlot(), formSequence);
        Instance taken = takenPlace(form, given, groupSequence);
        if (taken != null) {
            fault(
                    row,
                    layout.column(deepestKey()),
                    taken.path(),
                    "an earlier row has the same place, so this one is left out");
            return;
        }
        site(row);
        fill(row, event, layout.ofEvent());
        fill(row, form, layout.ofForm());
        for (Section group : given) {
            fill(row, open(form, group.slot(), group.repeating() ? groupSequence : 1), group.columns());
        }
    }

    private EventFinder.Way way(String groupCell, String eventCell) {
        if (visited == null
                || !visited.groupCell().equals(groupCell)
                || !visited.eventCell().equals(eventCell)) {
            visited = new Visited(groupCell, eventCell, layout.events().find(groupCell, eventCell));
        }
        return visited.way();
    }

    private Section[] givenIn(StoredRow row) {
        Section[] groups = layout.sections();
        return groups.length == 1
                ? groups
                : Stream.of(groups)
                        .filter(group -> !group.repeating() || !group.isEmptyIn(row))
                        .toArray(Section[]::new);
    }

    private static boolean anyRepeats(Section[] groups) {
        for (Section group : groups) {
            if (group.repeating()) {
                return true;
            }
        }
        return false;
    }

    private int sequence(StoredRow row, Table.Key key, boolean repeating) {
        if (!repeating) {
            return 1;
        }
        return layout.has(key) ? row.sequence(key) : NEXT;
    }

    private static Instance open(Instance parent, int slot, int sequence) {
        return parent.open(slot, sequence == NEXT ? parent.nextSequence(slot) : sequence);
    }

    /** A row's own place is its repeating item group, or else its form. This is that place, if an earlier row has it. */
    private @Nullable Instance takenPlace(Instance form, Section[] given, int groupSequence) {
        if (!anyRepeats(layout.sections())) {
            for (Section group : given) {
                if (!group.isFilled(form.find(group.slot(), 1))) {
                    return null;
                }
            }
            return given.length == 0 ? null : form;
        }
        for (Section group : given) {
            Instance instance = group.repeating() ? form.find(group.slot(), groupSequence) : null;
            if (group.isFilled(instance)) {
                return instance;
            }
        }
        return null;
    }

    private Table.Key deepestKey() {
        return Stream.of(Table.Key.GROUP_SEQUENCE, Table.Key.FORM_SEQUENCE, Table.Key.EVENT)
                .filter(layout::has)
                .findFirst()
                .orElse(Table.Key.SUBJECT);
    }

    private void site(StoredRow row) {
        String site = row.text(Table.Key.SITE);
        if (site.isEmpty()) {
            return;
        }
        Object earlier = casebook.field(Owner.SITE, Owner.NAME);
        if (Blank.is(earlier)) {
            casebook.setField(Owner.SITE, Owner.NAME, site);
        } else if (!earlier.equals(site)) {
            fault(row, layout.column(Table.Key.SITE), null, CasebookAssembler.conflict(site, earlier));
        }
    }

    private void fill(StoredRow row, Instance instance, int[] places) {
        for (int place : places) {
            Column column = layout.columns().get(place);
            ColumnMapping meaning = column.meaning();
            Cell cell = row.cell(place);
            Object value = cell.value();
            Object earlier = meaning.valueIn(instance);
            if (cell.misfit() != null) {
                refuse(row, instance, column, cell.misfit(), earlier);
            }
            if (!unitRefused.isEmpty()
                    && meaning.isValue()
                    && unitRefused.contains(Map.entry(instance, meaning.slot()))) {
                continue;
            }
            if (Blank.is(earlier)) {
                meaning.store(instance, value);
            } else if (CasebookAssembler.conflicts(value, earlier)) {
                fault(row, column.index(), meaning.pathIn(instance), CasebookAssembler.conflict(value, earlier));
            }
        }
    }

    private void refuse(StoredRow row, Instance instance, Column column, String misfit, Object earlier) {
        ColumnMapping meaning = column.meaning();
        fault(row, column.index(), meaning.pathIn(instance), misfit);
        if (meaning.field() == Field.UNIT && Blank.is(earlier)) {
            // With no unit, the number would be taken for one in the standard unit.
            instance.setValue(meaning.slot(), Blank.BLANK);
            unitRefused.add(Map.entry(instance, meaning.slot()));
        }
    }

    private void fault(StoredRow row, int column, @Nullable String target, String message) {
        faults.accept(new Fault.OfRow(row.number(), column, casebook.subject(), target, message));
    }
}
