package org.rubric.toolkit.input.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Numbers;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** What one pass over a table shows: which columns place its rows, whether its rows repeat, and each column's type. */
final class TableGuess {
    private static final int MOST_EVENTS = 200;
    private static final Pattern VISIT_WORDS = Pattern.compile(
            "(?iu).*(visit|week|day|month|year|cycle|screen|baseline|follow|enrol|random|treatment|unsched|_arm_|\\(arm ).*"
                    + "|[vwdmt] ?\\d+|eo[st]");
    private static final Pattern DATE = Pattern.compile("\\d+[-/. ]\\w+[-/. ]\\d+.*|\\d\\d?\\p{L}{3}\\d{4}|\\d{8}");

    private final DataFile file;
    private final List<String> headings;
    private final List<ColumnGuess> columns = new ArrayList<>();
    private final int subject;
    private final int eventNumber;
    private final int sequence;
    private final int instrument;
    private int site;
    private int event;
    private final EventOrder events = new EventOrder();
    private final Map<String, String> sitesBySubject = new HashMap<>();
    private final RowKeys bySubject = new RowKeys();
    private final RowKeys byEvent = new RowKeys();
    private final RedcapGroups redcap = new RedcapGroups();
    private long rows;
    private long unplacedRows;

    private TableGuess(DataFile file, TableFile table, int subject) {
        this.file = file;
        this.headings = table.headings();
        this.subject = subject;
        this.site = otherThanSubject(UsualHeadings.SITE);
        this.event = otherThanSubject(UsualHeadings.EVENT);
        this.eventNumber = otherThanSubject(UsualHeadings.EVENT_NUMBER);
        this.sequence = otherThanSubject(UsualHeadings.SEQUENCE);
        this.instrument = table.redcapInstrumentColumn();
        for (int index = 0; index < headings.size(); index++) {
            columns.add(new ColumnGuess(index, headings.get(index)));
        }
    }

    private int otherThanSubject(UsualHeadings kind) {
        int column = kind.find(headings);
        return column == subject ? -1 : column;
    }

    /** The headings of a table, which may stand under a title. {@code subject} is the user's heading for the subject, if any. */
    static List<String> headings(DataFile file, @Nullable String subject) {
        try (TableFile table = TableFile.open(
                file,
                heading -> subject == null ? UsualHeadings.SUBJECT.matches(heading) : heading.equalsIgnoreCase(subject),
                note -> {})) {
            return table.headings();
        }
    }

    /** Reads the whole table. Takes its {@link #headings} and the index of its subject column. */
    static TableGuess read(DataFile file, List<String> headings, int subject, InputListener listener) {
        Set<String> known = new HashSet<>(headings);
        known.remove("");
        // Cells are tried as every type, so the table's notes would speak of readings that are not kept.
        try (TableFile table = TableFile.open(file, known::contains, note -> {})) {
            TableGuess guess = new TableGuess(file, table, Math.max(0, table.column(headings.get(subject))));
            table.setSubjectColumn(guess.subject);
            for (Row row = table.next(); row != null; row = table.next()) {
                guess.add(table, row);
                if (++guess.rows % 1_000 == 0) {
                    listener.progress("Reading " + file.name(), guess.rows, "row");
                }
            }
            if (guess.event >= 0 && !guess.namesEvents()) {
                guess.event = -1;
            }
            return guess;
        }
    }

    private void add(TableFile table, Row row) {
        if (table.misfit(row) != null || cell(row, subject).isEmpty()) {
            unplacedRows++;
            return;
        }
        columns.forEach(column -> column.add(table, row));
        String name = cell(row, subject);
        String siteName = cell(row, site);
        if (!siteName.isEmpty()
                && !sitesBySubject.computeIfAbsent(name, key -> siteName).equals(siteName)) {
            site = -1;
        }
        if (event >= 0) {
            addEvent(row);
        }
        // The row of a REDCap export that holds all that does not repeat has no instance number.
        String part = cell(row, instrument);
        String number = instrument >= 0 && part.isEmpty() ? "1" : cell(row, sequence);
        bySubject.add(name + "\n" + part, number);
        if (event >= 0) {
            byEvent.add(name + "\n" + part + "\n" + cell(row, event).toLowerCase(Locale.ROOT), number);
        }
        if (instrument >= 0) {
            redcap.add(
                    part,
                    row,
                    column ->
                            !List.of(subject, site, event, sequence, instrument).contains(column));
        }
    }

    private void addEvent(Row row) {
        String label = cell(row, event);
        if (label.isEmpty() || events.labels().size() > MOST_EVENTS) {
            event = -1;
            return;
        }
        String number = cell(row, eventNumber).isEmpty() ? label : cell(row, eventNumber);
        events.add(cell(row, subject), label, Numbers.isNumeric(number) ? Double.valueOf(number) : null);
    }

    /** A column headed Event may hold adverse events, and one headed Visit may hold dates. */
    private boolean namesEvents() {
        List<String> labels = events.labels();
        if (labels.isEmpty() || labels.stream().anyMatch(DATE.asMatchPredicate())) {
            return false;
        }
        return UsualHeadings.bare(headings.get(event)).matches("visit.*|redcap.*|timepoint")
                || labels.stream().filter(VISIT_WORDS.asMatchPredicate()).count() * 2 >= labels.size();
    }

    private static String cell(Row row, int column) {
        return column < 0 ? "" : row.cell(column).strip();
    }

    DataFile file() {
        return file;
    }

    /** The file's name without its ending. */
    String stem() {
        return stem(file);
    }

    static String stem(DataFile file) {
        return file.name().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    List<ColumnGuess> columns() {
        return columns;
    }

    long rows() {
        return rows;
    }

    /** How many rows name no subject or have the wrong number of cells. */
    long unplacedRows() {
        return unplacedRows;
    }

    ColumnGuess subject() {
        return columns.get(subject);
    }

    /** Null unless a column gives each subject one site. */
    @Nullable
    ColumnGuess site() {
        return sitesBySubject.isEmpty() ? null : column(site);
    }

    /** Null unless a column names an event in every row. */
    @Nullable
    ColumnGuess event() {
        return column(event);
    }

    /** Empty if there is no {@link #event} column. */
    EventOrder events() {
        return event < 0 ? new EventOrder() : events;
    }

    /** Whether a subject may have several rows, in one event if the table has events. */
    boolean repeats() {
        return keys().repeats() || instrument >= 0 || (event < 0 && sequence() != null);
    }

    /** Null unless a column gives the rows that share a place different numbers. */
    @Nullable
    ColumnGuess sequence() {
        return keys().isNumbered() && (instrument < 0 || instruments() != null) ? column(sequence) : null;
    }

    /** Null unless this is a REDCap export in which each column belongs to one repeating instrument, or to none. */
    @Nullable
    RedcapGroups instruments() {
        return instrument >= 0 && sequence >= 0 && keys().isNumbered() && redcap.isClear() ? redcap : null;
    }

    /** The column that names the instrument of a row, where there are {@link #instruments}. */
    @Nullable
    ColumnGuess instrument() {
        return instruments() == null ? null : column(instrument);
    }

    private RowKeys keys() {
        return event < 0 ? bySubject : byEvent;
    }

    private @Nullable ColumnGuess column(int index) {
        return index < 0 ? null : columns.get(index);
    }
}
