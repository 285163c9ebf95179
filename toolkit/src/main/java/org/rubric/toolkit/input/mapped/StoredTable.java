package org.rubric.toolkit.input.mapped;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.study.Table;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.completion.Cursor;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.MisplacedRowException;
import org.rubric.toolkit.input.packed.ColumnCells;
import org.rubric.toolkit.input.packed.PackedNumbers;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.text.Display;

/**
 * A table's rows by subject, in a few bytes each. One thread fills it, and then any number may read it.
 *
 * <p>A casebook is complete only when the last table is read, and all of them together would take many times the memory.
 */
final class StoredTable {
    private final TableLayout layout;
    private final RedcapPadding padding;
    private final StoredColumn[] columns;
    private final Map<String, SubjectRows> bySubject = new LinkedHashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    /** Most rows have the subject of the row before. */
    private String lastSubjectCell = "";

    private @Nullable SubjectRows lastSubjectRows;

    /** For each row: how far it lies below the one before, and the number of each cell. */
    private static final class SubjectRows {
        final PackedNumbers numbers = new PackedNumbers();
        final ZoneId siteZone;
        long lastRow;

        SubjectRows(ZoneId siteZone) {
            this.siteZone = siteZone;
        }
    }

    /** Reads the rest of the file, or as much of it as can be read. */
    StoredTable(TableFile file, TableLayout layout, Function<String, ZoneId> siteZones, AtomicLong rowsRead) {
        this.layout = layout;
        this.padding = new RedcapPadding(file, layout);
        this.columns = columns(file, layout);
        file.readOnly(IntStream.concat(
                        IntStream.concat(IntStream.of(layout.column(Table.Key.SUBJECT)), padding.columns()),
                        Stream.of(columns).mapToInt(column -> column.cells().index()))
                .toArray());
        try {
            for (Row row = file.next(); row != null; row = file.next()) {
                add(file, row, siteZones);
                rowsRead.lazySet(row.number());
            }
        } catch (UnreadableFileException e) {
            faults.add(new Fault.OfFile(Long.MAX_VALUE, e));
        }
        Stream.of(columns).forEach(column -> column.cells().finish());
    }

    private static StoredColumn[] columns(TableFile file, TableLayout layout) {
        List<StoredColumn> columns = new ArrayList<>();
        for (Table.Key key : Table.Key.values()) {
            int index = layout.column(key);
            Function<Row, Object> reader =
                    switch (key) {
                        case SITE, EVENT_GROUP, EVENT ->
                            row -> key(file, row, index, Kind.TEXT).strip();
                        case EVENT_GROUP_SEQUENCE, FORM_SEQUENCE, GROUP_SEQUENCE ->
                            row -> sequence(index, key(file, row, index, Kind.NUMBER));
                        case SUBJECT, EVENT_DATE -> null;
                    };
            if (index >= 0 && reader != null) {
                columns.add(new StoredColumn(StoredRow.placeOf(key), new ColumnCells(index, reader), null));
            }
        }
        for (int i = 0; i < layout.columns().size(); i++) {
            Column column = layout.columns().get(i);
            columns.add(new StoredColumn(
                    StoredRow.placeOf(i),
                    new ColumnCells(column.index(), row -> column.value(file, row, ZoneOffset.UTC)),
                    column.dependsOnSite() ? column : null));
        }
        return columns.toArray(StoredColumn[]::new);
    }

    private static String key(TableFile file, Row row, int column, Kind kind) {
        try {
            return file.key(row, column, kind);
        } catch (InvalidValueException e) {
            throw new MisplacedRowException(column, e.getMessage());
        }
    }

    private static int sequence(int column, String cell) {
        int number = CasebookAssembler.sequence(cell);
        if (number == 0) {
            throw new MisplacedRowException(
                    column,
                    cell.isEmpty()
                            ? "the row has no sequence number"
                            : InvalidValueException.quote(cell)
                                    + " is not a sequence number, which is a whole number from 1 to "
                                    + Display.number(CasebookAssembler.LARGEST_SEQUENCE));
        }
        return number;
    }

    private void add(TableFile file, Row row, Function<String, ZoneId> siteZones) {
        String misfit = file.misfit(row);
        if (misfit != null) {
            faults.add(new Fault.OfRow(row.number(), -1, null, null, misfit));
            return;
        }
        SubjectRows rows = rowsOfSubject(row, siteZones);
        if (rows == null) {
            faults.add(new Fault.OfRow(
                    row.number(), layout.column(Table.Key.SUBJECT), null, null, "the row names no subject"));
        } else if (!padding.isPadding(row)) {
            pack(file, row, rows);
        }
    }

    /** Null if the row names no subject. */
    private @Nullable SubjectRows rowsOfSubject(Row row, Function<String, ZoneId> siteZones) {
        String cell = row.cell(layout.column(Table.Key.SUBJECT));
        if (!cell.equals(lastSubjectCell)) {
            String subject = cell.strip();
            lastSubjectCell = cell;
            lastSubjectRows = subject.isEmpty()
                    ? null
                    : bySubject.computeIfAbsent(subject, first -> new SubjectRows(siteZones.apply(first)));
        }
        return lastSubjectRows;
    }

    private void pack(TableFile file, Row row, SubjectRows rows) {
        rows.numbers.add(row.number() - rows.lastRow);
        rows.lastRow = row.number();
        for (StoredColumn column : columns) {
            rows.numbers.add(column.add(file, row, rows.siteZone));
        }
    }

    TableLayout layout() {
        return layout;
    }

    /** In the order in which they first appear. */
    Set<String> subjects() {
        return bySubject.keySet();
    }

    /** The faults that belong to no subject. */
    List<Fault> faults() {
        return faults;
    }

    /** Puts the rows of a casebook's subject in it. */
    void fill(Casebook casebook, Consumer<Fault> found) {
        SubjectRows rows = bySubject.get(casebook.subject());
        if (rows != null) {
            RowReader reader = new RowReader(layout, casebook, found);
            StoredRow row = new StoredRow(layout);
            for (PackedNumbers.Cursor numbers = rows.numbers.new Cursor(); numbers.hasNext(); ) {
                row.advance(numbers, columns);
                reader.read(row);
            }
        }
    }
}
