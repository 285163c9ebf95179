package org.rubric.toolkit.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.model.study.Notation;
import org.rubric.model.value.Kind;

/** Tables that were laid out for people to read. In these tests a tilde separates rows. */
class TableLayoutsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID,AGE~1,40~TOTAL:,40                      | 1,40                | as totals: row 3 (TOTAL:)
            ID,AGE~1,40~~Grand Total,40~Mean,40        | 1,40                | as totals: row 4 (Grand Total), row 5 (Mean)
            ID,AGE~1,40~Subtotal,40~2,50               | 1,40~2,50           | as totals: row 3 (Subtotal)
            SITE,ID,AGE~a,1,40~Total,,40~b,2,50        | a,1,40~b,2,50       | as totals: row 3 (Total)
            ID,AGE~1,40~Total,44~2,50                  | 1,40~Total,44~2,50  | because more data follows: row 3 (Total)
            ID,TERM~1,Rash~Total,Cough                 | 1,Rash~Total,Cough  |
            ID,AGE~1,40~Mean,40~Max,40                 | 1,40                | row 3 (Mean), row 4 (Max)
            TERM,AGE~ALT,4~Bilirubin total,5~Average,6 | ALT,4~Bilirubin total,5~Average,6 |
            ID,AGE~1,40~Site 1 total,40~2,50           | 1,40~2,50           | as totals: row 3 (Site 1 total)
            ID,AGE~Al,40~Max,40                        | Al,40~Max,40        |
            ID,TERM~1,2024-01-01~Total,2024-01-02      | 1,2024-01-01~Total,2024-01-02 |
            ID,AGE~1,40~~Confidential~2024-03-03       | 1,40                | row 4 (Confidential), row 5
            ID,AGE~Total,40                            | Total,40            |
            TERM,ID,AGE~Direct,1,40~Total,1,40         | Direct,1,40~Total,1,40 |
            ID,AGE~1,40~(1 rows affected)              | 1,40                | notes under the table: row 3
            ID,AGE~1,40~* estimated,                   | 1,40                | notes under the table: row 3
            ID,AGE~1,40~~Exported by:,jdoe~Confidential data, | 1,40         | row 4 (Exported by:), row 5
            ID,AGE~1,40~~2,                            | 1,40~2,             |
            ID,AGE~Jo Lee,40~~Al Roe,                  | Jo Lee,40~Al Roe,   |
            ID,AGE~1,40~ID,AGE~2,50                    | 1,40~2,50           | further headings: row 3 (ID)
            StartDate,ID~Start Date,Your number~2024,1 | 2024,1              | further headings: row 2
            ID, TERM, AGE~1, "Rash, red", 40~2 , x , 50 | 1,Rash, red,40~2,x,50 |
            ID,TERM~1, Rash~2, Cough                   | 1,Rash~2,Cough      |
            ID,TERM~1, Rash~2,Cough                    | 1, Rash~2,Cough     |
            """)
    void tellsDataFromWhatIsAroundIt(String text, String rows, String note) throws IOException {
        ReadTable table = ReadTable.of(write(text));

        assertThat(String.join("~", table.rows())).isEqualTo(rows);
        if (note == null) {
            assertThat(table.notes()).isEmpty();
        } else {
            assertThat(table.notes()).singleElement().asString().contains(note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID,About you,~,AGE,TERM~1,40,x            | ID,AGE,TERM
            ID,AGE,Which?,~,Response,Cough,Fever~1,40,x,y | ID,AGE,Which? - Cough,Which? - Fever
            ID,AGE~,Open-Ended Response~1,40          | ID,AGE
            Listing,,~,ID,AGE~a,1,40                  | ,ID,AGE
            Subject,Visit 1,~ID,AGE,TERM~1,40,x       | ID,AGE,TERM
            """)
    void joinsAHeaderOfTwoRows(String text, String headings) throws IOException {
        ReadTable table = ReadTable.of(write(text));

        assertThat(String.join(",", table.headings())).isEqualTo(headings);
        assertThat(table.rows()).hasSize(1);
    }

    @Test
    void findsTheFooterOfALongTable() throws IOException {
        ReadTable table = ReadTable.of(write("ID,AGE~" + "1,40~".repeat(1500) + "ID,AGE~2,50~Total,60050~Page 1 of 1"));

        assertThat(table.rows()).hasSize(1501);
        assertThat(table.notes()).hasSize(3);
    }

    @Test
    void saysThatAHeaderHasTwoRowsAndCanBeOverruled() throws IOException {
        Path file = write("ID,TERM~,Response~1,x");
        Notation allRows = new Notation(null, null, null, null, List.of(), true);

        assertThat(ReadTable.of(file).notes()).singleElement().asString().contains("rows 1 and 2");
        assertThat(ReadTable.of(file, allRows, Kind.TEXT).rows()).containsExactly(",Response", "1,x");
    }

    @Test
    void keepsAFirstRowThatLacksItsSubject() throws IOException {
        assertThat(ReadTable.of(write("ID,AGE,TERM~,40,Rash~2,50,x")).rows()).containsExactly(",40,Rash", "2,50,x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NUMBER  | A,B~.,NA~._,5        |            | ,~,5
            TEXT    | A,B~.,NA             |            | .,NA
            UNKNOWN | A,B~NA,NA~5,EU       |            | ,NA~5,EU
            TEXT    | A,B~-99.0,ND~99,-990 | -99 ND     | ,~99,-990
            NUMBER  | A,B~999,999          | b=999      | 999,
            """)
    void readsMissingValuesAsBlank(Kind kind, String text, String codes, String rows) throws IOException {
        Notation stated =
                new Notation(null, null, null, null, codes == null ? List.of() : List.of(codes.split(" ")), false);

        assertThat(String.join("~", ReadTable.of(write(text), stated, kind).rows()))
                .isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2021-03-09T15~2021-03--T15:45~2021-03-09T-:45 | 2021-03-09T15:UN~2021-03-UNT15:45~2021-03-09TUN:45
            01/02/49~13/02/50                             | 2049-02-01~1950-02-13
            18AUG22:13:30~Aug 18 22~Aug 2022              | 2022-08-18T13:30~2022-08-18~2022-08-UN
            """)
    void readsShortenedDates(String cells, String rows) throws IOException {
        Notation stated = new Notation(null, null, null, 1950, List.of(), false);

        assertThat(String.join(
                        "~",
                        ReadTable.of(write("WHEN~" + cells), stated, Kind.DATETIME)
                                .rows()))
                .isEqualTo(rows);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text.replace('~', '\n') + "\n");
    }
}
