package org.rubric.toolkit.input.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.rubric.model.study.EnteredDates;
import org.rubric.model.study.Notation;
import org.rubric.model.study.Notation.DateOrder;
import org.rubric.model.study.Notation.DecimalMark;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.read.UnreadableFileException;

/** Gives a table's cells as a clean file would spell them. One that makes no sense stays as it is written. */
final class StandardCells {
    private static final Pattern MIDNIGHT = Pattern.compile("T00:00(?::00(?:\\.0+)?)?$");

    /** With no type to go by, {@code 1E5} and {@code 123 456} are more likely ids. */
    private static final Pattern UNTYPED_NUMBER = Pattern.compile(".*[.,].*|\u2212\\d+");

    private final Path path;
    private final List<String> headings;
    private final Notation stated;
    private final Conventions conventions;
    private final MissingCodes missing;

    StandardCells(Path path, List<String> headings, Notation stated, Conventions conventions, MissingCodes missing) {
        this.missing = missing;
        this.path = path;
        this.headings = headings;
        this.stated = stated;
        this.conventions = conventions;
    }

    String of(Row row, int column, Kind kind) {
        String cell = Row.trim(row.cell(column));
        if ((kind == Kind.NUMBER || kind.isTemporal()) && !row.isError(column)) {
            cell = PlainText.of(cell);
        }
        if (cell.isEmpty() || missing.isDeclared(column, cell)) {
            return "";
        } else if (row.isError(column)) {
            throw new InvalidValueException(
                    cell.startsWith("=")
                            ? "the formula " + InvalidValueException.quote(cell)
                                    + " was never calculated; open the workbook in Excel and save it"
                            : "the cell holds the spreadsheet error " + cell);
        } else if (MissingCodes.isMarker(cell) && holdsNoText(column, kind)) {
            missing.recordMarker(column, cell);
            return "";
        }
        return switch (kind) {
            case NUMBER -> number(row, column, cell);
            case DATE -> MIDNIGHT.matcher(typedDate(row, column, cell)).replaceFirst("");
            case DATETIME -> typedDate(row, column, cell);
            case TIME -> DateSpellings.time(cell);
            case BOOLEAN -> Objects.toString(YesNo.of(cell), cell);
            case UNKNOWN ->
                Numbers.isNumeric(cell)
                                || (UNTYPED_NUMBER.matcher(cell).matches()
                                        && !NumberSpellings.of(cell).readings().isEmpty())
                        ? number(row, column, cell)
                        : date(row, column, withCentury(cell), DateSpellings::ofWhole);
            default -> PlainText.unwrapped(row.cell(column));
        };
    }

    private boolean holdsNoText(int column, Kind kind) {
        return kind == Kind.UNKNOWN
                ? conventions.holdsNumbersOrDates(column)
                : kind == Kind.NUMBER || kind == Kind.BOOLEAN || kind.isTemporal();
    }

    private String typedDate(Row row, int column, String cell) {
        if (stated.earliestYear() == null && DateSpellings.hasTwoDigitYear(cell)) {
            throw new InvalidValueException(InvalidValueException.quote(cell)
                    + " has a two-digit year, so its century is not known; add --earliest-year 1950 to read years as 1950 to 2049,"
                    + " or earliest_year: to the study's entry for the table");
        }
        return date(row, column, withCentury(cell), DateSpellings::of);
    }

    private String withCentury(String cell) {
        return DateSpellings.withCentury(cell, stated.earliestYear());
    }

    private String number(Row row, int column, String cell) {
        boolean plain = Numbers.isNumeric(cell);
        if (row.isNumeric(column) || (plain && cell.indexOf('.') < 0)) {
            return cell;
        } else if (plain && !NumberSpellings.mayGroup(cell)) {
            conventions.sawPoint(column);
            return cell;
        }
        Spelling<DecimalMark> spelling = NumberSpellings.of(cell);
        List<String> meanings = spelling.meanings();
        DecimalMark mark = stated.decimalMark();
        if (mark == null && meanings.size() < 2) {
            return meanings.isEmpty() ? cell : meanings.get(0);
        } else if (mark == null) {
            mark = conventions.decimalMark(column, plain);
        }
        if (mark == null) {
            throw unsettled(row, column, meanings, "decimal-mark", "point", "comma");
        }
        return spelling.readings().getOrDefault(mark, cell);
    }

    private String date(Row row, int column, String cell, Function<String, Spelling<DateOrder>> spellings) {
        if (cell.length() == "2014-01-31".length() && cell.charAt(4) == '-' && cell.charAt(7) == '-') {
            return cell;
        }
        String sdtm = EnteredDates.fromSdtm(cell);
        if (!sdtm.equals(cell)) {
            return sdtm;
        }
        Spelling<DateOrder> spelling = spellings.apply(cell);
        List<String> meanings = spelling.meanings();
        DateOrder order = stated.dateOrder();
        if (order == null && meanings.size() < 2) {
            return meanings.isEmpty() ? cell : meanings.get(0);
        } else if (order == null) {
            order = conventions.dateOrder(column);
        }
        if (order == null) {
            throw unsettled(row, column, meanings, "date-order", "dmy", "mdy");
        }
        return spelling.readings().getOrDefault(order, cell);
    }

    private UnreadableFileException unsettled(
            Row row, int column, List<String> meanings, String option, String first, String second) {
        return new UnreadableFileException(path + ", row " + row.number() + ", column " + headings.get(column) + ": "
                + InvalidValueException.quote(row.cell(column)) + " could be " + String.join(" or ", meanings)
                + ", and the file does not settle which\nAdd --" + option + " " + first + " for the first, or --"
                + option + " " + second + " for the second. " + alsoUnderTables(option));
    }

    static String alsoUnderTables(String option) {
        return "An entry under a study's tables: takes " + option.replace('-', '_') + ": too.";
    }
}
