package org.rubric.toolkit.input.veeva.listing;

import java.util.List;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Schedule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.MisplacedRowException;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.veeva.design.DesignParts;

/** Finds the form that a row is of, in the casebook of its subject. */
record RowPlacer(Schedule schedule, Layout layout) {
    /** The way to a form, with the sequence number at each level. */
    record Place(List<Definition> way, List<Integer> sequences) {
        Form form() {
            return (Form) way.get(way.size() - 1);
        }

        Instance open(Casebook casebook) {
            Instance instance = casebook.root();
            for (int i = 0; i < way.size(); i++) {
                instance = instance.open(instance.definition().slotOf(way.get(i).name()), sequences.get(i));
            }
            return instance;
        }
    }

    Place place(Row row) {
        Definition group =
                layout.cell(row, Key.EVENT_GROUP).isEmpty() ? groupOfEvent(row) : child(schedule, row, Key.EVENT_GROUP);
        Definition event = child(group, row, Key.EVENT);
        Definition form = child(event, row, Key.FORM);
        return new Place(
                List.of(group, event, form),
                List.of(sequence(row, Key.EVENT_GROUP_SEQUENCE, group), 1, sequence(row, Key.FORM_SEQUENCE, form)));
    }

    private Definition groupOfEvent(Row row) {
        String event = layout.cell(row, Key.EVENT);
        List<Definition> groups = schedule.children().stream()
                .filter(group -> DesignParts.child(group, event) != null)
                .toList();
        if (groups.size() != 1) {
            throw new MisplacedRowException(
                    layout.column(Key.EVENT),
                    "the row names no event group, and " + InvalidValueException.quote(event)
                            + " is not an event of just one");
        }
        return groups.get(0);
    }

    Definition child(Definition parent, Row row, Key key) {
        String cell = layout.cell(row, key);
        Definition child = DesignParts.child(parent, cell);
        if (child == null) {
            throw new MisplacedRowException(
                    layout.column(key),
                    Suggestions.withHint(
                            parent + " has no " + parent.level().below().word() + " "
                                    + InvalidValueException.quote(cell),
                            cell,
                            parent.names()));
        }
        return child;
    }

    int sequence(Row row, Key key, Definition part) {
        String cell = layout.cell(row, key);
        if (cell.isEmpty() && !part.repeating()) {
            return 1;
        } else if (cell.isEmpty()) {
            throw new MisplacedRowException(
                    layout.column(key),
                    part + " repeats, but the row has no "
                            + key.headings(layout.extract()).get(0));
        }
        int sequence = CasebookAssembler.sequence(cell);
        if (sequence == 0) {
            throw new MisplacedRowException(
                    layout.column(key),
                    InvalidValueException.quote(cell) + " is not a sequence number, which is a whole number from 1");
        }
        if (sequence > 1 && !part.repeating()) {
            throw new MisplacedRowException(
                    layout.column(key), part + " does not repeat, but the row has the sequence number " + sequence);
        }
        return sequence;
    }
}
