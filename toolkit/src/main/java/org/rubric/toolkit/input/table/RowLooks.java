package org.rubric.toolkit.input.table;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from its look whether a row under a header is data, or something that a person or a report added for readers. */
final class RowLooks {
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(?:(?:grand )?totals?|totale|totaal|totaux|sum|summe|gesamt"
                    + "|\u5408\u8BA1|\u5408\u8A08|\u603B\u8BA1|\u0438\u0442\u043E\u0433\u043E)(?: ?:| \\(.*\\):?)?");
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)sub-? ?total\\b.*");

    /** These could be an answer or a lab test, so they count only in a table that has a column of subjects. */
    private static final Pattern GROUP_TOTAL = Pattern.compile("(?i).+ total:?|total (?:for|of) .*");

    private static final Pattern AVERAGE = Pattern.compile(
            "(?i)(?:mean|average|median|mittelwert|durchschnitt|moyenne|promedio|gemiddelde|\u5E73\u5747):?");

    /** These could be names, so they count only below a total. */
    private static final Pattern STATISTIC =
            Pattern.compile("(?i)(?:n|count|min|max|minimum|maximum|sd|std\\.? ?dev\\.?):?");

    /** A number, an amount or a formula, but not a date. */
    private static final Pattern FIGURE = Pattern.compile("(?!\\d+([-./])\\w+\\1\\d)[-+=#$\u20AC\u00A3(.\\d].*");

    private static final Pattern REMARK = Pattern.compile(
            "(?is)[*\u2020\u00A9].*|[-=_]{3,}|.*\\p{L}:(?: .*)?|\\(?\\d+ (?:rows?|records?)\\b.*|page \\d+ of .*|confidential");

    /** How a row of labels under the headings describes the column of subjects. */
    private static final Pattern SUBJECT_LABEL = Pattern.compile(
            "(?i)(?:\\p{L}+ )*(?:subject|patient|participant|respondent|record) (?:id|identifier|number|no\\.?|name)(?: \\D*)?");

    /** A cell in a row of types, or in the line that a database draws under the headings. */
    private static final Pattern TYPE_OR_LINE =
            Pattern.compile("(?i)char(?:acter)?|text|string|num(?:eric|ber)?|integer|float|date(?:time)?|[-=]{2,}");

    /** What Qualtrics writes under its own headings, in the row that holds the questions. */
    private static final Map<String, String> QUALTRICS_LABELS =
            Map.of("ResponseId", "Response ID", "StartDate", "Start Date");

    private static final String QUALTRICS_IDS = "{\"ImportId\":";

    /** The number of rows from which the look of an id is learnt. */
    private static final int ROWS_SAMPLED = 1_000;

    private final Header header;
    private final int firstColumn;
    private int subjectColumn = -1;
    private long dataRows;
    private long lastDataRow;
    private String lastId = "";

    /** The id of the row above, if that row {@link #isPlainData}. */
    private @Nullable String plainId;

    private int mostWordsInAnId = 1;
    private boolean everyIdHasADigit = true;

    enum Look {
        DATA,
        EMPTY,
        HEADINGS,
        /** A total wherever it stands. */
        SUBTOTAL,
        /** A total, unless data follows: a subject may have such a name. */
        TOTAL,
        /** A note, unless data follows. */
        NOTE
    }

    RowLooks(Header header) {
        this.header = header;
        this.lastDataRow = header.row();
        this.firstColumn =
                (int) header.headings().stream().takeWhile(String::isEmpty).count();
    }

    void setSubjectColumn(int column) {
        subjectColumn = column;
    }

    /** Takes the rows in order, each with the look of the last row above it that is not empty. */
    Look of(Row row, Look above) {
        if (isLikePlainRowAbove(row)) {
            lastDataRow++;
            dataRows++;
            return Look.DATA;
        }
        String id = id(row);
        boolean isPlain = isPlainData(row, id);
        plainId = isPlain ? id : null;
        Look look = isPlain ? Look.DATA : weigh(row, above);
        if (look == Look.DATA) {
            lastDataRow = row.number();
            lastId = id;
            if (dataRows++ < ROWS_SAMPLED) {
                mostWordsInAnId = Math.max(mostWordsInAnId, words(id));
                everyIdHasADigit &= id.isEmpty() || hasDigit(id);
            }
        }
        return look;
    }

    private boolean isLikePlainRowAbove(Row row) {
        return row.number() == lastDataRow + 1
                && subjectColumn >= 0
                && subjectColumn < row.cells().size()
                && row.cell(subjectColumn).equals(plainId);
    }

    /** A quick test for nearly every row of a long table: it follows a row of data, and has an id that ends in a digit. */
    private boolean isPlainData(Row row, String id) {
        return dataRows >= ROWS_SAMPLED
                && row.number() == lastDataRow + 1
                && !id.isEmpty()
                && Character.isDigit(id.charAt(id.length() - 1))
                && id.indexOf(' ') < 0
                && !isSubjectHeading(id);
    }

    private Look weigh(Row row, Look above) {
        if (row.isEmpty()) {
            return Look.EMPTY;
        } else if (isSubjectHeading(id(row)) || (dataRows == 0 && (isQualtricsHeader(row) || describesColumns(row)))) {
            return Look.HEADINGS;
        } else if (dataRows == 0 || header.filled() < 2) {
            return Look.DATA;
        }
        String label = label(row);
        String subject = cell(row, subjectColumn);
        if (!subject.isEmpty() && !subject.equals(label)) {
            return Look.DATA;
        }
        boolean isSubtotal = SUBTOTAL.matcher(label).matches()
                || label.equals(lastId + " Total") // as Excel writes it
                || (subjectColumn >= 0 && GROUP_TOTAL.matcher(label).matches());
        boolean isLabelledTotal = isSubtotal
                || TOTAL.matcher(label).matches()
                || ((subjectColumn >= 0 || above != Look.DATA)
                        && AVERAGE.matcher(label).matches())
                || (above != Look.DATA && STATISTIC.matcher(label).matches());
        if (isLabelledTotal
                && filled(row).skip(1).allMatch(cell -> FIGURE.matcher(cell).matches())) {
            return isSubtotal || (subjectColumn >= 0 && subject.isEmpty()) ? Look.SUBTOTAL : Look.TOTAL;
        }
        return isNote(row, label, above) ? Look.NOTE : Look.DATA;
    }

    private boolean isSubjectHeading(String id) {
        return subjectColumn >= 0
                && !id.isEmpty()
                && id.equals(header.headings().get(subjectColumn));
    }

    private boolean isQualtricsHeader(Row row) {
        return IntStream.range(0, header.headings().size())
                .anyMatch(column -> cell(row, column).startsWith(QUALTRICS_IDS)
                        || cell(row, column)
                                .equals(QUALTRICS_LABELS.get(header.headings().get(column))));
    }

    /** A row of labels or of types, as SAS and many EDC systems write under the names of the columns. */
    private boolean describesColumns(Row row) {
        return SUBJECT_LABEL.matcher(id(row)).matches()
                || (header.filled() > 1
                        && filled(row).count() == header.filled()
                        && filled(row)
                                .allMatch(cell -> TYPE_OR_LINE.matcher(cell).matches()));
    }

    /** A row that holds only a remark, which looks unlike the ids above it. */
    private boolean isNote(Row row, String label, Look above) {
        boolean isApart = row.number() > lastDataRow + 1;
        if (!row.isEmptyFrom(labelColumn(row) + (isApart && label.endsWith(":") ? 2 : 1))) {
            return false;
        } else if (!isApart) {
            return (label.equals(id(row)) || label.equals(cell(row, firstColumn)))
                    && (REMARK.matcher(label).matches() || words(label) > mostWordsInAnId + 1);
        }
        return above == Look.NOTE
                || REMARK.matcher(label).matches()
                || words(label) > mostWordsInAnId
                || (everyIdHasADigit && !hasDigit(label));
    }

    private String id(Row row) {
        return cell(row, subjectColumn < 0 ? firstColumn : subjectColumn);
    }

    private static int words(String text) {
        return (int) text.chars().filter(c -> c == ' ').count() + 1;
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private static String cell(Row row, int column) {
        return column < 0 || column >= row.cells().size() ? "" : Row.trim(row.cell(column));
    }

    /** The first cell that holds anything. */
    static String label(Row row) {
        return cell(row, labelColumn(row));
    }

    private static int labelColumn(Row row) {
        int column = 0;
        while (column < row.cells().size() && cell(row, column).isEmpty()) {
            column++;
        }
        return column;
    }

    private static Stream<String> filled(Row row) {
        return row.cells().stream().map(Row::trim).filter(cell -> !cell.isEmpty());
    }
}
