package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;

/** SAS and Dataset-JSON files. */
class DatasetsTest {
    private static final Path PUBLIC_SAMPLES = Path.of("../../shared/data/datasets");

    private static final String COLUMNS = """
            "columns": [{"itemOID": "IT.ID", "name": "ID", "dataType": "string"}, {"itemOID": "IT.N", "name": "N", "dataType": "decimal"}]""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"dm.xpt, dm.json, 18", "dm.ndjson, dm.json, 18", "ae.xpt, ae.json, 74"})
    void publishedFormatsOfOneDatasetAgree(String one, String other, int rows) {
        ReadTable table = ReadTable.of(sample(one));

        assertThat(table).isEqualTo(ReadTable.of(sample(other)));
        assertThat(table.rows()).hasSize(rows);
    }

    @Test
    void readsTheDatesAndMissingValuesOfPublishedSasDatasets() {
        assertThat(ReadTable.of(sample("datetime.sas7bdat")).rows().get(0))
                .isEqualTo("2015-02-02T14:42:12,2015-02-02,2015-02-02,2015-02-02,14:42:12");
        assertThat(ReadTable.of(sample("tagged-na.sas7bdat")).rows()).containsExactly("1", "2", "3", "4", "5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                     | 4110000000000000 | 1
                     | C276A00000000000 | -118.625
                     | 401999999999999A | 0.1
                     | 422C00           | 44
                     | 0000000000000000 | 0
                     | 2E00000000000000 | ''
                     | 4100000000000000 | ''
                     | 5F00000000000000 | ''
            DATE     | 444E990000000000 | 2015-02-02
            YYMMDD10 | C110000000000000 | 1959-12-31
            E8601DT  | 4515181000000000 | 1960-01-02T00:00:01
            TIME     | 44CEC40000000000 | 14:42:12
            TIME     | 4515181000000000 | 86401
            Z        | 4170000000000000 | 007
            """)
    void readsTheNumbersOfATransportFile(String format, String bytes, String text) throws IOException {
        assertThat(read("t.xpt", transport(false, requireNonNullElse(format, ""), bytes, "a"))
                        .rows())
                .containsExactly("a," + text);
    }

    @Test
    void readsTheLongNamesOfVersion8AndGuessesTheEncoding() throws IOException {
        ReadTable table = read("t.xpt", transport(true, "", "4110000000000000", "Zoë", "b"));

        assertThat(table.headings()).containsExactly("ID_WITH_A_LONG_NAME", "N_WITH_A_LONG_NAME");
        assertThat(table.rows()).containsExactly("Zoë,1", "b,1");
    }

    @Test
    void readsUtf8ThatSasCutInsideACharacter() throws IOException {
        String whole = new String("头痛".getBytes(UTF_8), ISO_8859_1);

        assertThat(read("t.xpt", transport(false, "", "4110000000000000", whole, whole.substring(0, 5)))
                        .rows())
                .containsExactly("头痛,1", "头\uFFFD,1");
    }

    @Test
    void refusesATransportFileWithTwoDatasets() {
        String one = new String(transport(false, "", "4110000000000000", "a"), ISO_8859_1);

        assertThatThrownBy(() -> read("t.xpt", (one + one.substring(240)).getBytes(ISO_8859_1)))
                .hasMessageContaining("more than one dataset");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"datasetJSONVersion\": \"1.1.0\", \"records\": 2, @, \"rows\": [[\"a\", \"1,234.5\"], [\"b\", null]]}",
                "\uFEFF{\"rows\": [[\"a\", 1.2345e3], [\"b\", null]], \"sourceSystem\": {\"rows\": []}, @, \"records\": 2}",
                "{@}\r\n[\"a\", 1234.5]\r\n\r\n[\"b\", \"\"]"
            })
    void readsDatasetJsonHoweverItIsLaidOut(String json) throws IOException {
        Path file = Files.writeString(folder.resolve("t.json"), json.replace("@", COLUMNS));

        assertThat(new DataFile(file, false).type()).isEqualTo(FileType.TABLE);
        assertThat(ReadTable.of(file).rows()).containsExactly("a,1234.5", "b,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"records": 2, @} ["a", 1]        | says that it has 2 records, but it has 1
            {@, "rows": [["a"]]}              | row 1: the row has 1 value for 2 columns
            {@, "rows": [["a", 1, 2]]}        | row 1: the row has more values than the 2 columns
            {@, "rows": [["a", [1]]]}         | row 1: the value of N is a list or an object
            {@, "rows": [["a", 1], {"N": 1}]} | row 2: a row must be a list
            {@} ["a", 1] {@}                  | row 2: a row must be a list
            {@, "rows": [["a", 1]             | damaged or cut short
            {"datasetJSONVersion": "1.0.0", "clinicalData": {}} | is Dataset-JSON 1.0
            {"name": "A survey", "columns": 2} | is not CDISC Dataset-JSON
            """)
    void saysWhatIsWrongWithDatasetJson(String json, String message) {
        assertThatThrownBy(() -> read("t.json", json.replace("@", COLUMNS).getBytes(UTF_8)))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContainingAll("t.json", message);
    }

    @Test
    void aDamagedTransportFileGivesOnlyClearErrors() throws IOException {
        Damage.assertOnlyClearErrors(
                folder.resolve("t.xpt"), transport(true, "DATE", "444E990000000000", "a", "b", "c"));
    }

    @Test
    void damagedDatasetJsonGivesOnlyClearErrors() throws IOException {
        String json = "{\"records\": 2, " + COLUMNS + ", \"rows\": [[\"a\", 1.5e2], [\"b\", \"2.5\"]]}";
        Damage.assertOnlyClearErrors(folder.resolve("t.json"), json.getBytes(UTF_8));
    }

    @Test
    void aDamagedSasDatasetGivesOnlyClearErrors() throws IOException {
        Damage.assertOnlyClearErrors(folder.resolve("t.sas7bdat"), Files.readAllBytes(sample("datetime.sas7bdat")));
    }

    /**
     * The file is made up. ReadStat compressed its rows as COMPRESS=CHAR does, and the stated size of the
     * column names was then raised to cover them all, as Parso needs.
     */
    @Test
    void readsACompressedSasDataset() throws IOException {
        Path file = Path.of("src/test/resources/datasets/compressed.sas7bdat");

        assertThat(ReadTable.of(file).rows())
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 120)
                        .mapToObj(i -> "S" + i + "," + (i % 10 == 0 ? "" : i + ".5") + "," + "x".repeat(i) + "é,"
                                + LocalDate.of(2015, 2, 2).plusDays(i))
                        .toList());
        Damage.assertOnlyClearErrors(folder.resolve("t.sas7bdat"), Files.readAllBytes(file));
    }

    private static Path sample(String name) {
        assumeTrue(Files.isDirectory(PUBLIC_SAMPLES), "the published samples are not here");
        return PUBLIC_SAMPLES.resolve(name);
    }

    private ReadTable read(String name, byte[] bytes) throws IOException {
        return ReadTable.of(Files.write(folder.resolve(name), bytes));
    }

    /** A transport file with a row for each id, all with the same number, which is given in hexadecimal. */
    private static byte[] transport(boolean isVersion8, String format, String number, String... ids) {
        String value = new String(HexFormat.of().parseHex(number), ISO_8859_1);
        String text = header(isVersion8 ? "LIBV8" : "LIBRARY", "")
                + " ".repeat(160)
                + header(isVersion8 ? "MEMBV8" : "MEMBER", "000000000000000001600000000140")
                + header(isVersion8 ? "DSCPTV8" : "DSCRPTR", "")
                + " ".repeat(160)
                + header(isVersion8 ? "NAMSTV8" : "NAMESTR", "0000000002")
                + records(description(2, 30, "ID", "") + description(1, value.length(), "N", format))
                + (isVersion8 ? header("LABELV8", "1") + records("a long label") : "")
                + header(isVersion8 ? "OBSV8" : "OBS", "")
                + records(
                        Stream.of(ids).map(id -> "%-30s".formatted(id) + value).collect(Collectors.joining()));
        return text.getBytes(ISO_8859_1);
    }

    private static String header(String kind, String numbers) {
        return records("HEADER RECORD*******%-8sHEADER RECORD!!!!!!!%s"
                .formatted(kind, numbers + "0".repeat(30 - numbers.length())));
    }

    private static String description(int type, int length, String name, String format) {
        return "\0%c\0\0\0%c\0\0%-48s%-8s\0\3%-22s%-52s"
                .formatted(type, length, name, format, "", name + "_WITH_A_LONG_NAME");
    }

    private static String records(String text) {
        return text + " ".repeat(Math.floorMod(-text.length(), 80));
    }
}
