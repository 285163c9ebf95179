package org.rubric.toolkit.input.mapped;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.input.InputListener;

/** Holds the notes about one file until it has been read for each form that it fills, and then gives each note once. */
final class FileNotes implements InputListener {
    private final List<String> notes = new ArrayList<>();
    private String file = "";

    /** The REDCap instruments that no form has taken so far. */
    private @Nullable Set<String> unread;

    @Override
    public synchronized void note(String message) {
        notes.add(message);
    }

    @Override
    public synchronized void otherInstruments(String file, List<String> instruments) {
        this.file = file;
        if (unread == null) {
            unread = new TreeSet<>(instruments);
        }
        unread.retainAll(instruments);
    }

    synchronized void tell(InputListener listener) {
        notes.stream().distinct().forEach(listener::note);
        if (unread != null) {
            listener.otherInstruments(file, List.copyOf(unread));
        }
    }
}
