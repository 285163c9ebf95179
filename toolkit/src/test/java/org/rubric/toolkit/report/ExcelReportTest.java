package org.rubric.toolkit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.toolkit.input.table.WorkbookFile;

class ExcelReportTest {
    @TempDir
    Path folder;

    @Test
    void goesOnToANewSheetAtTheRowLimit() throws IOException {
        Path file = write(3, 1L, 2L, 3L, 4L, 5L);
        try (WorkbookFile book = WorkbookFile.open(file)) {
            assertThat(book.visibleSheets()).containsExactly("Findings", "Findings 2", "Findings 3");
        }
        assertThat(values(file, "Findings 2")).containsExactly("Value", "3", "4");
        assertThat(values(file, "Findings 3")).containsExactly("Value", "5");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")))
                    .asString(UTF_8)
                    .contains("state=\"frozen\"", "<autoFilter ref=\"A1:A3\"");
        }
    }

    @Test
    void writesOnlyWhatACellCanHold() throws IOException {
        assertThat(values(
                        write(10, "x".repeat(40_000), "a\0b", LocalDate.of(1850, 1, 1), LocalTime.of(13, 30)),
                        "Findings"))
                .containsExactly("Value", "x".repeat(32_764) + "...", "ab", "1850-01-01", "13:30:00");
    }

    private Path write(int rowsInSheet, Object... values) throws IOException {
        LongList list = new LongList(
                "Findings", values.length, List.of(new LongList.Column("Value", 20, row -> values[row])), List.of());
        Path file = folder.resolve("report.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            Workbook workbook = new Workbook(out, "test", null);
            ExcelReport.list(workbook, list, rowsInSheet);
            workbook.finish();
        }
        return file;
    }

    private static List<String> values(Path file, String sheet) {
        try (WorkbookFile book = WorkbookFile.open(file)) {
            return Stream.generate(book.rows(sheet))
                    .takeWhile(Objects::nonNull)
                    .map(row -> row.cell(0))
                    .toList();
        }
    }
}
