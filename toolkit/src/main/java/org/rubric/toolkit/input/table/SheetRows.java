package org.rubric.toolkit.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.text.Display;

/** Reads the rows of one sheet from its XML. */
final class SheetRows {
    private static final int LETTERS = 26;

    private final XmlPart xml;
    private final List<String> strings;
    private final CellFormats formats;
    private final boolean isUncalculated;
    private long number;

    /**
     * Starts at the top of a sheet.
     *
     * @param strings the texts that the workbook keeps apart from its sheets
     * @param isUncalculated whether the workbook asks to be calculated when it is opened
     */
    SheetRows(XmlPart xml, List<String> strings, CellFormats formats, boolean isUncalculated) {
        this.xml = xml;
        this.strings = strings;
        this.formats = formats;
        this.isUncalculated = isUncalculated;
    }

    /** Null past the last. */
    @Nullable
    Row next() throws XMLStreamException {
        while (xml.nextElement()) {
            if (xml.is("row")) {
                number = xml.attribute("r").isEmpty() ? number + 1 : Long.parseLong(xml.attribute("r"));
                Row row = new Row(number, new ArrayList<>(), new HashSet<>(), new HashSet<>());
                while (xml.nextInside("row")) {
                    if (xml.is("c")) {
                        addCell(row);
                    }
                }
                if (!row.cells().isEmpty()) {
                    return row;
                }
            }
        }
        return null;
    }

    /** The column of a reference such as {@code AB12}, from 0. */
    static int column(String reference) {
        int column = 0;
        for (int i = 0;
                i < reference.length() && Character.isLetter(reference.charAt(i)) && column <= Row.MOST_CELLS;
                i++) {
            column = column * LETTERS + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private void addCell(Row row) throws XMLStreamException {
        String reference = xml.attribute("r");
        int column = reference.isEmpty() ? row.cells().size() : column(reference);
        if (column >= Row.MOST_CELLS) {
            throw new InvalidValueException(
                    "row " + number + " has more than " + Display.count(Row.MOST_CELLS, "cell"));
        }
        while (row.cells().size() <= column) {
            row.cells().add("");
        }
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String formula = null;
        String value = null;
        while (xml.nextInside("c")) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = xml.text();
            }
        }
        if (formula != null && hasNoResult(type, value)) {
            row.errors().add(column);
            row.cells().set(column, "=" + formula);
        } else if (value != null && !value.isEmpty()) {
            row.cells().set(column, text(row, column, type, style.isEmpty() ? 0 : Integer.parseInt(style), value));
        }
    }

    /** A program that writes formulas without calculating them leaves the result out, or writes 0 in its place. */
    private boolean hasNoResult(String type, @Nullable String value) {
        if (value == null) {
            return true;
        }
        return value.isEmpty() ? isUncalculated || !type.equals("str") : isUncalculated && value.equals("0");
    }

    private String text(Row row, int column, String type, int style, String value) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "inlineStr" -> value;
            case "str" -> XmlPart.unescaped(value);
            case "b" -> Boolean.toString(value.equals("1") || value.equalsIgnoreCase("true"));
            case "d" -> formats.isoDate(value, style);
            case "e" -> {
                row.errors().add(column);
                yield value;
            }
            default -> {
                double parsed = Double.parseDouble(value);
                (Double.isFinite(parsed) ? row.numeric() : row.errors()).add(column);
                yield Double.isFinite(parsed) ? formats.number(parsed, style) : "#NUM!";
            }
        };
    }
}
