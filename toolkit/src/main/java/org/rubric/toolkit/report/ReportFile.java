package org.rubric.toolkit.report;

import java.nio.file.Path;
import java.util.Locale;
import org.rubric.model.value.InvalidValueException;

/** A report that is to be written, as a page or a workbook. */
public final class ReportFile {
    private final OutputFile file;
    private final boolean isWorkbook;

    /** Refuses, before any work is done, a path that cannot take a report. */
    public ReportFile(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        this.isWorkbook = name.endsWith(".xlsx");
        if (!isWorkbook && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new InvalidValueException(
                    "the report " + path + " cannot be written: its name must end in .html or .xlsx");
        }
        this.file = new OutputFile(path, "the report");
    }

    /** Whether a file that lies among the data is only this report, from an earlier run. */
    public boolean isEarlier(Path other) {
        return file.is(other) && (!isWorkbook || ExcelReport.isOwn(other));
    }

    /** Refuses to take the place of a file that the command reads. */
    public void requireApartFrom(Path input) {
        file.requireApartFrom(input);
    }

    public void write(Document contents) {
        contents.inputs().forEach(input -> file.requireApartFrom(Path.of(input.path())));
        file.write(isWorkbook ? new ExcelReport(contents)::write : out -> HtmlReport.write(contents, out));
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
