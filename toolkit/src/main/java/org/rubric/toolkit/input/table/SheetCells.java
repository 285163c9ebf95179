package org.rubric.toolkit.input.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Numbers;

/** Gives a workbook's cells as text. Excel keeps a date as a number, and only the cell's format tells them apart. */
final class SheetCells {
    /** In a format: words, escaped characters, colours and locales. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|general|am/pm|e[-+]");

    private static final Pattern ZEROS = Pattern.compile("0(?:-?0)+");
    private static final int SECONDS_IN_DAY = 86_400;
    private static final int LAST_SERIAL = 2_958_465;

    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private final boolean from1904;
    private final boolean uncalculated;
    private final Map<String, Shown> shownByFormat = new HashMap<>();

    private enum Shown {
        NUMBER,
        PADDED,
        YEAR,
        MONTH,
        DATE,
        DATETIME,
        TIME
    }

    SheetCells(boolean from1904, boolean uncalculated) {
        this.uncalculated = uncalculated;
        this.from1904 = from1904;
    }

    Row row(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>(row.getCellCount());
        Set<Integer> numeric = new HashSet<>();
        for (Cell cell : row) {
            if (cell == null) {
                cells.add("");
            } else if (cell.getValue() instanceof BigDecimal number) {
                numeric.add(cells.size());
                cells.add(number(number.doubleValue(), cell));
            } else {
                cells.add(text(cell));
            }
        }
        return new Row(row.getRowNum(), cells, numeric, Set.of());
    }

    private String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return requireNonNullElse(cell.getRawValue(), "#VALUE!");
        } else if (cell.getValue() != null) {
            return cell.getValue().toString();
        }
        // A formula that was never calculated must not pass for a blank.
        return cell.getFormula() != null && (uncalculated || cell.getRawValue() == null) ? "=" + cell.getFormula() : "";
    }

    private String number(double number, Cell cell) {
        String format = requireNonNullElse(cell.getDataFormatString(), "").replace("\\-", "-");
        Shown shown = builtIn(requireNonNullElse(cell.getDataFormatId(), 0));
        if (shown == null) {
            shown = shownByFormat.computeIfAbsent(format, SheetCells::shown);
        }
        if (shown == Shown.PADDED && Numbers.isWhole(number) && number >= 0) {
            return padded(Numbers.text(number), format);
        } else if (shown == Shown.NUMBER || shown == Shown.PADDED || number < 0 || number > LAST_SERIAL) {
            return Numbers.text(number);
        }
        return temporal(Math.round(number * SECONDS_IN_DAY), shown);
    }

    /** The formats that a workbook gives by number alone. */
    private static @Nullable Shown builtIn(int id) {
        return switch (id) {
            case 14, 15, 16, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58 -> Shown.DATE;
            case 17 -> Shown.MONTH;
            case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> Shown.TIME;
            case 22 -> Shown.DATETIME;
            default -> null;
        };
    }

    private static Shown shown(String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean time = codes.contains("h") || codes.contains("s");
        if (ZEROS.matcher(format).matches()) {
            return Shown.PADDED;
        } else if (codes.contains("d")) {
            return time ? Shown.DATETIME : Shown.DATE;
        } else if (codes.contains("y")) {
            return codes.contains("m") ? Shown.MONTH : Shown.YEAR;
        }
        return time ? Shown.TIME : Shown.NUMBER;
    }

    /** As {@code 007} or {@code 01-007}: an id, which is what it shows. */
    private static String padded(String digits, String format) {
        StringBuilder shown = new StringBuilder(format);
        int left = digits.length();
        for (int i = format.length() - 1; i >= 0 && left > 0; i--) {
            if (format.charAt(i) == '0') {
                shown.setCharAt(i, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + shown;
    }

    private String temporal(long seconds, Shown shown) {
        long days = seconds / SECONDS_IN_DAY;
        String time = DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(seconds % SECONDS_IN_DAY));
        if (days == 0 && !(from1904 && shown == Shown.DATE)) {
            return time;
        }
        LocalDate date = from1904
                ? LocalDate.of(1904, 1, 1).plusDays(days)
                : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30).plusDays(days);
        // Excel makes the first of the month of a date that was typed with no day, and then hides that day.
        if (shown == Shown.MONTH && date.getDayOfMonth() == 1) {
            return YearMonth.from(date).toString();
        } else if (shown == Shown.YEAR && date.getDayOfYear() == 1) {
            return Integer.toString(date.getYear());
        }
        boolean hasTime = shown == Shown.DATETIME || shown == Shown.TIME || seconds % SECONDS_IN_DAY != 0;
        return hasTime ? date + "T" + time : date.toString();
    }
}
