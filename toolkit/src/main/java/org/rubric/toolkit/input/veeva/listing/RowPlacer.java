package org.rubric.toolkit.input.veeva.listing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Schedule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.MisplacedRowException;
import org.rubric.toolkit.input.packed.Cell;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.veeva.design.DesignParts;

/** Finds the place in the design of the form that a row is of. */
final class RowPlacer {
    private static final Set<Key> EXTERNAL_IDS =
            Set.of(Key.EVENT_GROUP_EXTERNAL_ID, Key.EVENT_EXTERNAL_ID, Key.FORM_EXTERNAL_ID);

    private final Schedule schedule;
    private final Layout layout;
    private final int[] namingColumns;

    /** Each different set of names is looked up once, whether it gives a place or a {@link MisplacedRowException}. */
    private final Map<List<String>, Cell> known = new HashMap<>();

    /** The way down to a form. */
    record Place(Definition group, Definition event, Form form) {}

    RowPlacer(Schedule schedule, Layout layout) {
        this.schedule = schedule;
        this.layout = layout;
        this.namingColumns = Stream.of(Layout.EVENT_GROUP, Layout.EVENT, Layout.FORM)
                .flatMap(this::keysUsed)
                .mapToInt(layout::column)
                .toArray();
    }

    /** A name settles the matter. Without one, the external id is tried before the label, because labels change. */
    private Stream<Key> keysUsed(List<Key> keys) {
        return layout.has(keys.get(0)) ? Stream.of(keys.get(0)) : keys.stream().filter(layout::has);
    }

    Place place(Row row) {
        String[] names = new String[namingColumns.length];
        Arrays.setAll(names, i -> row.cell(namingColumns[i]));
        return (Place) known.computeIfAbsent(Arrays.asList(names), key -> Cell.read("", () -> find(row)))
                .value();
    }

    private Place find(Row row) {
        Definition group = keysUsed(Layout.EVENT_GROUP)
                        .allMatch(key -> layout.cell(row, key).isEmpty())
                ? groupOfEvent(row)
                : require(schedule, row, Layout.EVENT_GROUP);
        Definition event = require(group, row, Layout.EVENT);
        return new Place(group, event, (Form) require(event, row, Layout.FORM));
    }

    private Definition groupOfEvent(Row row) {
        List<Definition> groups = schedule.children().stream()
                .filter(group -> child(group, row, Layout.EVENT) != null)
                .toList();
        if (groups.size() != 1) {
            Key key = keyToBlame(Layout.EVENT);
            throw new MisplacedRowException(
                    layout.column(key),
                    "the row names no event group, and " + InvalidValueException.quote(layout.cell(row, key))
                            + " is not an event of just one");
        }
        return groups.get(0);
    }

    private @Nullable Definition child(Definition parent, Row row, List<Key> keys) {
        return keysUsed(keys)
                .map(key -> child(parent, key, layout.cell(row, key)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** A part that states no external id has its name as one. */
    private static @Nullable Definition child(Definition parent, Key key, String cell) {
        if (!EXTERNAL_IDS.contains(key)) {
            return DesignParts.child(parent, cell);
        }
        List<Definition> found = parent.children().stream()
                .filter(part -> cell.equals(part.externalId().isEmpty() ? part.name() : part.externalId()))
                .toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    private Key keyToBlame(List<Key> keys) {
        return keysUsed(keys).reduce((first, last) -> last).orElseThrow();
    }

    /** The child that the row names under one of these keys. */
    Definition require(Definition parent, Row row, List<Key> keys) {
        Definition child = child(parent, row, keys);
        if (child == null) {
            Key key = keyToBlame(keys);
            String cell = layout.cell(row, key);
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
        if (cell.equals("1") || (cell.isEmpty() && !part.repeating())) {
            return 1;
        } else if (cell.isEmpty()) {
            throw new MisplacedRowException(
                    layout.column(key), part + " repeats, but the row has no " + key.heading(layout.extract()));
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
