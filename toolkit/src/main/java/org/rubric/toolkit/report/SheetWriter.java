package org.rubric.toolkit.report;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.rubric.model.value.Numbers;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;

/** Fills one sheet from the top, with each value as its own type. No text becomes a formula. */
final class SheetWriter {
    private static final int LONGEST_CELL = 32_767;
    private static final int ROWS_HELD = 2_000;

    /** Excel has no earlier dates that it counts rightly. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    /** Excel reads {@code _x0041_} as A, unless its first character is itself written in that way. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Worksheet sheet;
    private int row;
    private int filtered;

    SheetWriter(Workbook workbook, String name, List<Integer> widths) {
        this.sheet = workbook.newWorksheet(name);
        for (int column = 0; column < widths.size(); column++) {
            sheet.width(column, widths.get(column));
        }
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    /** The header of a sheet that is one table. */
    void headerWithFilters(List<String> headings) {
        filtered = headings.size();
        sheet.repeatRows(0);
        header(headings);
    }

    void header(List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            sheet.inlineString(row, column, text(headings.get(column)));
            sheet.style(row, column)
                    .bold()
                    .fontColor("FFFFFF")
                    .fillColor("1F3A5F")
                    .set();
        }
        row++;
    }

    void row(List<?> values) throws IOException {
        for (int column = 0; column < values.size(); column++) {
            cell(column, values.get(column));
        }
        if (++row % ROWS_HELD == 0) {
            sheet.flush();
        }
    }

    /** A row whose long texts go on over several lines, read from the top of their cells. */
    void wrappedRow(List<?> values) throws IOException {
        for (int column = 0; column < values.size(); column++) {
            sheet.style(row, column).wrapText(true).verticalAlignment("top").set();
        }
        row(values);
    }

    private void cell(int column, Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, Numbers.decimal(number.doubleValue()));
        } else if (value instanceof Boolean answer) {
            sheet.value(row, column, answer);
        } else if (value instanceof LocalDate date && !date.isBefore(FIRST_DAY)) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof Instant instant
                && !LocalDate.ofInstant(instant, ZoneOffset.UTC).isBefore(FIRST_DAY)) {
            sheet.value(row, column, LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
            sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss\\Z").set();
        } else if (value instanceof LocalTime time) {
            sheet.value(
                    row,
                    column,
                    time.toNanoOfDay() / (double) Duration.ofDays(1).toNanos());
            sheet.style(row, column).format("hh:mm:ss").set();
        } else {
            String text = text(FieldText.of(value));
            if (!text.isEmpty()) {
                sheet.inlineString(row, column, text);
            }
            if (text.contains("\n")) {
                sheet.style(row, column).wrapText(true).set();
            }
        }
    }

    private static String text(String text) {
        return ESCAPE.matcher(Display.cut(
                        text, LONGEST_CELL / (text.chars().anyMatch(c -> Character.isSurrogate((char) c)) ? 2 : 1)))
                .replaceAll("_x005F_");
    }

    void finish() throws IOException {
        if (filtered > 0) {
            sheet.setAutoFilter(0, 0, row - 1, filtered - 1);
        }
        sheet.finish();
    }
}
