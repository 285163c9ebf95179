package org.rubric.syntax;

import java.util.LinkedHashMap;
import java.util.Map;

/** A range of a source, in UTF-16 offsets; the end is excluded. */
public record Span(SourceText source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    /** From the start of this span to the end of a later one in the same source. */
    public Span to(Span last) {
        return new Span(source, start, Math.max(end, last.end));
    }

    /** Whether another span of the same source lies within this one. */
    public boolean contains(Span other) {
        return source.equals(other.source) && start <= other.start && other.end <= end;
    }

    /** The same span in the file that the source was taken from. */
    public Span inFile() {
        return source.inFile(start, end);
    }

    /** Whether it is in a cell of a design workbook, where advice must use the workbook's words. */
    public boolean isInWorkbook() {
        return source.cell() != null;
    }

    /** The line in the file, from 1. */
    public int line() {
        Span inFile = inFile();
        return inFile.source.lineAt(inFile.start);
    }

    /** The column in the file, in code points from 1. */
    public int column() {
        Span inFile = inFile();
        return inFile.source.text().codePointCount(inFile.source.line(line()).start, inFile.start) + 1;
    }

    /** As {@code study.yaml:12:5}, or {@code design.xlsx, sheet Rules, row 12, column Action}. */
    public String place() {
        return source.name() + (source.cell() == null ? ":" + line() + ":" + column() : ", " + source.cell());
    }

    /** The fields by which a record names this place. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("file", source.name());
        Cell cell = source.cell();
        if (cell != null) {
            fields.put("sheet", cell.sheet());
            fields.put("row", (long) cell.row());
        }
        fields.put("line", (long) line());
        fields.put("column", (long) column());
        return fields;
    }
}
