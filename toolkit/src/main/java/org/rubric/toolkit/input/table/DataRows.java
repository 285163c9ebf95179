package org.rubric.toolkit.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.text.Display;

/**
 * The rows under a header, without those that a person or a report added for readers: further headings, totals, and notes
 * under the table. Each of these is a guess, so {@link #notes} lists them.
 */
final class DataRows {
    private static final String TOTAL_WORDS = "totals?|totale|totaal|totaux|sum|summe|gesamt|mean|average|median"
            + "|\u5408\u8BA1|\u5408\u8A08|\u603B\u8BA1|\u0438\u0442\u043E\u0433\u043E";
    private static final Pattern TOTAL = Pattern.compile("(?iu)(?:" + TOTAL_WORDS + ")(?: ?:| \\(.*\\):?)?");
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)sub-? ?total\\b.*|.+ total:?|total (?:for|of) .*");
    private static final Pattern FIGURE = Pattern.compile("[-+=#$\u20AC\u00A3(.\\d].*");
    private static final Pattern NOTE = Pattern.compile(
            "(?is)[*\u2020\u00A9].*|[-=_]{3,}|.*\\p{L}:(?: .*)?|\\(?\\d+ (?:rows?|records?)\\b.*|page \\d.*");

    /** What Qualtrics writes under its own headings, in the row that holds the questions. */
    private static final Map<String, String> QUALTRICS_LABELS =
            Map.of("ResponseId", "Response ID", "StartDate", "Start Date");

    private static final String QUALTRICS_IDS = "{\"ImportId\":";

    /** A table has no more rows of totals and notes under it than this. */
    private static final int LONGEST_FOOTER = 200;

    /** The number of rows from which the look of an id is learnt. */
    private static final int ROWS_SAMPLED = 1_000;

    private final Supplier<@Nullable Row> source;
    private final Header header;
    private final Deque<Row> ready = new ArrayDeque<>();
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();
    private final List<String> keptTotals = new ArrayList<>();
    private final int firstColumn;
    private int subjectColumn = -1;
    private long dataRows;
    private long lastDataRow;
    private int mostWords;
    private boolean atEnd;

    DataRows(Supplier<@Nullable Row> source, Header header) {
        this.source = source;
        this.header = header;
        this.lastDataRow = header.row();
        this.firstColumn =
                (int) header.headings().stream().takeWhile(String::isEmpty).count();
    }

    void setSubjectColumn(int column) {
        subjectColumn = column;
    }

    /** The next row, which may be empty, or null past the last. */
    @Nullable
    Row next() {
        while (ready.isEmpty() && !atEnd) {
            advance();
        }
        return ready.poll();
    }

    /** Holds back rows that look like a footer, until either data follows them or the table ends. */
    private void advance() {
        List<Row> held = new ArrayList<>();
        for (Row row = source.get(); row != null; row = source.get()) {
            if (row.isEmpty() && held.isEmpty()) {
                ready.add(row);
                return;
            } else if (isFurtherHeader(row)) {
                leaveOut("further headings", row);
            } else if (held.size() < LONGEST_FOOTER && (row.isEmpty() || isTotal(row) || isNote(row))) {
                held.add(row);
            } else {
                held.forEach(this::release);
                accept(row);
                return;
            }
        }
        atEnd = true;
        held.stream()
                .filter(row -> !row.isEmpty())
                .forEach(row -> leaveOut(isTotal(row) ? "totals" : "notes under the table", row));
    }

    /** Among the data, a row that says only "Total" may be a subject of that name. */
    private void release(Row row) {
        if (!isTotal(row)) {
            ready.add(row);
        } else if (SUBTOTAL.matcher(label(row)).matches()
                || (subjectColumn >= 0 && cell(row, subjectColumn).isEmpty())) {
            leaveOut("totals", row);
        } else {
            keptTotals.add(describe(row));
            ready.add(row);
        }
    }

    private void accept(Row row) {
        if (dataRows++ < ROWS_SAMPLED) {
            mostWords = Math.max(mostWords, Math.max(words(cell(row, firstColumn)), words(cell(row, subjectColumn))));
        }
        lastDataRow = row.number();
        ready.add(row);
    }

    private boolean isFurtherHeader(Row row) {
        if (subjectColumn >= 0
                && cell(row, subjectColumn).equals(header.headings().get(subjectColumn))
                && !row.isEmpty()) {
            return true;
        }
        return dataRows == 0
                && IntStream.range(0, header.headings().size())
                        .anyMatch(column -> cell(row, column).startsWith(QUALTRICS_IDS)
                                || cell(row, column)
                                        .equals(QUALTRICS_LABELS.get(
                                                header.headings().get(column))));
    }

    /** A row of figures that is labelled as a total, and names no other subject. */
    private boolean isTotal(Row row) {
        String label = label(row);
        String subject = cell(row, subjectColumn);
        return dataRows > 0
                && header.filled() > 1
                && (subject.isEmpty() || subject.equals(label))
                && mayBeTotal(label)
                && (TOTAL.matcher(label).matches() || SUBTOTAL.matcher(label).matches())
                && filled(row).skip(1).allMatch(cell -> FIGURE.matcher(cell).matches());
    }

    /** A quick test that spares most ids the patterns. */
    private static boolean mayBeTotal(String label) {
        return label.indexOf(' ') >= 0 || (!label.isEmpty() && !Character.isDigit(label.charAt(label.length() - 1)));
    }

    /** A row that holds only a remark, which looks unlike the ids above it. */
    private boolean isNote(Row row) {
        String label = label(row);
        boolean isAfterGap = row.number() > lastDataRow + 1;
        if (dataRows == 0 || header.filled() < 2 || (!isAfterGap && label.indexOf(' ') < 0 && !label.startsWith("*"))) {
            return false;
        } else if (!label.equals(cell(row, firstColumn)) && !label.equals(cell(row, subjectColumn)) && !isAfterGap) {
            return false;
        } else if (filled(row).limit(3).count() > (isAfterGap && label.endsWith(":") ? 2 : 1)) {
            return false;
        }
        return NOTE.matcher(label).matches() || words(label) > Math.max(1, mostWords) + (isAfterGap ? 0 : 1);
    }

    private static int words(String text) {
        return (int) text.chars().filter(c -> c == ' ').count() + 1;
    }

    private static String cell(Row row, int column) {
        return column < 0 || column >= row.cells().size() ? "" : Row.trim(row.cell(column));
    }

    /** The first cell that holds anything. */
    private static String label(Row row) {
        for (String cell : row.cells()) {
            if (!cell.isBlank()) {
                return Row.trim(cell);
            }
        }
        return "";
    }

    private static Stream<String> filled(Row row) {
        return row.cells().stream().map(Row::trim).filter(cell -> !cell.isEmpty());
    }

    private void leaveOut(String what, Row row) {
        leftOut.computeIfAbsent(what, key -> new ArrayList<>()).add(describe(row));
    }

    private static String describe(Row row) {
        return "row " + row.number() + " (" + Display.cut(Display.line(label(row)), 30) + ")";
    }

    List<String> notes(String file) {
        List<String> notes = new ArrayList<>();
        leftOut.forEach((what, rows) -> notes.add("left out of " + file + " as " + what + ": " + Display.some(rows)
                + "; --all-rows reads such rows as data"));
        if (!keptTotals.isEmpty()) {
            notes.add("read as data in " + file + ", because more data follows: " + Display.some(keptTotals)
                    + "; remove any that are totals");
        }
        return notes;
    }
}
