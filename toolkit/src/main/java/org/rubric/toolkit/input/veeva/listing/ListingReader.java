package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rubric.model.study.Form;
import org.rubric.model.study.Study;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.MisplacedRowException;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** Reads one listing or extract into the store. A row that has no place gives a fault, and the rest go on. */
final class ListingReader {
    private final Study study;
    private final ListingFile file;
    private final TableFile table;
    private final Layout layout;
    private final RowPlacer placer;
    private final ListingStore store;
    private final Consumer<ListingFile.Fault> faults;
    private final Map<Form, FormColumns> columnsByForm = new LinkedHashMap<>();
    private final Map<Form, FormRows> rowsByForm = new HashMap<>();
    private final Map<RowPlacer.Place, Integer> destinations = new HashMap<>();

    ListingReader(
            Study study, ListingFile file, TableFile table, ListingStore store, Consumer<ListingFile.Fault> faults) {
        this.study = study;
        this.file = file;
        this.table = table;
        this.layout = requireNonNull(Layout.of(table.headings()));
        this.placer = new RowPlacer(study.schedule(), layout);
        this.store = store;
        this.faults = faults;
    }

    /** Reads every row. Returns the columns of each form that the file is of. */
    Map<Form, FormColumns> read(InputListener listener) {
        List<String> headings = table.headings();
        table.setSubjectColumn(layout.column(Key.SUBJECT));
        table.readOnly(IntStream.range(0, headings.size())
                .filter(column -> !Layout.isStandard(headings.get(column)))
                .toArray());
        String activity = "Reading " + table.path().getFileName();
        boolean hasRows = false;
        for (Row row = table.next(); row != null; row = table.next()) {
            add(row);
            hasRows = true;
            listener.progress(activity, row.number(), "row");
        }
        rowsByForm.values().forEach(FormRows::finish);
        return hasRows ? columnsByForm : formsOfHeadings();
    }

    /** A file with no row is of a form that no site has filled in yet. Only its headings say which. */
    private Map<Form, FormColumns> formsOfHeadings() {
        Map<Form, FormColumns> matched = new LinkedHashMap<>();
        study.forms().values().forEach(form -> matched.put(form, new FormColumns(form, table.headings(), layout)));
        int most = matched.values().stream()
                .mapToInt(columns -> columns.items().size())
                .max()
                .orElse(0);
        matched.values().removeIf(columns -> most == 0 || columns.items().size() < most);
        return matched;
    }

    private void add(Row row) {
        String misfit = table.misfit(row);
        String subject = misfit == null ? layout.cell(row, Key.SUBJECT) : "";
        if (subject.isEmpty()) {
            faults.accept(
                    file.fault(row.number(), -1, null, null, requireNonNullElse(misfit, "the row names no subject")));
            return;
        }
        try {
            // Every key is read before anything is stored, so that a row with a bad one leaves no empty form behind.
            store.add(subject, owners(row), keys(row), row, layout.column(Key.SITE));
        } catch (MisplacedRowException e) {
            faults.accept(file.fault(row.number(), e.column(), subject, null, requireNonNull(e.getMessage())));
        }
    }

    private ListingStore.RowKeys keys(Row row) {
        RowPlacer.Place place = placer.place(row);
        int eventGroupSequence = placer.sequence(row, Key.EVENT_GROUP_SEQUENCE, place.group());
        int formSequence = placer.sequence(row, Key.FORM_SEQUENCE, place.form());
        FormRows rows = rowsByForm.computeIfAbsent(place.form(), form -> matchColumns(form, row));
        return new ListingStore.RowKeys(
                destinations.computeIfAbsent(place, first -> store.addDestination(rows, first)),
                eventGroupSequence,
                formSequence,
                rows.filledBy(row, layout, placer));
    }

    private FormRows matchColumns(Form form, Row first) {
        FormColumns columns = new FormColumns(form, table.headings(), layout);
        columns.unclear()
                .forEach(why -> faults.accept(file.fault(first.number(), -1, null, null, "the column " + why)));
        columnsByForm.put(form, columns);
        return new FormRows(file, table, layout, form, columns, study.forms().keySet());
    }

    private String text(Row row, Key key) {
        int column = layout.column(key);
        try {
            return column < 0 ? "" : table.key(row, column, Kind.TEXT).strip();
        } catch (InvalidValueException spreadsheetError) {
            throw new MisplacedRowException(column, spreadsheetError.getMessage());
        }
    }

    private ListingStore.Owners owners(Row row) {
        return new ListingStore.Owners(
                text(row, Key.STUDY),
                text(row, Key.COUNTRY),
                text(row, Key.SITE),
                CasebookAssembler.sequence(text(row, Key.VERSION)));
    }
}
