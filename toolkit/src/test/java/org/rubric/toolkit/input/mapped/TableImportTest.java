package org.rubric.toolkit.input.mapped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.study.Study;
import org.rubric.model.value.Blank;
import org.rubric.read.StudyReader;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.rules.study.StudyData;

class TableImportTest {
    private static final String DESIGN = """
            study: S
            sites: {oslo: {timezone: Europe/Oslo}}
            schedule:
              Start: {events: {Screen: {label: First visit, forms: [DM, VS]}, Log: {forms: [AE, LAB]}}}
              Cycle: {repeating: true, events: {Day1: {forms: [VS]}}}
            units: {weight: {standard: kg, conversions: {lb: $value__v / 2.205}}}
            forms:
              DM: {groups: {DM: {items: {AGE: {type: number}, WEIGHT: {type: unit, unit: weight}}}}}
              VS:
                groups:
                  HEAD: {items: {ARM: {type: text}, NOTE: {type: text}}}
                  BP: {repeating: true, items: {SYS: {type: number}, NOTE: {type: text}}}
              AE: {repeating: true, groups: {AE: {items: {TERM: {type: text}, AT: {type: datetime}}}}}
              LAB: {repeating: true, groups: {TEST: {repeating: true, items: {RESULT: {type: number}}}}}
            tables:
              ae.csv: {form: AE, subject: ID}
              dm.csv: {form: DM, subject: ID, site: SITE}
              extra.csv: {form: DM, subject: ID}
              vs.csv: {form: VS, subject: ID, event: VISIT, event_group_sequence: CYCLE, event_date: DATE, group_sequence: N}
              uncycled.csv: {form: VS, subject: ID, event: VISIT}
              lab.csv: {form: LAB, subject: ID}
            """;

    @TempDir
    Path folder;

    private final Study study = StudyReader.read(SourceText.of("study.yaml", DESIGN), new Diagnostics());
    private final Map<String, Casebook> casebooks = new LinkedHashMap<>();
    private final List<Map<String, Object>> faults = new ArrayList<>();

    @Test
    void placesRowsByEventAndSequence() throws IOException {
        read("vs.csv", """
                id,visit,cycle,date,n,arm,sys,bp.note,other,form_status__v
                007,FIRST VISIT,,2024-01-05,2,left,120,,x,
                007,screen,,2024-01-05,1.0,,118,calm,x,
                007,Day1,3,,1,right,130,,x,in_progress__v
                """);
        assertThat(faults).isEmpty();
        assertThat(value("007", "$Start.Screen.VS.BP[2].SYS")).isEqualTo(120L);
        assertThat(value("007", "$Start.Screen.VS.BP[1].NOTE")).isEqualTo("calm");
        assertThat(value("007", "$Start.Screen.VS.HEAD.ARM")).isEqualTo("left");
        assertThat(value("007", "$Start.Screen.event_date__v")).isEqualTo(LocalDate.of(2024, 1, 5));
        assertThat(value("007", "$Cycle[3].Day1.VS.form_status__v")).isEqualTo("in_progress__v");
    }

    @Test
    void numbersRowsInFileOrderAndKeepsTheOrderOfSubjects() throws IOException {
        read("dm.csv", "ID,SITE\nc,\nb,\n", "ae.csv", "ID,TERM\nb,Rash\na,Cough\nb,Rash\n");
        assertThat(casebooks.keySet()).containsExactly("b", "a", "c");
        assertThat(value("b", "$Start.Log.AE[2].AE.TERM"))
                .isEqualTo("Rash")
                .isSameAs(value("b", "$Start.Log.AE[1].AE.TERM"));
    }

    @Test
    void readsADatetimeInTheZoneOfASiteThatALaterTableGives() throws IOException {
        read("ae.csv", "ID,AT\n1,2024-01-05T12:00\n2,2024-01-05T12:00\n", "dm.csv", "ID,SITE\n1,oslo\n");
        assertThat(value("1", "$Start.Log.AE[1].AE.AT")).isEqualTo(Instant.parse("2024-01-05T11:00:00Z"));
        assertThat(value("2", "$Start.Log.AE[1].AE.AT")).isEqualTo(Instant.parse("2024-01-05T12:00:00Z"));
    }

    @Test
    void aCellThatDoesNotFitIsBlankAndItsRowGoesOn() throws IOException {
        read("dm.csv", "ID,SITE,Age,WEIGHT.unit__v,WEIGHT\n1,,old,lb,150\n2,,40,stone,11\n");
        assertThat(faults)
                .extracting("subject", "target", "row", "column")
                .containsExactly(
                        tuple("1", "$Start.Screen.DM.DM.AGE", 2L, "Age"),
                        tuple("2", "$Start.Screen.DM.DM.WEIGHT.unit__v", 3L, "WEIGHT.unit__v"));
        assertThat(value("1", "$Start.Screen.DM.DM.AGE")).isEqualTo(Blank.BLANK);
        assertThat(value("1", "$Start.Screen.DM.DM.WEIGHT.unit__v")).isEqualTo("lb");
        assertThat(value("2", "$Start.Screen.DM.DM.WEIGHT")).isEqualTo(Blank.BLANK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,Screen,,,2,,1                  | ID    | names no subject
            1,First vist,,,2,,1             | VISIT | did you mean First visit?
            1,Log,,,2,,1                    | VISIT | not an event that has form VS
            1,,,,2,,1                       | VISIT | names no event
            1,Day1,,,2,,1                   | CYCLE | no sequence number
            1,Day1,1,,0,,1                  | N     | "0" is not a sequence number
            1,Screen,,,1.5,,1               | N     | "1.5" is not a sequence number
            1,Screen,,,1,,999               | N     | an earlier row has the same place
            1,Screen,,2024-01-06,,,         | DATE  | "2024-01-06" differs from "2024-01-05"
            1,Screen,,,,right,              | ARM   | "right" differs from "left"
            1,Screen,,,2,,1,5               |       | has 8 cells but the header has 7
            1,Screen                        |       | has 2 cells but the header has 7
            """)
    void aRowThatDoesNotFitChangesNothing(String row, String column, String message) throws IOException {
        read(
                "vs.csv",
                "ID,VISIT,CYCLE,DATE,N,ARM,SYS\n1,Screen,,2024-01-05,1,left,120\n" + row + "\n2,Screen,,,1,,110\n");
        assertThat(faults)
                .extracting(fault -> tuple(fault.get("row"), fault.get("column")))
                .containsExactly(tuple(3L, column));
        assertThat(faults.get(0).get("message").toString()).contains(message);
        assertThat(casebooks.get("1").root().children()).hasSize(1);
        assertThat(value("1", "$Start.Screen.VS.BP[1].SYS")).isEqualTo(120L);
        assertThat(value("1", "$Start.Screen.VS.HEAD.ARM")).isEqualTo("left");
        assertThat(Address.parse(study.schedule(), "$Start.Screen.VS.BP[2]").find(casebooks.get("1")))
                .isNull();
        assertThat(value("2", "$Start.Screen.VS.BP[1].SYS")).isEqualTo(110L);
    }

    @Test
    void faultsComeByTableAndRowWhoeverTheirSubject() throws IOException {
        read("dm.csv", "ID,SITE,AGE\nb,,old\n,,1\na,,old\nb,,old\n", "ae.csv", "ID,AT\na,soon\nb,soon\na,soon\n");
        assertThat(faults)
                .extracting(fault -> tuple(fault.get("subject"), fault.get("row"), fault.get("column")))
                .containsExactly(
                        tuple("a", 2L, "AT"),
                        tuple("b", 3L, "AT"),
                        tuple("a", 4L, "AT"),
                        tuple("b", 2L, "AGE"),
                        tuple(null, 3L, "ID"),
                        tuple("a", 4L, "AGE"),
                        tuple("b", 5L, "ID"));
    }

    @Test
    void aColumnWithMoreTextsThanAreRememberedKeepsEveryOne() throws IOException {
        int rows = 20_100;
        read(
                "ae.csv",
                IntStream.range(0, rows)
                        .mapToObj(i -> i % 2 + ",term " + i + "\n")
                        .collect(Collectors.joining("", "ID,TERM\n", "")));
        assertThat(IntStream.range(0, rows))
                .allMatch(i -> value("" + i % 2, "$Start.Log.AE[" + (i / 2 + 1) + "].AE.TERM")
                        .equals("term " + i));
    }

    @Test
    void aRowWithTextOnlyInAColumnThatIsNotReadIsNoEmptyRow() throws IOException {
        read("ae.csv", "ID,OTHER,TERM\n, ,\n,x,\n");
        assertThat(faults).extracting("row", "message").containsExactly(tuple(3L, "the row names no subject"));
    }

    @Test
    void aQuoteLeftOpenInAColumnThatIsNotReadEndsTheRun() {
        assertThatThrownBy(() -> read("ae.csv", "ID,TERM,OTHER\n1,Rash,\"x\n2,Cough,y\n"))
                .hasMessageContainingAll("row 2", "never closed");
    }

    @Test
    void aSecondRowForAFormIsFoundEvenAfterAnEmptyOne() throws IOException {
        read("dm.csv", "ID,SITE,AGE\n1,,\n1,,40\n");
        assertThat(faults).extracting("target", "row").containsExactly(tuple("$Start.Screen.DM", 3L));
        assertThat(value("1", "$Start.Screen.DM.DM.AGE")).isEqualTo(Blank.BLANK);
    }

    @Test
    void twoTablesMayShareAForm() throws IOException {
        read("dm.csv", "ID,SITE,AGE\n1,,40\n", "extra.csv", "ID,AGE,WEIGHT\n1,40,70\n");
        assertThat(faults).isEmpty();
        assertThat(value("1", "$Start.Screen.DM.DM.WEIGHT")).isEqualTo(70L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dm.csv       | ID,SITES,AGE          | 1,a,1    | has no column SITE, which study.yaml:17:3 names as its site; did you mean SITES?
            dm.csv       | ID,SITE,ID            | 1,a,1    | has 2 columns headed ID
            dm.csv       | ID,SITE,AGE,DM.AGE    | 1,a,1,1  | two columns for the same thing, AGE and DM.AGE
            uncycled.csv | ID,VISIT,NOTE         | 1,Day1,a | head it HEAD.NOTE or BP.NOTE
            uncycled.csv | ID,VISIT,SYS          | 1,Day1,1 | event group Cycle repeats; add event_group_sequence:
            lab.csv      | ID,RESULT             | 1,1      | both repeat; add form_sequence:
            """)
    void aTableThatCannotBeUsedNamesTheFix(String name, String header, String row, String message) {
        assertThatThrownBy(() -> read(name, header + "\n" + row + "\n"))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContainingAll(name, message);
    }

    private void read(String... namesAndTexts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.add(Files.writeString(folder.resolve(namesAndTexts[i]), namesAndTexts[i + 1]));
        }
        new StudyData(study, DataFile.list(files), List.of(), note -> {})
                .readAll(casebook -> casebooks.put(casebook.subject(), casebook), fault -> faults.add(fault.fields()));
    }

    private Object value(String subject, String path) {
        Address address = Address.parse(study.schedule(), path);
        return new ColumnMapping(address.part(), address.item(), address.field())
                .valueIn(address.find(casebooks.get(subject)));
    }
}
