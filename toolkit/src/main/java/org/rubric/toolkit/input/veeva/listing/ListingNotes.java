package org.rubric.toolkit.input.veeva.listing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Study;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/** Gathers what the user should know about the listings, so that a hundred files give no more notes than one. */
final class ListingNotes {
    private static final String FILE = "\0";

    private final Map<String, Set<String>> filesByUnreadHeading = new LinkedHashMap<>();
    private final Map<Form, Set<Item>> filledByForm = new LinkedHashMap<>();

    /** The notes of the table reader, each with {@link #FILE} in place of its file's name. */
    private final Map<String, List<String>> filesByNote = new LinkedHashMap<>();

    void addColumns(String file, Form form, FormColumns columns) {
        columns.unread()
                .forEach(heading -> filesByUnreadHeading
                        .computeIfAbsent(heading, key -> new LinkedHashSet<>())
                        .add(file));
        filledByForm.computeIfAbsent(form, key -> new HashSet<>()).addAll(columns.items());
    }

    /** Takes a note that names this file, and that other files may give in the same words. */
    void addNote(String file, String note) {
        filesByNote
                .computeIfAbsent(note.replace(file, FILE), key -> new ArrayList<>())
                .add(file);
    }

    /** Takes the number of forms that have a link that leads nowhere. */
    void tell(Study study, long unlinked, InputListener listener) {
        filesByNote.forEach((note, files) -> listener.note(note.replace(
                FILE,
                files.get(0)
                        + (files.size() == 1 ? "" : " (and " + Display.count(files.size() - 1, "other file") + ")"))));
        tell(listener, "these columns name no item of their form, and are not read", unreadColumns(), "; ");
        tell(listener, "no column fills these items, so they are blank", unfilledItems(), "; ");
        tell(
                listener,
                "no listing has these forms, so rules see no data from them",
                study.forms().values().stream()
                        .filter(form -> !filledByForm.containsKey(form))
                        .map(Form::name)
                        .toList(),
                ", ");
        if (unlinked > 0) {
            listener.note("the data lacks the other end of the links of " + Display.count(unlinked, "form")
                    + ", or does not say which form it is, so rules do not see those links");
        }
    }

    private List<String> unreadColumns() {
        Map<String, List<String>> headingsByPlace = new LinkedHashMap<>();
        filesByUnreadHeading.forEach((heading, files) -> headingsByPlace
                .computeIfAbsent(
                        files.size() == 1 ? files.iterator().next() : Display.count(files.size(), "file"),
                        key -> new ArrayList<>())
                .add(heading));
        return headingsByPlace.entrySet().stream()
                .map(place -> String.join(", ", place.getValue()) + " in " + place.getKey())
                .toList();
    }

    private List<String> unfilledItems() {
        List<String> byForm = new ArrayList<>();
        filledByForm.forEach((form, filled) -> {
            List<String> unfilled = CasebookAssembler.unfilledItems(form, filled);
            if (!unfilled.isEmpty()) {
                byForm.add(String.join(", ", unfilled) + " of " + form);
            }
        });
        return byForm;
    }

    private static void tell(InputListener listener, String message, List<String> parts, String separator) {
        if (!parts.isEmpty()) {
            listener.note(message + ": " + String.join(separator, parts));
        }
    }
}
