package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Study;
import org.rubric.toolkit.input.Archive;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.text.Display;

/** Data listings and Study Data Extracts, which are known by their headers. */
public final class Listings implements CasebookFormat {
    private final Study study;
    private final InputListener listener;
    private final List<DataFile> sources = new ArrayList<>();

    public Listings(Study study, InputListener listener) {
        this.study = study;
        this.listener = listener;
    }

    /** Takes a file if it is a listing, an extract or a zip with some, and says whether it is. */
    @Override
    public boolean accept(DataFile file) {
        if (!file.isZip()) {
            return isListing(file) && sources.add(file);
        }
        List<String> others = new ArrayList<>();
        int before = sources.size();
        for (DataFile entry : Archive.files(file)) {
            if (isListing(entry)) {
                sources.add(entry);
            } else {
                others.add(entry.name());
            }
        }
        if (sources.size() > before && !others.isEmpty()) {
            listener.note("passed over in " + file.path() + ", as no listing or extract: " + String.join(", ", others));
        }
        return sources.size() > before;
    }

    private boolean isListing(DataFile file) {
        return file.type() == FileType.TABLE
                && file.size() > 0
                && withTable(file, table -> Layout.of(table.headings()) != null);
    }

    private <T> T withTable(DataFile file, Function<TableFile, T> reader) {
        try (TableFile table = TableFile.open(file, Key::isHeading, listener)) {
            return reader.apply(table);
        }
    }

    @Override
    public void read(BiConsumer<String, Supplier<Casebook>> receiver, Consumer<Outcome> faults) {
        Deque<Casebook> filled = fill(faults);
        // Each is let go as it is handed on, so that memory falls as the run goes.
        while (!filled.isEmpty()) {
            Casebook casebook = filled.removeFirst();
            receiver.accept(casebook.subject(), () -> casebook);
        }
    }

    private Deque<Casebook> fill(Consumer<Outcome> faults) {
        Map<String, Casebook> casebooks = new LinkedHashMap<>();
        FormLinks links = new FormLinks();
        Map<Form, Set<Item>> filled = new LinkedHashMap<>();
        for (DataFile source : sources) {
            Map<Form, FormColumns> forms = withTable(source, table -> {
                RowPlacer placer = new RowPlacer(study.schedule(), requireNonNull(Layout.of(table.headings())));
                ListingReader reader = new ListingReader(source.path().toString(), table, placer, links, faults);
                String activity = "Reading " + table.path().getFileName();
                for (Row row = table.next(); row != null; row = table.next()) {
                    reader.read(row, subject -> casebooks.computeIfAbsent(subject, key -> new Casebook(study, key)));
                    listener.progress(activity, row.number(), "row");
                }
                return reader.forms();
            });
            forms.forEach((form, columns) -> {
                note(
                        "these columns of " + source.path() + " name no item of " + form + ", and are not read",
                        columns.unread());
                filled.computeIfAbsent(form, key -> new HashSet<>()).addAll(columns.items());
            });
        }
        noteGaps(filled, links.join());
        return new ArrayDeque<>(casebooks.values());
    }

    private void noteGaps(Map<Form, Set<Item>> filled, long unlinked) {
        filled.forEach((form, items) -> CasebookAssembler.noteUnfilledItems(form, items, listener));
        if (!sources.isEmpty()) {
            note(
                    "no listing has a row of these forms, so rules see no data from them",
                    study.forms().values().stream()
                            .filter(form -> !filled.containsKey(form))
                            .map(Form::name)
                            .toList());
        }
        if (unlinked > 0) {
            listener.note("the data lacks the other end of the links of " + Display.count(unlinked, "form")
                    + ", so rules do not see those links");
        }
    }

    private void note(String message, List<String> names) {
        if (!names.isEmpty()) {
            listener.note(message + ": " + String.join(", ", names));
        }
    }
}
