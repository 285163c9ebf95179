package org.rubric.toolkit.input.mapped;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Table;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** What each column of a file is for. A header that cannot serve its table is refused. */
final class TableLayout {
    private final Table table;
    private final Path path;
    private final EventFinder events;
    private final int[] keys = new int[Table.Key.values().length];
    private final List<Column> columns = new ArrayList<>();
    private final List<String> headings;
    private final Section[] sections;
    private final int[] ofForm;
    private final int[] ofEvent;

    TableLayout(Schedule schedule, Table table, TableFile file) {
        this.table = table;
        this.path = file.path();
        this.headings = file.headings();
        this.events = new EventFinder(schedule, table.form(), this::column);
        Arrays.fill(keys, -1);
        table.columns()
                .forEach((key, heading) ->
                        keys[StoredRow.placeOf(key)] = namedColumn(file, heading, "its " + key.spelling()));
        table.notation()
                .columnsWithMissingCodes()
                .forEach(heading -> namedColumn(file, heading, "having a code under missing:"));
        FormHeadings headings = new FormHeadings(table.form());
        table.items().forEach((heading, item) -> add(file, mapped(file, headings, heading, item)));
        List<Column> mapped = List.copyOf(columns);
        for (int index = 0; index < file.headings().size(); index++) {
            int position = index;
            List<ColumnMapping> meanings = meanings(headings, file.headings().get(index)).stream()
                    .filter(meaning -> mapped.stream()
                            .noneMatch(column -> column.index() == position
                                    || column.meaning().equals(meaning)))
                    .toList();
            if (meanings.size() > 1) {
                throw ambiguous(file.headings().get(index), meanings);
            } else if (meanings.size() == 1) {
                add(file, new Column(index, meanings.get(0)));
            }
        }
        if (has(Table.Key.EVENT_DATE)) {
            add(
                    file,
                    new Column(
                            column(Table.Key.EVENT_DATE),
                            new ColumnMapping(events.anyEvent(), null, Field.EVENT_DATE)));
        }
        // A unit that cannot be read takes back its value, which must be there by then.
        columns.sort(Comparator.comparing(column -> !column.meaning().isValue()));
        if (form().repeating()
                && !has(Table.Key.FORM_SEQUENCE)
                && columns.stream()
                        .anyMatch(column -> isRepeatingGroup(column.meaning().part()))) {
            throw lacks(Table.Key.FORM_SEQUENCE, form() + " and an item group in it both repeat");
        }
        this.sections = form().groups().stream()
                .map(this::section)
                .filter(section -> section.columns().length > 0)
                .toArray(Section[]::new);
        this.ofForm = columnsOf(form());
        this.ofEvent = columnsOf(events.anyEvent());
    }

    private Section section(ItemGroup group) {
        int[] places = columnsOf(group);
        int[] items = IntStream.of(places)
                .mapToObj(place -> columns.get(place).meaning())
                .filter(ColumnMapping::isValue)
                .mapToInt(ColumnMapping::slot)
                .toArray();
        return new Section(form().slotOf(group.name()), group.repeating(), places, items);
    }

    private int[] columnsOf(Definition part) {
        return IntStream.range(0, columns.size())
                .filter(place -> columns.get(place).meaning().part().equals(part))
                .toArray();
    }

    private static boolean isRepeatingGroup(Definition part) {
        return part.level() == Level.ITEM_GROUP && part.repeating();
    }

    private Column mapped(TableFile file, FormHeadings headings, String heading, SourceText item) {
        List<ColumnMapping> meanings = meanings(headings, item.text());
        if (meanings.size() != 1) {
            throw new UnreadableFileException(item.whole().place() + ": " + item.text()
                    + (meanings.isEmpty()
                            ? " is nothing that a column can fill in " + form()
                            : " fits more than one item of " + form() + "; write its group and a dot before it"));
        }
        return new Column(namedColumn(file, heading, "that of " + item.text()), meanings.get(0));
    }

    private int namedColumn(TableFile file, String heading, String role) {
        int column = file.column(heading.strip());
        if (column < 0) {
            throw new UnreadableFileException(Suggestions.withHint(
                    path + " has no column " + heading + ", which "
                            + table.span().place() + " names as " + role,
                    heading,
                    file.headings()));
        }
        return column;
    }

    private List<ColumnMapping> meanings(FormHeadings headings, String heading) {
        for (Definition part : List.of(form(), events.anyEvent())) {
            for (Field field : Field.of(part.level())) {
                if (field.isStored() && field.spelling().equalsIgnoreCase(heading)) {
                    return List.of(new ColumnMapping(part, null, field));
                }
            }
        }
        return headings.meanings(heading);
    }

    private UnreadableFileException ambiguous(String heading, List<ColumnMapping> meanings) {
        String choices = meanings.stream()
                .map(meaning -> meaning.part().name() + "."
                        + requireNonNull(meaning.item()).name()
                        + (meaning.field() == null ? "" : "." + meaning.field().spelling()))
                .collect(Collectors.joining(" or "));
        return new UnreadableFileException(
                path + ": the column " + heading + " fits more than one item of " + form() + "; head it " + choices);
    }

    private void add(TableFile file, Column column) {
        for (Column other : columns) {
            if (other.meaning().equals(column.meaning())) {
                if (other.index() == column.index()) {
                    return;
                }
                throw new UnreadableFileException(path + " has two columns for the same thing, "
                        + file.headings().get(other.index()) + " and "
                        + file.headings().get(column.index()) + "; remove or rename one");
            }
        }
        columns.add(column);
    }

    /** The refusal of a table whose rows cannot be placed without a key that it does not have. */
    UnreadableFileException lacks(Table.Key key, String reason) {
        return new UnreadableFileException("the rows of " + path + " cannot be placed, because " + reason + "; add "
                + key.spelling() + ": and a column's heading to the table at "
                + table.span().place());
    }

    Form form() {
        return table.form();
    }

    EventFinder events() {
        return events;
    }

    List<Column> columns() {
        return columns;
    }

    /** The item groups that have a column. */
    Section[] sections() {
        return sections;
    }

    /** The places among {@link #columns} of those that hold a field of the form. */
    int[] ofForm() {
        return ofForm;
    }

    /** The same for the event. */
    int[] ofEvent() {
        return ofEvent;
    }

    /** The fields by which an outcome names a row, and a column unless that is -1. */
    Map<String, Object> place(long row, int column) {
        Map<String, Object> place = TableFile.place(path, row);
        if (column >= 0) {
            place.put("column", headings.get(column));
        }
        return place;
    }

    boolean has(Table.Key key) {
        return column(key) >= 0;
    }

    /** The index of a key's column, or -1. */
    int column(Table.Key key) {
        return keys[StoredRow.placeOf(key)];
    }

    /** A row's cell for a key, trimmed; empty if the table has no such column. */
    String cell(Row row, Table.Key key) {
        int column = column(key);
        return column < 0 ? "" : row.cell(column).strip();
    }
}
