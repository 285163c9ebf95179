package org.rubric.toolkit.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;

/** The sheet of a workbook that holds the table: the visible one with the most known headings. */
final class SheetGrid implements Grid {
    private final DataFile file;
    private String sheet = "";
    private @Nullable Header header;
    private @Nullable WorkbookFile opened;

    SheetGrid(DataFile file, Predicate<String> isKnown) {
        this.file = file;
        WorkbookFile workbook = WorkbookFile.open(file);
        try {
            choose(workbook, isKnown);
        } catch (UnreadableFileException e) {
            workbook.close();
            throw e;
        }
        this.opened = workbook;
    }

    private void choose(WorkbookFile workbook, Predicate<String> isKnown) {
        String rival = null;
        for (String name : workbook.visibleSheets()) {
            Supplier<@Nullable Row> rows = workbook.rows(name);
            List<Row> first = new ArrayList<>();
            for (Row row = rows.get(); row != null && first.size() < Header.ROWS_SEARCHED; row = rows.get()) {
                first.add(row);
            }
            Header found = Header.find(first, isKnown, file.notation());
            if (sheet.isEmpty() || (found != null && (header == null || found.known() > header.known()))) {
                rival = found != null && header != null && isClose(header, found) ? sheet : null;
                header = found;
                sheet = name;
            } else if (found != null && header != null && isClose(found, header)) {
                rival = name;
            }
        }
        if (sheet.isEmpty()) {
            throw new UnreadableFileException(file.path() + " has no visible sheet");
        } else if (rival != null) {
            throw new UnreadableFileException(file.path() + ": the sheets " + sheet + " and " + rival
                    + " could both be the table; hide or remove the one that is not, or put their rows on one sheet");
        }
    }

    @Override
    public @Nullable Header header() {
        return header;
    }

    @Override
    public Rows rows() {
        WorkbookFile workbook = opened == null ? WorkbookFile.open(file) : opened;
        opened = null;
        Supplier<@Nullable Row> rows = workbook.rows(sheet);
        return new Rows() {
            private @Nullable MergedCells merged;

            @Override
            public @Nullable Row next() {
                if (merged == null) {
                    merged = workbook.mergedCells(sheet);
                }
                Row row = rows.get();
                if (row != null) {
                    merged.fill(row);
                }
                return row;
            }

            @Override
            public void close() {
                workbook.close();
            }
        };
    }

    @Override
    public boolean isFreeForm() {
        return true;
    }

    /** Two sheets with nearly the same known headings are both tables, and neither may be dropped in silence. */
    private static boolean isClose(Header lesser, Header best) {
        return lesser.known() > 0 && lesser.known() * 4 >= best.known() * 3;
    }
}
