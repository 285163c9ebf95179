package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives the value of a cell that is merged down a column to every row that it covers. A sheet holds it only in the top row. */
final class MergedCells {
    private static final Pattern RANGE =
            Pattern.compile("<(?:\\w+:)?mergeCell\\s+ref=[\"']([A-Z]{1,3})(\\d{1,9}):[A-Z]{1,3}(\\d{1,9})[\"']");
    private static final int BLOCK = 1 << 16;
    private static final int LONGEST_TAG = 100;

    /** For each row in which ranges begin, their last rows by column. */
    private final Map<Long, Map<Integer, Long>> lastRows = new HashMap<>();

    private final Map<Integer, Open> openByColumn = new HashMap<>();

    private record Open(Row top, long lastRow) {}

    /** The ranges are listed after all the rows. Searching the bytes for them takes much less time than parsing the rows. */
    MergedCells(InputStream sheet) throws IOException {
        String text = "";
        for (byte[] block = sheet.readNBytes(BLOCK); block.length > 0; block = sheet.readNBytes(BLOCK)) {
            text = text.substring(Math.max(0, text.length() - LONGEST_TAG)) + new String(block, ISO_8859_1);
            if (text.contains("mergeCell")) {
                RANGE.matcher(text)
                        .results()
                        .forEach(range -> lastRows.computeIfAbsent(
                                        Long.parseLong(range.group(2)), row -> new HashMap<>())
                                .put(SheetRows.column(range.group(1)), Long.parseLong(range.group(3))));
            }
        }
    }

    /** Takes the rows in order, and fills each in place. A row with nothing of its own stays empty. */
    void fill(Row row) {
        if (lastRows.isEmpty() || row.isEmpty()) {
            return;
        }
        openByColumn.values().removeIf(open -> open.lastRow < row.number());
        openByColumn.forEach((column, open) -> copy(open.top, row, column));
        lastRows.getOrDefault(row.number(), Map.of()).forEach((column, lastRow) -> {
            if (column < row.cells().size()) {
                openByColumn.put(column, new Open(row, lastRow));
            }
        });
    }

    private static void copy(Row top, Row row, int column) {
        while (row.cells().size() <= column) {
            row.cells().add("");
        }
        row.cells().set(column, top.cell(column));
        if (top.numeric().contains(column)) {
            row.numeric().add(column);
        } else if (top.errors().contains(column)) {
            row.errors().add(column);
        }
    }
}
