package org.rubric.toolkit.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.model.value.Kind;
import org.rubric.read.UnreadableFileException;

class WorkbookFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            41670      | dd/mm/yyyy        | 2014-01-31
            41670      | [$-409]d\\-mmm\\-yy | 2014-01-31
            41670      | m/d/yy h:mm       | 2014-01-31T00:00:00
            41670.5625 | yyyy-mm-dd        | 2014-01-31T13:30:00
            41640      | mmm-yy            | 2014-01
            41670      | mmm-yy            | 2014-01-31
            0.5625     | h:mm AM/PM        | 13:30:00
            7          | 000               | 007
            1007       | 00-000            | 01-007
            1.234      | General           | 1.234
            0.30000000000000004 | 0.0      | 0.3
            12         | 0 "days"          | 12
            12         | [Red]0.00E+00     | 12
            """)
    void readsANumberByItsFormat(double number, String format, String text) throws IOException {
        Path file = write(book -> {
            Worksheet sheet = headed(book, "Data");
            sheet.value(1, 0, number);
            sheet.style(1, 0).format(format).set();
        });
        assertThat(rows(file)).extracting(Row::cells).containsExactly(List.of(text, ""));
    }

    @Test
    void findsTheSheetAndTheHeader() throws IOException {
        Path file = write(book -> {
            book.newWorksheet("Read me").value(0, 0, "Exported in May");
            headed(book, "Old").setVisibilityState(VisibilityState.HIDDEN);
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 0, "Listing");
            sheet.value(3, 1, " a ");
            sheet.value(3, 2, "b");
            sheet.value(5, 1, true);
            sheet.formula(5, 2, "1+1");
            sheet.value(5, 7, "a note in the margin");
        });
        assertThat(rows(file))
                .extracting(Row::number, Row::cells)
                .containsExactly(tuple(6L, List.of("", "true", "=1+1")));
    }

    @Test
    void tellsANumberFromTextThatLooksLikeIt() throws IOException {
        Path file = write(book -> {
            Worksheet sheet = headed(book, "Data");
            sheet.value(1, 0, 1.234);
            sheet.value(1, 1, "1.234");
            sheet.value(2, 1, "2,5");
        });
        try (TableFile table = TableFile.open(file, "A"::equals)) {
            Row row = table.next();
            assertThat(table.cell(row, 0, Kind.NUMBER)).isEqualTo("1.234");
            assertThat(table.cell(row, 1, Kind.NUMBER)).isEqualTo("1234");
        }
    }

    @Test
    void refusesTwoSheetsThatFitAlike() throws IOException {
        Path file = write(book -> List.of("May", "June").forEach(name -> headed(book, name)));
        assertRefused(file, "May and June");
    }

    @Test
    void saysWhyAFileCannotBeRead() throws IOException {
        Path file = write(book -> headed(book, "Data"));
        byte[] whole = Files.readAllBytes(file);
        assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length / 2)), "damaged or cut short");
        assertRefused(Files.writeString(file, "A,B\n"), "not an Excel workbook");
        assertRefused(Files.writeString(file, ""), "is empty");
        assertRefused(Files.write(file, compound("Workbook")), "old .xls");
        assertRefused(Files.write(file, compound("EncryptedPackage")), "password");
    }

    @Test
    void refusesASheetThatIsCutShort() throws IOException {
        Path file = write(book -> headed(book, "Data").value(1, 0, 1));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            String xml = Files.readString(sheet);
            Files.writeString(sheet, xml.substring(0, xml.indexOf("</row>") + "</row>".length()));
        }
        assertRefused(file, "in the sheet Data");
    }

    @ParameterizedTest
    @CsvSource({"0, ''", "1, =T(1)"})
    void tellsAFormulaThatGaveEmptyTextFromOneThatWasNeverCalculated(int uncalculated, String cell) throws IOException {
        Path file = write(book -> headed(book, "Data"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(sheet, Files.readString(sheet).replace("</sheetData>", """
                    <row r="2"><c r="A2" t="str"><f>T(1)</f><v/></c><c r="B2"><f>1+1</f><v>2</v></c></row>
                    </sheetData>"""));
            Path settings = zip.getPath("xl/workbook.xml");
            Files.writeString(
                    settings,
                    Files.readString(settings)
                            .replace("</workbook>", "<calcPr fullCalcOnLoad=\"" + uncalculated + "\"/></workbook>"));
        }
        assertThat(rows(file)).extracting(Row::cells).containsExactly(List.of(cell, "2"));
    }

    @Test
    void aDamagedWorkbookGivesOnlyClearErrors() throws IOException {
        Path file = write(book -> headed(book, "Data").value(1, 0, "text"));
        Damage.assertOnlyClearErrors(file, Files.readAllBytes(file));
    }

    @Test
    void readsAWorkbookWithNoStyles() throws IOException {
        Path file = write(book -> headed(book, "Data").value(1, 0, 1.5));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.delete(zip.getPath("xl/styles.xml"));
        }
        assertThat(rows(file)).extracting(Row::cells).containsExactly(List.of("1.5", ""));
    }

    @Test
    void fillsAMergedCellDownToItsLastRowOnly() throws IOException {
        Path file = write(book -> {
            Worksheet sheet = headed(book, "Data");
            sheet.value(1, 0, 7);
            sheet.range(1, 0, 2, 0).merge();
            IntStream.of(1, 2, 3).forEach(row -> sheet.value(row, 1, "b"));
        });
        assertThat(ReadTable.of(file).rows()).containsExactly("7,b", "7,b", ",b");
    }

    private static byte[] compound(String stream) {
        return ByteBuffer.allocate(2048)
                .putLong(0xD0CF11E0A1B11AE1L)
                .put(1024, stream.getBytes(StandardCharsets.UTF_16LE))
                .array();
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> rows(file))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContainingAll("table.xlsx", cause);
    }

    private static Worksheet headed(Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "A");
        sheet.value(0, 1, "B");
        return sheet;
    }

    private Path write(Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("table.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            content.accept(book);
        }
        return file;
    }

    private static List<Row> rows(Path file) {
        try (TableFile table = TableFile.open(file, heading -> heading.matches("(?i)a|b"))) {
            return Stream.iterate(table.next(), Objects::nonNull, row -> table.next())
                    .toList();
        }
    }
}
