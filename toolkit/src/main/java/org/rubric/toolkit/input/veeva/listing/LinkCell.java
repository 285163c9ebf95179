package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one cell says about the links of its form: either the forms that it names, or some ids. */
record LinkCell(Meaning meaning, List<NamedForm> forms, List<String> ids) {
    private static final Pattern ENTRIES = Pattern.compile("\\|\\|\\|");
    private static final Pattern IDS = Pattern.compile("[,;]");

    /** As {@code [FALL] (#1) - Log pages(2031-03-03)}, which follows the form's label. */
    private static final Pattern FORM =
            Pattern.compile("\\[([^\\[\\]]+)](?: ?\\(#(\\d{1,9})\\))?(?: - (.*))?", Pattern.DOTALL);

    private static final Pattern DATE = Pattern.compile("\\((\\d{4}-\\d\\d-\\d\\d)?\\)\\s*$");

    /** Some of the linked form's values follow this. They are users' text, and may hold anything. */
    private static final String SUMMARY = " -- ";

    enum Meaning {
        /** {@code LINKEDTO}. */
        LINKED_FORMS,
        /** {@code ITEMLINKEDTO} and {@code _DEF}. */
        ITEM_TARGETS,
        /** {@code LINKEDITEM}. */
        LINKING_ITEMS,
        /** The id by which other rows name this form. */
        OWN_ID,
        /** Ids that the two forms of a link share. */
        LINK_IDS,
        /** The ids of other forms. */
        FORM_IDS
    }

    /**
     * An instance of a form, as a link names it.
     *
     * @param event the label of its event; empty if the cell does not say
     * @param date its event's date, in ISO 8601; empty if the cell does not say
     */
    record NamedForm(String name, int sequence, String event, String date) {}

    static LinkCell read(String text, Meaning meaning, Set<String> formNames) {
        return switch (meaning) {
            case OWN_ID -> new LinkCell(meaning, List.of(), List.of(text));
            case LINK_IDS, FORM_IDS ->
                new LinkCell(
                        meaning,
                        List.of(),
                        IDS.splitAsStream(text)
                                .map(String::strip)
                                .filter(id -> !id.isEmpty())
                                .toList());
            default ->
                new LinkCell(
                        meaning,
                        ENTRIES.splitAsStream(text)
                                .filter(entry -> !entry.isBlank() && !entry.startsWith("0 "))
                                .map(entry -> namedForm(entry, formNames))
                                .toList(),
                        List.of());
        };
    }

    /** A label may have brackets too, so this looks for a form's name. With none, the name is empty and the link leads nowhere. */
    private static NamedForm namedForm(String entry, Set<String> formNames) {
        Matcher form = FORM.matcher(entry);
        NamedForm found = new NamedForm("", 1, "", "");
        for (int from = 0; form.find(from); from = form.end(1)) {
            if (!found.name.isEmpty() && entry.substring(from, form.start()).contains(SUMMARY)) {
                break;
            } else if (formNames.contains(form.group(1))) {
                String event = requireNonNullElse(form.group(3), "").split(SUMMARY, -1)[0];
                Matcher date = DATE.matcher(event);
                boolean dated = date.find();
                found = new NamedForm(
                        form.group(1),
                        form.group(2) == null ? 1 : Integer.parseInt(form.group(2)),
                        (dated ? event.substring(0, date.start()) : event).strip(),
                        dated ? requireNonNullElse(date.group(1), "") : "");
                if (form.group(2) != null) {
                    break;
                }
            }
        }
        return found;
    }
}
