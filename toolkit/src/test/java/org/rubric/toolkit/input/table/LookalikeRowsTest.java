package org.rubric.toolkit.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.model.study.Notation;
import org.rubric.model.value.Kind;

/** Rows and ids that would become subjects that the study does not have. */
class LookalikeRowsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unique Subject Identifier,Reported Term~1,a~2,b | further headings: row 2
            Char,Char~1,a~2,b                               | further headings: row 2
            --,----~1,a~2,b                                 | further headings: row 2
            1,a~Page 1 of 2,~ID,TERM~2,b                    | notes under the table: row 3
            1,a~2,b~CONFIDENTIAL,                           | notes under the table: row 4
            1,a~2,b~Gesamt,3~Mittelwert,1.5~SD,0.7          | totals: row 4 (Gesamt), row 5
            １,a~2,b                                        | in row 2 is "1"
            1,a~="2",="b"                                   | in row 3 is "2"
            """)
    void findsOnlyTheRealSubjects(String rows, String note) throws IOException {
        ReadTable table = ReadTable.of(write(rows));

        assertThat(table.rows()).containsExactly("1,a", "2,b");
        assertThat(table.notes()).anySatisfy(each -> assertThat(each).contains(note));
    }

    @Test
    void keepsSubjectsThatOnlyResembleALabel() throws IOException {
        ReadTable table = ReadTable.of(write("Subject 1,Text~Patient,a~Text,b"));

        assertThat(table.rows()).containsExactly("Subject 1,Text", "Patient,a", "Text,b");
        assertThat(table.notes()).isEmpty();
    }

    @Test
    void saysSoWhenARemarkBetweenRowsIsReadAsData() throws IOException {
        assertThat(ReadTable.of(write("1,a~Checked by the monitor,~2,b")).notes())
                .singleElement()
                .asString()
                .contains("read as data", "row 3");
    }

    @Test
    void dropsWhatCannotBeSeenFromAnId() throws IOException {
        assertThat(ReadTable.of(write("1\u00A0,a~\u200B1,b")).rows()).containsExactly("1,a", "1,b");
    }

    @Test
    void readsFullWidthDigitsInANumberAndKeepsThemInAText() throws IOException {
        Path file = write("1,７２．５");

        assertThat(ReadTable.of(file, Notation.UNSTATED, Kind.NUMBER).rows()).containsExactly("1,72.5");
        assertThat(ReadTable.of(file).rows()).containsExactly("1,７２．５");
    }

    @Test
    void refusesASpreadsheetErrorInAKeyOfACsvFile() throws IOException {
        try (TableFile table = TableFile.open(write("#N/A,a"), "ID"::equals)) {
            table.setSubjectColumn(0);

            assertThat(table.misfit(table.next())).contains("#N/A in place of its subject");
        }
    }

    private Path write(String rows) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), "ID,TERM\n" + rows.replace('~', '\n') + "\n");
    }
}
