package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.read.UnreadableFileException;

class TableFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,NOTE\n1,\"a,b;c\"\n2,é\n",
                "ID,NOTE\r\n1,\"a,b;c\"\r\n2,é",
                "ID,NOTE\r1,\"a,b;c\"\r2,é\r",
                "\"ID\";\"NOTE\"\n1;\"a,b;c\"\n2;é\n",
                "ID\tNOTE\n1\ta,b;c\n2\té\n",
                "sep=:\r\nID:NOTE\n1:a,b;c\n2:é\n",
                "\uFEFF id , Note \n1,\"a,b;c\"\n\n,\n2,é\n \n",
                "Export of 1 May, by site\nID\n\nID;NOTE\n1;\"a,b;c\"\n2;é\n",
                "Listing,\n,\nID,NOTE\n1,\"a,b;c\"\n2,é\n",
                "ID,NOTE\u00A0\n1,\"a,b;c\",\n2,é,\n"
            })
    void readsATableHoweverItWasSaved(String text) throws IOException {
        assertThat(rows(text, UTF_8)).extracting(Row::cells).containsExactly(List.of("1", "a,b;c"), List.of("2", "é"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void readsOtherEncodings(String charset) throws IOException {
        assertThat(rows("ID,NOTE\n1,é€\n", Charset.forName(charset)))
                .extracting(Row::cells)
                .containsExactly(List.of("1", "é€"));
    }

    @Test
    void refusesUtf8WithAStrayByte() {
        String bytes = new String("ID,NOTE\n1,Müller é\n".getBytes(UTF_8), StandardCharsets.ISO_8859_1) + "2,ë\n";
        assertThatThrownBy(() -> rows(bytes, StandardCharsets.ISO_8859_1)).hasMessageContaining("line 3 has bytes");
    }

    @Test
    void numbersRowsAsASpreadsheetDoes() throws IOException {
        assertThat(rows("sep=,\nTitle\nID,NOTE\n1,\"two\nlines\"\n\n2,x\n", UTF_8))
                .extracting(Row::number)
                .containsExactly(3L, 5L);
    }

    @Test
    void readsPastThePartThatIsSearchedForTheHeader() throws IOException {
        assertThat(rows("ID,NOTE\n" + "1,\"a,\nb\"\n".repeat(40_000), UTF_8))
                .hasSize(40_000)
                .allMatch(row -> row.cell(1).equals("a,\nb"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,NOTE\n1,a\n2,\"open\n3,c\n",
                "ID,NOTE\n1,a\n2,\"open",
                "ID,NOTE\n1,a\n2,\"open\n3,\"c\"\n",
                "ID,NOTE\n1,a\n\"\n"
            })
    void refusesAQuoteThatIsNotClosed(String text) {
        assertThatThrownBy(() -> rows(text, UTF_8))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContainingAll("table.csv, row 3", "quote");
    }

    @Test
    void saysWhatIsTooLarge() {
        assertThatThrownBy(() -> rows("ID,NOTE\n1,a\n" + "b,".repeat(20_000), UTF_8))
                .hasMessageEndingWith("table.csv, row 3: this row has more than 16,384 cells");
        assertThatThrownBy(() -> rows("ID,NOTE\n1,a\n2," + "b".repeat(17_000_000), UTF_8))
                .hasMessageContaining("table.csv, row 3: a cell has more than 16 million characters");
    }

    @Test
    void doesNotBlameTheFileForALackOfMemory() {
        Reader text = new StringReader("") {
            @Override
            public int read(char[] buffer, int offset, int length) {
                throw new OutOfMemoryError();
            }
        };
        try (Rows rows = new CsvRows(Path.of("table.csv"), text, ',', false)) {
            assertThatThrownBy(rows::next).isInstanceOf(OutOfMemoryError.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n \n"})
    void refusesAFileWithNoHeader(String text) {
        assertThatThrownBy(() -> rows(text, UTF_8))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining("is empty");
    }

    private List<Row> rows(String text, Charset charset) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), text, charset);
        try (TableFile table = TableFile.open(file, heading -> heading.matches("(?i)id|note"))) {
            assertThat(table.column("NOTE")).isEqualTo(1);
            return Stream.iterate(table.next(), Objects::nonNull, row -> table.next())
                    .toList();
        }
    }
}
