package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;

/** One casebook while its rows are unpacked. A cell that does not fit gives a fault, and the rest go on. */
final class CasebookBuilder {
    private final Casebook casebook;
    private final FormLinks links;
    private final Consumer<ListingFile.Fault> faults;
    private final List<EmptyRow> emptyRows = new ArrayList<>();
    private @Nullable ListingFile file;
    private long row;

    private record EmptyRow(Instance form, int slot, int sequence) {}

    CasebookBuilder(Casebook casebook, Consumer<ListingFile.Fault> faults) {
        this.casebook = casebook;
        this.links = new FormLinks(casebook);
        this.faults = faults;
    }

    Casebook casebook() {
        return casebook;
    }

    FormLinks links() {
        return links;
    }

    /** Says which row the next faults are in. */
    void startRow(ListingFile source, long number) {
        this.file = source;
        this.row = number;
    }

    void fault(int column, String target, String message) {
        faults.accept(requireNonNull(file).fault(row, column, casebook.subject(), target, message));
    }

    /** Notes a row that has nothing in a repeating item group. It may be an empty instance, or only another group's row. */
    void noteEmptyRow(Instance form, int slot, int sequence) {
        emptyRows.add(new EmptyRow(form, slot, sequence));
    }

    /** Completes the casebook. Returns how many of its forms have a link that leads nowhere. */
    int finish() {
        for (EmptyRow empty : emptyRows) {
            // A later instance shows that the empty row was one too.
            if (empty.sequence < empty.form.nextSequence(empty.slot)) {
                empty.form.open(empty.slot, empty.sequence);
            }
        }
        return links.join();
    }
}
