package org.rubric.toolkit.input.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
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

    StandardCells(Path path, List<String> headings, Notation stated, Conventions conventions) {
        this.path = path;
        this.headings = headings;
        this.stated = stated;
        this.conventions = conventions;
    }

    String of(Row row, int column, Kind kind) {
        String cell = Row.trim(row.cell(column));
        if (cell.isEmpty()) {
            return cell;
        }
        return switch (kind) {
            case NUMBER -> number(row, column, cell);
            case DATE ->
                MIDNIGHT.matcher(date(row, column, cell, DateSpellings::of)).replaceFirst("");
            case DATETIME -> date(row, column, cell, DateSpellings::of);
            case TIME -> DateSpellings.time(cell);
            case BOOLEAN -> Objects.toString(YesNo.of(cell), cell);
            case UNKNOWN ->
                Numbers.isNumeric(cell)
                                || (UNTYPED_NUMBER.matcher(cell).matches()
                                        && !NumberSpellings.of(cell).readings().isEmpty())
                        ? number(row, column, cell)
                        : date(row, column, cell, DateSpellings::ofWhole);
            default -> row.cell(column);
        };
    }

    private String number(Row row, int column, String cell) {
        boolean plain = Numbers.isNumeric(cell);
        if (row.numeric().contains(column) || (plain && cell.indexOf('.') < 0)) {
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
                + option + " " + second + " for the second. An entry under a study's tables: takes "
                + option.replace('-', '_') + ": too.");
    }
}
