package org.rubric.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.WorkbookFile;

/** A workbook in a simpler layout than the vendor's, which must stay accepted, with more rows. */
final class EditedDesign {
    static final Path EXAMPLE = Folder.RESOURCES.resolve("veeva/design.xlsx");
    static final Path EXPORTS = Folder.RESOURCES.resolve("veeva/exports");

    private final Map<String, List<List<String>>> sheets = new LinkedHashMap<>();

    private String hidden = "";

    EditedDesign() {
        this(EXAMPLE);
    }

    EditedDesign(Path original) {
        try (WorkbookFile workbook = WorkbookFile.open(original)) {
            for (String sheet : workbook.visibleSheets()) {
                sheets.put(
                        sheet,
                        new ArrayList<>(Stream.generate(workbook.rows(sheet))
                                .takeWhile(Objects::nonNull)
                                .map(Row::cells)
                                .toList()));
            }
        }
    }

    /** Takes each cell as {@code Heading=text}. */
    EditedDesign add(String sheet, String... cells) {
        sheets.get(sheet)
                .add(filled(
                        sheet,
                        new ArrayList<>(
                                Collections.nCopies(sheets.get(sheet).get(0).size(), "")),
                        cells));
        return this;
    }

    /** Changes cells, given as in {@link #add}, in the first row that has all these texts. */
    EditedDesign set(String sheet, List<String> texts, String... cells) {
        List<List<String>> rows = sheets.get(sheet);
        List<String> old =
                rows.stream().filter(row -> row.containsAll(texts)).findFirst().orElseThrow();
        List<String> row = new ArrayList<>(old);
        row.addAll(Collections.nCopies(rows.get(0).size() - old.size(), ""));
        rows.set(rows.indexOf(old), filled(sheet, row, cells));
        return this;
    }

    private List<String> filled(String sheet, List<String> row, String... cells) {
        for (String cell : cells) {
            String[] parts = cell.split("=", 2);
            row.set(sheets.get(sheet).get(0).indexOf(parts[0]), parts[1]);
        }
        return row;
    }

    EditedDesign rule(String name, String action, String form, String formula, String target, String... more) {
        Stream<String> cells = Stream.of(
                "Name=" + name,
                "Action=" + action,
                "Form Name=" + form,
                "Vault Rule Syntax=" + formula,
                "Action Target=" + target,
                "Query Text=Check.");
        return add("Rules", Stream.concat(cells, Stream.of(more)).toArray(String[]::new));
    }

    /** Adds an item to the group of its form's name. */
    EditedDesign item(String form, String name, String type, String... more) {
        Stream<String> cells =
                Stream.of("Form Name=" + form, "Item Group Name=" + form, "Item Name=" + name, "Data Type=" + type);
        return add("Form Definitions", Stream.concat(cells, Stream.of(more)).toArray(String[]::new));
    }

    EditedDesign hiding(String sheet) {
        hidden = sheet;
        return this;
    }

    EditedDesign without(String sheet) {
        sheets.remove(sheet);
        return this;
    }

    Path write(Path folder) throws IOException {
        Path file = folder.resolve("design.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Rubric", "0.1")) {
            sheets.forEach((name, rows) -> {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.setVisibilityState(name.equals(hidden) ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        sheet.value(row, column, rows.get(row).get(column));
                    }
                }
            });
        }
        return file;
    }
}
