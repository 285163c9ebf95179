package org.rubric.launcher.casebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Display;
import org.rubric.launcher.table.Row;
import org.rubric.launcher.table.TableFile;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Table;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.ValueText;

/** Puts the rows of one file in their places. A row or cell that has none gives a fault, and the rest go on. */
final class RowReader {
    /** The sequence number of a row that is to follow those before it. */
    private static final int NEXT = 0;

    private static final long LARGEST_SEQUENCE = 999_999_999;

    private final TableFile file;
    private final TableLayout layout;
    private final Function<String, Casebook> casebooks;
    private final Consumer<Outcome> faults;
    private final List<Section> groups = new ArrayList<>();
    private final List<Column> ofForm;
    private final List<Column> ofEvent;
    private final boolean fillsRepeatingGroup;

    /** The items, by instance and slot, that stay blank even if a later row gives their number again. */
    private final Set<Map.Entry<Instance, Integer>> unitRefused = new HashSet<>();

    /** The columns of one item group. */
    private record Section(int slot, boolean repeating, List<Column> columns) {
        boolean isEmptyIn(Row row) {
            return columns.stream().allMatch(column -> row.cell(column.index()).isBlank());
        }

        /** Whether an earlier row gave the same items. Another table may have given others. */
        boolean isFilled(@Nullable Instance group) {
            return group != null
                    && columns.get(0).meaning().isValue()
                    && columns.stream()
                            .allMatch(column -> !column.meaning().isValue()
                                    || group.isSet(column.meaning().slot()));
        }
    }

    RowReader(TableFile file, TableLayout layout, Function<String, Casebook> casebooks, Consumer<Outcome> faults) {
        this.file = file;
        this.layout = layout;
        this.casebooks = casebooks;
        this.faults = faults;
        for (ItemGroup group : layout.form().groups()) {
            List<Column> columns = columnsOf(group);
            if (!columns.isEmpty()) {
                groups.add(new Section(layout.form().slotOf(group.name()), group.repeating(), columns));
            }
        }
        this.ofForm = columnsOf(layout.form());
        this.ofEvent = columnsOf(layout.events().anyEvent());
        this.fillsRepeatingGroup = groups.stream().anyMatch(Section::repeating);
    }

    private List<Column> columnsOf(Definition part) {
        return layout.columns().stream()
                .filter(column -> column.meaning().part().equals(part))
                .toList();
    }

    void read(Row row) {
        String misfit = file.misfit(row);
        if (misfit != null) {
            faults.accept(Outcome.dataError(null, null, misfit, file.place(row)));
            return;
        }
        String subject = layout.cell(row, Table.Key.SUBJECT);
        if (subject.isEmpty()) {
            fault(row, layout.column(Table.Key.SUBJECT), null, null, "the row names no subject");
            return;
        }
        try {
            place(row, casebooks.apply(subject));
        } catch (MisplacedRowException e) {
            fault(row, layout.column(e.key()), subject, null, requireNonNull(e.getMessage()));
        }
    }

    private void place(Row row, Casebook casebook) {
        // Every key is read before anything is made, so that a row with a bad one leaves no empty form behind.
        EventFinder.Way way =
                layout.events().find(layout.cell(row, Table.Key.EVENT_GROUP), layout.cell(row, Table.Key.EVENT));
        if (way.group().repeating() && !layout.has(Table.Key.EVENT_GROUP_SEQUENCE)) {
            throw layout.lacks(Table.Key.EVENT_GROUP_SEQUENCE, way.group() + " repeats");
        }
        List<Section> given = groups.size() == 1
                ? groups
                : groups.stream()
                        .filter(group -> !group.repeating() || !group.isEmptyIn(row))
                        .toList();
        int eventGroupSequence =
                sequence(row, Table.Key.EVENT_GROUP_SEQUENCE, way.group().repeating());
        int formSequence = sequence(row, Table.Key.FORM_SEQUENCE, layout.form().repeating());
        int groupSequence =
                sequence(row, Table.Key.GROUP_SEQUENCE, given.stream().anyMatch(Section::repeating));

        Instance event =
                casebook.root().open(way.groupSlot(), eventGroupSequence).open(way.eventSlot(), 1);
        Instance form = open(event, way.formSlot(), formSequence);
        Instance taken = takenPlace(form, given, groupSequence);
        if (taken != null) {
            fault(
                    row,
                    layout.column(deepestKey()),
                    casebook.subject(),
                    taken.path(),
                    "an earlier row has the same place, so this one is left out");
            return;
        }
        site(row, casebook);
        fill(row, casebook, event, ofEvent);
        fill(row, casebook, form, ofForm);
        for (Section group : given) {
            fill(row, casebook, open(form, group.slot(), group.repeating() ? groupSequence : 1), group.columns());
        }
    }

    private int sequence(Row row, Table.Key key, boolean repeating) {
        if (!repeating) {
            return 1;
        } else if (!layout.has(key)) {
            return NEXT;
        }
        String cell = file.cell(row, layout.column(key), Kind.NUMBER);
        double number = Numbers.isNumeric(cell) ? Double.parseDouble(cell) : 0;
        if (number < 1 || number > LARGEST_SEQUENCE || !Numbers.isWhole(number)) {
            throw new MisplacedRowException(
                    key,
                    cell.isEmpty()
                            ? "the row has no sequence number"
                            : InvalidValueException.quote(cell)
                                    + " is not a sequence number, which is a whole number from 1 to "
                                    + Display.number(LARGEST_SEQUENCE));
        }
        return (int) number;
    }

    private static Instance open(Instance parent, int slot, int sequence) {
        if (sequence != NEXT) {
            return parent.open(slot, sequence);
        }
        int count = parent.count(slot);
        return parent.open(slot, count == 0 ? 1 : parent.at(slot, count - 1).sequence() + 1);
    }

    /** A row's own place is its repeating item group, or else its form. This is that place, if an earlier row has it. */
    private @Nullable Instance takenPlace(Instance form, List<Section> given, int groupSequence) {
        if (!fillsRepeatingGroup) {
            return !given.isEmpty() && given.stream().allMatch(group -> group.isFilled(form.find(group.slot(), 1)))
                    ? form
                    : null;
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

    private void site(Row row, Casebook casebook) {
        String site = layout.cell(row, Table.Key.SITE);
        if (site.isEmpty()) {
            return;
        }
        Object earlier = casebook.field(Owner.SITE, Owner.NAME);
        if (Blank.is(earlier)) {
            casebook.setField(Owner.SITE, Owner.NAME, site);
        } else if (!earlier.equals(site)) {
            fault(row, layout.column(Table.Key.SITE), casebook.subject(), null, disagreement(site, earlier));
        }
    }

    private void fill(Row row, Casebook casebook, Instance instance, List<Column> columns) {
        for (Column column : columns) {
            Meaning meaning = column.meaning();
            Object value = Blank.BLANK;
            Object earlier = meaning.valueIn(instance);
            try {
                value = column.value(file, row, casebook);
            } catch (InvalidValueException e) {
                fault(row, column.index(), casebook.subject(), meaning.pathIn(instance), e.getMessage());
                if (meaning.field() == Field.UNIT && Blank.is(earlier)) {
                    // With no unit, the number would be taken for one in the standard unit.
                    instance.setValue(meaning.slot(), Blank.BLANK);
                    unitRefused.add(Map.entry(instance, meaning.slot()));
                }
            }
            if (meaning.field() == null
                    && !unitRefused.isEmpty()
                    && unitRefused.contains(Map.entry(instance, meaning.slot()))) {
                continue;
            }
            if (Blank.is(earlier)) {
                meaning.store(instance, value);
            } else if (!Blank.is(value) && !value.equals(earlier)) {
                fault(row, column.index(), casebook.subject(), meaning.pathIn(instance), disagreement(value, earlier));
            }
        }
    }

    private static String disagreement(Object value, Object earlier) {
        return InvalidValueException.quote(ValueText.of(value)) + " differs from "
                + InvalidValueException.quote(ValueText.of(earlier)) + " in an earlier row, which is kept";
    }

    private void fault(Row row, int column, @Nullable String subject, @Nullable String target, String message) {
        Map<String, Object> place = file.place(row);
        if (column >= 0) {
            place.put("column", file.headings().get(column));
        }
        faults.accept(Outcome.dataError(subject, target, message, place));
    }
}
