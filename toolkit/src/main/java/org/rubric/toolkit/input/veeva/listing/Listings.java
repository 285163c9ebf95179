package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Study;
import org.rubric.read.TextFiles;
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
    private final List<Source> sources = new ArrayList<>();

    /** A file, or one of the files in a zip. */
    private record Source(DataFile file, @Nullable String entry) {
        String name() {
            return file.path() + (entry == null ? "" : "/" + entry);
        }

        <T> T read(Function<TableFile, T> reader) {
            return atPath(path -> {
                try (TableFile table = TableFile.open(path, Key::isHeading, file.notation())) {
                    return reader.apply(table);
                }
            });
        }

        boolean isListing() {
            return atPath(Source::mayBeTable) && read(table -> Layout.of(table.headings()) != null);
        }

        private <T> T atPath(Function<Path, T> reader) {
            return entry == null ? reader.apply(file.path()) : Archive.read(file.path(), entry, reader);
        }

        private static boolean mayBeTable(Path path) {
            try {
                return FileType.of(path) == FileType.TABLE && Files.size(path) > 0;
            } catch (IOException e) {
                throw TextFiles.unreadable(path, e);
            }
        }
    }

    public Listings(Study study, InputListener listener) {
        this.study = study;
        this.listener = listener;
    }

    /** Takes a file if it is a listing, an extract or a zip with some, and says whether it is. */
    @Override
    public boolean accept(DataFile file) {
        if (!Archive.hasItsName(file.path())) {
            Source source = new Source(file, null);
            return source.isListing() && sources.add(source);
        }
        List<String> others = new ArrayList<>();
        int before = sources.size();
        for (String entry : Archive.files(file.path())) {
            Source source = new Source(file, entry);
            if (source.isListing()) {
                sources.add(source);
            } else {
                others.add(entry);
            }
        }
        if (sources.size() > before && !others.isEmpty()) {
            listener.note("passed over in " + file.path() + ", as no listing or extract: " + String.join(", ", others));
        }
        return sources.size() > before;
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
        for (Source source : sources) {
            Map<Form, FormColumns> forms = source.read(table -> {
                RowPlacer placer = new RowPlacer(study.schedule(), requireNonNull(Layout.of(table.headings())));
                ListingReader reader = new ListingReader(source.name(), table, placer, links, faults);
                String activity = "Reading " + table.path().getFileName();
                for (Row row = table.next(); row != null; row = table.next()) {
                    reader.read(row, subject -> casebooks.computeIfAbsent(subject, key -> new Casebook(study, key)));
                    listener.progress(activity, row.number(), "row");
                }
                return reader.forms();
            });
            forms.forEach((form, columns) -> {
                note(
                        "these columns of " + source.name() + " name no item of " + form + ", and are not read",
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
