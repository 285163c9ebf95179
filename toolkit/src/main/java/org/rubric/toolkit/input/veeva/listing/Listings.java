package org.rubric.toolkit.input.veeva.listing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Form;
import org.rubric.model.study.Study;
import org.rubric.toolkit.input.Archive;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.table.TableFile;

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
                && withTable(file, listener, table -> Layout.of(table.headings()) != null);
    }

    private static <T> T withTable(DataFile file, InputListener listener, Function<TableFile, T> reader) {
        try (TableFile table = TableFile.open(file, Key::isHeading, listener)) {
            return reader.apply(table);
        }
    }

    @Override
    public void read(BiConsumer<String, Supplier<Casebook>> receiver, Consumer<Outcome> dataErrors) {
        sources.retainAll(DataFile.withoutCopies(sources, listener));
        ListingStore store = new ListingStore(study);
        ListingNotes notes = new ListingNotes();
        List<ListingFile.Fault> faults = new ArrayList<>();
        for (int order = 0; order < sources.size(); order++) {
            readFile(order, store, notes, faults);
        }
        store.finish(listener);
        // Data errors come before all other outcomes, and many show only in a casebook. So each is built once to find
        // them.
        Collection<ListingFile.Fault> inCasebooks = new ConcurrentLinkedQueue<>();
        List<String> subjects = List.copyOf(store.subjects());
        long unlinked = subjects.parallelStream()
                .mapToLong(subject -> store.unpack(subject, inCasebooks::add).finish())
                .sum();
        notes.tell(study, unlinked, listener);
        faults.addAll(inCasebooks);
        faults.sort(ListingFile.Fault.ORDER);
        faults.forEach(fault -> dataErrors.accept(fault.outcome()));
        subjects.forEach(subject -> receiver.accept(subject, () -> store.casebook(subject)));
    }

    private void readFile(int order, ListingStore store, ListingNotes notes, List<ListingFile.Fault> faults) {
        DataFile source = sources.get(order);
        Map<Form, FormColumns> forms = withTable(source, note -> notes.addNote(source.name(), note), table -> {
            ListingFile file = new ListingFile(order, source.path().toString(), table.headings());
            return new ListingReader(study, file, table, store, faults::add).read(listener);
        });
        forms.forEach((form, columns) -> notes.addColumns(source.name(), form, columns));
    }
}
