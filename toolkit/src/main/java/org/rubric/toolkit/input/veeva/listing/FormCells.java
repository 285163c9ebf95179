package org.rubric.toolkit.input.veeva.listing;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.QueryCounts;
import org.rubric.model.study.Field;
import org.rubric.model.study.ItemType;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.packed.Cell;
import org.rubric.toolkit.input.packed.ColumnCells;
import org.rubric.toolkit.input.packed.PackedNumbers;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** The cells of one file that describe a form as a whole: its event's date, its status, its queries and its links. */
final class FormCells {
    private static final Map<String, String> STATUSES = Map.of(
            "submitted", FormStatus.SUBMITTED,
            "complete", FormStatus.SUBMITTED,
            "blank", FormStatus.BLANK,
            "planned", FormStatus.PLANNED,
            "in progress", FormStatus.IN_PROGRESS,
            "in edit", FormStatus.IN_EDIT,
            "in progress post submit", FormStatus.IN_EDIT);

    private final List<Column> columns = new ArrayList<>();

    /** Puts a cell that is not empty where it belongs. */
    private interface Store {
        void accept(Cell cell, Instance form, CasebookBuilder builder);
    }

    private record Column(ColumnCells cells, Store store) {}

    FormCells(TableFile file, Layout layout, FormColumns items, Set<String> formNames) {
        int date = layout.column(Key.EVENT_DATE);
        add(
                date,
                row -> ItemType.of(Kind.DATE).parse(file.cell(row, date, Kind.DATE), ZoneOffset.UTC),
                (cell, form, builder) -> setField(form.parent(), Field.EVENT_DATE, cell, date, builder));
        int status = layout.column(Key.FORM_STATUS);
        addText(status, FormCells::status, (cell, form, builder) -> {
            setField(form, Field.FORM_STATUS, cell, status, builder);
            if (Blank.is(form.field(Instance.ITSELF, Field.FORM_STATUS))) {
                // A status that was refused must not pass for the default, which is submitted.
                form.setField(Instance.ITSELF, Field.FORM_STATUS, FormStatus.IN_PROGRESS);
            }
        });
        int flag = layout.column(Key.FORM_LEFT_BLANK);
        addText(
                flag,
                FormCells::leftBlank,
                (cell, form, builder) -> setField(form, Field.LEFT_BLANK, cell, flag, builder));
        addQueries(layout);
        addLinks(layout, items, formNames);
    }

    /** A count that cannot be read leaves its form out of a reconciliation. It is no data error, because no rule reads it. */
    private void addQueries(Layout layout) {
        addText(layout.column(Key.OPEN_QUERIES), Numbers::parse, (cell, form, builder) -> {
            QueryCounts earlier = builder.casebook().exportedQueries(form);
            if (cell.reading() instanceof Long open && (earlier == null || earlier.open() < open)) {
                builder.casebook()
                        .setExportedQueries(form, new QueryCounts(open, earlier == null ? 0 : earlier.closed()));
            }
        });
        addText(layout.column(Key.CLOSED_QUERIES), Numbers::parse, (cell, form, builder) -> {
            if (cell.reading() instanceof Long closed && closed > 0) {
                QueryCounts earlier = builder.casebook().exportedQueries(form);
                if (earlier != null && earlier.closed() < closed) {
                    builder.casebook().setExportedQueries(form, new QueryCounts(earlier.open(), closed));
                }
            }
        });
    }

    private void addLinks(Layout layout, FormColumns items, Set<String> formNames) {
        Map<Integer, LinkCell.Meaning> meanings = new LinkedHashMap<>();
        meanings.put(layout.column(Key.FORM_ID), LinkCell.Meaning.OWN_ID);
        meanings.put(layout.column(Key.LINKED_FORMS), LinkCell.Meaning.LINKED_FORMS);
        meanings.put(layout.column(Key.ITEM_LINKS), LinkCell.Meaning.ITEM_TARGETS);
        meanings.put(layout.column(Key.LINKING_ITEMS), LinkCell.Meaning.LINKING_ITEMS);
        // In a file that names the linked forms, the ids are Vault's own and join nothing.
        boolean usesIds = !items.links().containsValue(Role.LINK_TARGET) || layout.has(Key.FORM_ID);
        items.links().forEach((column, role) -> {
            if (role == Role.LINK_TARGET) {
                meanings.put(column, LinkCell.Meaning.ITEM_TARGETS);
            } else if (usesIds) {
                meanings.put(column, role == Role.LINK_ID ? LinkCell.Meaning.LINK_IDS : LinkCell.Meaning.FORM_IDS);
            }
        });
        meanings.forEach((column, meaning) -> addText(
                column,
                text -> LinkCell.read(text, meaning, formNames),
                (cell, form, builder) -> builder.links().add(form, (LinkCell) cell.value())));
    }

    private void addText(int column, Function<String, Object> parser, Store store) {
        add(
                column,
                row -> row.cell(column).isBlank()
                        ? Blank.BLANK
                        : parser.apply(row.cell(column).strip()),
                store);
    }

    private void add(int column, Function<Row, Object> reader, Store store) {
        if (column >= 0) {
            columns.add(new Column(new ColumnCells(column, reader), store));
        }
    }

    private static Object status(String cell) {
        String status =
                STATUSES.get(cell.toLowerCase(Locale.ROOT).replace("__v", "").replaceAll("[-_ ]+", " "));
        if (status == null) {
            throw new InvalidValueException(
                    InvalidValueException.quote(cell) + " is not a form status, so the form counts as not submitted");
        }
        return status;
    }

    /** Reads whether a form or an item was left blank on purpose. */
    static Object leftBlank(String cell) {
        return cell.strip().matches("(?i)ILB|intentionally.left.blank(__v)?")
                ? true
                : ItemType.of(Kind.BOOLEAN).parse(cell, ZoneOffset.UTC);
    }

    private static void setField(Instance instance, Field field, Cell cell, int column, CasebookBuilder builder) {
        try {
            instance.setField(
                    Instance.ITSELF,
                    field,
                    CasebookAssembler.merged(cell.requireValue(), instance.field(Instance.ITSELF, field)));
        } catch (InvalidValueException e) {
            builder.fault(column, instance.path() + "." + field.spelling(), e.getMessage());
        }
    }

    void pack(Row row, PackedNumbers numbers) {
        for (Column column : columns) {
            numbers.add(column.cells.addUsed(row));
        }
    }

    void finish() {
        columns.forEach(column -> column.cells.finish());
    }

    void unpack(PackedNumbers.Cursor numbers, Instance form, CasebookBuilder builder) {
        for (Column column : columns) {
            Cell cell = column.cells.get((int) numbers.next());
            if (!cell.isBlank()) {
                column.store.accept(cell, form, builder);
            }
        }
    }
}
