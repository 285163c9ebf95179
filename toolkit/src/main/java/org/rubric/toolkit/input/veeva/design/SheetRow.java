package org.rubric.toolkit.input.veeva.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Heading;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Cell;
import org.rubric.syntax.Names;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.WorkbookFile;

/** A row of one of the workbook's sheets, whose cells go by their headings. A column that is absent is empty. */
final class SheetRow {
    private static final Set<String> YES = Set.of("yes", "true", "y", "1", "1.0");

    private final String file;
    private final String sheet;
    private final Map<String, Integer> columns;
    private final Row row;

    private SheetRow(String file, String sheet, Map<String, Integer> columns, Row row) {
        this.file = file;
        this.sheet = sheet;
        this.columns = columns;
        this.row = row;
    }

    /** The rows below a sheet's header that hold anything; none if there is no such sheet. */
    static List<SheetRow> read(Path file, WorkbookFile workbook, String name, String... required) {
        String sheet = find(workbook, name);
        if (sheet == null) {
            return List.of();
        }
        Supplier<@Nullable Row> source = workbook.rows(sheet);
        Map<String, Integer> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<SheetRow> rows = new ArrayList<>();
        for (Row row = source.get(); row != null; row = source.get()) {
            if (columns.isEmpty()) {
                for (int i = 0; i < row.cells().size(); i++) {
                    if (!row.cell(i).isBlank()) {
                        columns.putIfAbsent(row.cell(i).strip(), i);
                    }
                }
            } else if (!row.cells().stream().allMatch(String::isBlank)) {
                rows.add(new SheetRow(file.toString(), sheet, columns, row));
            }
        }
        for (String heading : required) {
            if (!rows.isEmpty() && !columns.containsKey(heading)) {
                throw new UnreadableFileException(
                        file + ": the sheet " + sheet + " has no column headed " + heading + " in its first row");
            }
        }
        return rows;
    }

    static @Nullable String find(WorkbookFile workbook, String name) {
        return workbook.sheets().stream()
                .filter(sheet -> sheet.strip().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    long number() {
        return row.number();
    }

    String text(String heading) {
        int column = columns.getOrDefault(heading, Integer.MAX_VALUE);
        // A workbook keeps a carriage return as _x000D_.
        return column < row.cells().size()
                ? row.cell(column).replace("_x000D_", "").replace("\r\n", "\n").strip()
                : "";
    }

    boolean has(String heading) {
        return !text(heading).isEmpty();
    }

    boolean is(String heading, String word) {
        return text(heading).equalsIgnoreCase(word);
    }

    boolean isYes(String heading) {
        return YES.contains(text(heading).toLowerCase(Locale.ROOT));
    }

    /** The cell as a name that a path can hold. */
    String name(String heading) {
        return asName(text(heading));
    }

    static String asName(String text) {
        return Names.fitsPath(text) ? text : Names.spell(text);
    }

    /** Null for an empty cell. */
    @Nullable
    Integer whole(String heading) {
        String text = text(heading);
        if (!text.isEmpty() && !text.matches("[-+]?[0-9]{1,6}(\\.0*)?")) {
            throw new InvalidValueException(
                    heading + " is " + InvalidValueException.quote(text) + ", which is not a whole number");
        }
        return text.isEmpty() ? null : Integer.valueOf((int) Double.parseDouble(text));
    }

    /** The members of a list with commas or line ends between them. One that holds a comma is in quotes. */
    List<String> list(String heading) {
        return Pattern.compile("\\s*\"((?:[^\"]|\"\")*+)\"\\s*(?=,|$)|[^,\\n]+")
                .matcher(text(heading))
                .results()
                .map(member -> member.group(1) == null
                        ? member.group().strip()
                        : member.group(1).replace("\"\"", "\""))
                .filter(member -> !member.isEmpty())
                .toList();
    }

    SourceText source(String heading) {
        return SourceText.ofCell(file, new Cell(sheet, (int) row.number(), heading), text(heading));
    }

    Span span(String heading) {
        return source(heading).whole();
    }

    /** Text in Rubric's own notation that stands for the cell. */
    SourceText standingFor(String heading, String text) {
        return SourceText.standingFor(span(heading), text);
    }

    /** As {@link #heading}, with the External ID if the row is the part's own. */
    Heading heading(String name, String label, boolean ownRow) {
        return heading(name, label).withExternalId(ownRow ? text("External ID") : "");
    }

    Set<String> headings() {
        return columns.keySet();
    }

    Heading heading(String name, String label) {
        return new Heading(name(name), has(label) ? text(label) : text(name), span(name));
    }
}
