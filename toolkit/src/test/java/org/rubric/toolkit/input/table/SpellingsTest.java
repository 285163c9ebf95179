package org.rubric.toolkit.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.model.study.Notation;
import org.rubric.model.value.Kind;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;

class SpellingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATE     | 31.01.2014               | 2014-01-31
            DATE     | 31JAN2014                | 2014-01-31
            DATE     | 1-Jan-2014               | 2014-01-01
            DATE     | 01/31/2014               | 2014-01-31
            DATE     | 01-31-2014               | 2014-01-31
            DATE     | 5/5/2014                 | 2014-05-05
            DATE     | January 31, 2014         | 2014-01-31
            DATE     | 3 April 2014             | 2014-04-03
            DATE     | 2014.1.31                | 2014-01-31
            DATE     | 20140131                 | 2014-01-31
            DATE     | 2014-01-31 00:00:00      | 2014-01-31
            DATE     | 01/2014                  | 2014-01-UN
            DATE     | Jan-2014                 | 2014-01-UN
            DATE     | UN-UNK-2014              | 2014-UN-UN
            DATETIME | 23-Sep-2024 UNK:UNK      | 2024-09-23TUN:UN
            DATE     | 2014                     | 2014
            DATE     | 31.02.2014               | 31.02.2014
            DATETIME | 1/31/2014 12:05 AM       | 2014-01-31T00:05
            DATETIME | 31JAN2014:13:30:00       | 2014-01-31T13:30:00
            DATETIME | 2014-01-31T13:30+01:00   | 2014-01-31T13:30+01:00
            TIME     | 1:30 pm                  | 13:30
            TIME     | 13:30 PM                 | 13:30 PM
            NUMBER   | 71,5                     | 71.5
            NUMBER   | 0,125                    | 0.125
            NUMBER   | -1.234,5                 | -1234.5
            NUMBER   | 1,234,567                | 1234567
            NUMBER   | 1 234,5                  | 1234.5
            NUMBER   | 1,5E-3                   | 0.0015
            NUMBER   | 1.234                    | 1.234
            NUMBER   | 1,2,3                    | 1,2,3
            BOOLEAN  | WAHR                     | true
            BOOLEAN  | F                        | false
            BOOLEAN  | maybe                    | maybe
            TEXT     | 31.01.2014               | 31.01.2014
            UNKNOWN  | 31.01.2014               | 2014-01-31
            UNKNOWN  | 71,5                     | 71.5
            UNKNOWN  | 007                      | 007
            UNKNOWN  | 1E5                      | 1E5
            UNKNOWN  | 01-2014                  | 01-2014
            """)
    void spellsACellAsACleanFileWould(Kind kind, String cell, String standard) throws IOException {
        assertThat(column("A\tB\n" + cell + "\tx\n", kind, Notation.UNSTATED)).containsExactly(standard);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATE   | A;B~01/02/2014;~2013;~13/02/2014;        | 2014-02-01
            DATE   | A;B~01/02/2014;13/02/2014~02/13/2014;    | 2014-01-02
            DATE   | A;B~01/02/2014;~;02/13/2014              | 2014-01-02
            DATE   | A;B~UN.02.2014;~13.02.2014;              | 2014-02-UN
            NUMBER | A;B~1,234;~2,5;                          | 1.234
            NUMBER | A;B~1,234;2,5~2.5;                       | 1234
            NUMBER | A;B~1.234;~;2,5                          | 1234
            NUMBER | A;B~1.234;~;2.5                          | 1.234
            NUMBER | A,B~"1,234",~"2,5",                      | 1.234
            NUMBER | A,B~1.234,"1,2"~,2.5                     | 1.234
            """)
    void settlesTwoMeaningsByTheColumnAndThenByTheFile(Kind kind, String text, String first) throws IOException {
        assertThat(column(text, kind, Notation.UNSTATED)).first().isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATE   | A;B~01/02/2014;2014-01-31                     | 2014-02-01 or 2014-01-02 | --date-order dmy
            DATE   | A;B~01/02/2014;~13/02/2014;~02/13/2014;       | 2014-02-01 or 2014-01-02 | --date-order dmy
            DATE   | A;B;C~01/02/2014;13/02/2014;02/13/2014        | 2014-02-01 or 2014-01-02 | date_order:
            NUMBER | A,B~"1,234",7                                 | 1234 or 1.234            | --decimal-mark point
            NUMBER | A;B~1.234;7                                   | 1.234 or 1234            | --decimal-mark point
            NUMBER | A,B~1.234,"1,2"                               | 1.234 or 1234            | decimal_mark:
            NUMBER | A,B~"1,234","1,2"                             | 1234 or 1.234            | decimal_mark:
            """)
    void neverGuesses(Kind kind, String text, String meanings, String option) {
        assertThatThrownBy(() -> column(text, kind, Notation.UNSTATED))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContainingAll("table.csv, row 2, column A", meanings, option);
    }

    @Test
    void leavesACellThatContradictsWhatIsStated() throws IOException {
        Notation stated =
                new Notation(Notation.DateOrder.DMY, Notation.DecimalMark.COMMA, null, null, List.of(), false);
        assertThat(column("A;B~01/02/2014;~02/13/2014;", Kind.DATE, stated))
                .containsExactly("2014-02-01", "02/13/2014");
        assertThat(column("A;B~1.234;~1,234;", Kind.NUMBER, stated)).containsExactly("1234", "1.234");
    }

    @Test
    void looksToTheEndOfALongFile() throws IOException {
        assertThat(column(
                        "sep=;~Title~A;B~" + "01/02/2014;x~".repeat(30_000) + "13/02/2014;x",
                        Kind.DATE,
                        Notation.UNSTATED))
                .hasSize(30_001)
                .containsOnly("2014-02-01", "2014-02-13");
    }

    @Test
    void takesOtherSpellingsOnlyForChoicesThatAreYesAndNo() {
        assertThat(YesNo.code("TRUE", Map.of("Y", "Yes", "N", "No"))).isEqualTo("Y");
        assertThat(YesNo.code("0", Map.of("Y", "Yes", "N", "No"))).isEqualTo("N");
        assertThat(YesNo.code("no", Map.of("1", "Yes", "2", "No"))).isEqualTo("2");
        assertThat(YesNo.code("0", Map.of("1", "Yes", "2", "No"))).isEqualTo("0");
        assertThat(YesNo.code("no", Map.of("N", "Normal", "A", "Abnormal"))).isEqualTo("no");
    }

    private List<String> column(String text, Kind kind, Notation stated) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), text.replace('~', '\n'));
        try (TableFile table = TableFile.open(new DataFile(file, true).with(stated), "A"::equals, note -> {})) {
            return Stream.iterate(table.next(), Objects::nonNull, row -> table.next())
                    .map(row -> table.cell(row, 0, kind))
                    .toList();
        }
    }
}
