package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spellings of real listings and extracts: datetimes with zones, links, and files with no rows. */
class ListingLayoutTest {
    private static final String STUDY = """
            study: T
            schedule:
              C: {label: Cycle, repeating: true, events: {D1: {label: Day 1, forms: [EX]}, D8: {label: Day 8, external_id: V8, forms: [EX]}}}
              L: {events: {L: {label: Logs, forms: [AE, CM, VS]}}}
            forms:
              EX: {groups: {EX: {items: {AT: {type: datetime, unknowns: true}, DOSE: {type: number}, DOSE_U: {type: text}}}}}
              AE: {repeating: true, links: [CM, EX], groups: {AE: {items: {TERM: {type: text}, WHY: {type: text}}}}}
              CM: {repeating: true, groups: {CM: {items: {DRUG: {type: text}, FOR: {type: text}}}}}
              VS:
                groups:
                  HEAD: {items: {WEIGHT: {type: number}}}
                  BP: {repeating: true, items: {SYSBP: {type: number, required: true}}}
            rules:
              clock:
                form: EX
                when: Not(IsBlank(@Form.EX.AT))
                query:
                  target: "@Form.EX.AT"
                  message: "{{Text(MinDateTime(@Form.EX.AT, @Site.timezone__v))}} {{DateValue(MinDateTime(@Form.EX.AT, @Site.timezone__v), @Site.timezone__v)}}"
              treated:
                form: AE
                when: Not(IsBlank(@Form/CM.CM.DRUG))
                query: {target: "@Form.AE.TERM", message: "{{@Form.AE.TERM}} {{@Form/CM.CM.DRUG}}"}
              dosed:
                form: AE
                when: Not(IsBlank(@Form/EX.EX.DOSE))
                query: {target: "@Form.AE.TERM", message: "{{@Form.AE.TERM}} {{@Form/EX.EX.DOSE}}"}
            """;
    private static final String KEYS =
            "Subject,Study Site,Event Group Name,Event Group Sequence Number,Event Name,Event Date,"
                    + "Form Name,Form Sequence Number,Item Group Sequence Number,";
    private static final String TIMES = KEYS + "At (EX.AT),At (EX.AT)_UTC,At (EX.AT)_RAW\n";

    @TempDir
    Path path;

    private Execution run(String... tables) {
        Folder folder = new Folder(path);
        for (int i = 0; i < tables.length; i++) {
            folder.write("data/" + i + ".csv", tables[i]);
        }
        return Execution.of("run", folder.write("study.yaml", STUDY), path.resolve("data"), "--format", "jsonl");
    }

    private static List<Object> messages(Execution run) {
        return run.records().stream().map(record -> record.get("message")).toList();
    }

    @Test
    void eachSiteHasTheOffsetsOfItsOwnDatetimes() {
        assertThat(messages(run(TIMES + """
                        1,Oslo,C,1,D1,,EX,1,1,2031-03-03 00:20:00 CET,2031-03-02 23:20:00 UTC,03-Mar-2031 00:20
                        1,Oslo,C,2,D1,,EX,1,1,2031-03-04 23:30:00 CET,2031-03-04 22:30:00 UTC,04-Mar-2031 23:30
                        2,Oslo,C,1,D1,,EX,1,1,2031-07-03 00:20:00 CEST,2031-07-02 22:20:00 UTC,03-Jul-2031 00:20
                        2,Oslo,C,2,D1,,EX,1,1,2031-10-26 02:30:00 CET,2031-10-26 01:30:00 UTC,26-Oct-2031 02:30
                        2,Oslo,C,3,D1,,EX,1,1,2031-08-01 00:00:00 UTC,2031-08-01 00:00:00 UTC,01-Aug-2031 UN:UN
                        3,Taipei,C,1,D1,,EX,1,1,2031-03-03 07:00:00 CST,2031-03-02 23:00:00 UTC,03-Mar-2031 07:00
                        4,Regina,C,1,D1,,EX,1,1,2031-03-03 22:00:00 CST,2031-03-04 04:00:00 UTC,03-Mar-2031 22:00
                        5,Baku,C,1,D1,,EX,1,1,2031-03-03 01:00:00 GMT+04:00,2031-03-02 21:00:00 UTC,03-Mar-2031 01:00
                        """)))
                .extracting(message -> message.toString().replaceFirst(".* ", ""))
                .containsExactly(
                        "2031-03-03",
                        "2031-03-04",
                        "2031-07-03",
                        "2031-10-26",
                        "2031-08-01",
                        "2031-03-03",
                        "2031-03-03",
                        "2031-03-03");
    }

    @Test
    void anAbbreviationAloneIsNotGuessedAt() {
        assertThat(run(KEYS + "At (EX.AT)\n1,1,C,1,D1,,EX,1,1,2031-03-03 07:00:00 CST")
                        .records())
                .singleElement()
                .satisfies(error -> assertThat(error.get("message")).asString().contains("CST", "_UTC"));
    }

    @Test
    void aSiteThatNoZoneFitsIsNamed() {
        assertThat(run(TIMES + """
                                1,7,C,1,D1,,EX,1,1,2031-03-03 09:00:00 JST,2031-03-03 00:00:00 UTC,
                                2,7,C,1,D1,,EX,1,1,2031-03-03 01:00:00 CET,2031-03-03 00:00:00 UTC,
                                """).err()).contains("no one time zone fits", ": 7 (taken as");
    }

    @ParameterizedTest
    @CsvSource({
        "'2024-03-05 07:30,2024-03-04 22:30,', 2024-03-05T07:30:00+09:00",
        "',,2024-03-05TUN:UN:UN.UNKZ', 2024-03-05TUNKZ",
        "',,2024-03-UNTUN:UN:UN.UNKZ', 2024-03-UNTUNKZ",
        "',,UN-UNK-2024 UN:UN', 2024-UN-UNTUNKZ",
        "',,2024-03-05T07:30-05:00', 2024-03-05T12:30:00Z",
        "',,05-Mar-2024 07:30', 2024-03-05T07:30:00Z"
    })
    void anExtractFindsItsEventByIdAndReadsEachSpellingOfADatetime(String cells, String value) {
        Folder folder = new Folder(path);
        Execution run = Execution.of(
                "run",
                folder.write(
                        "study.yaml",
                        STUDY.substring(0, STUDY.indexOf("rules:"))
                                + "rules: {copy: {form: EX, when: 'true', query: {target: '@Form.EX.AT', message: '{{@Form.EX.AT & \"\"}}'}}}"),
                folder.write(
                        "EX.csv",
                        "SUBJID,EGROUP,ESEQ,EVENT,EVENTEID,FORM,FORMEID,AT,AT_UTC,AT_RAW\n1,Cycle,1,Day 1,V8,Old,EX,"
                                + cells),
                "--format",
                "jsonl");
        assertThat(run.records())
                .extracting(Execution.fields("target", "message"))
                .containsExactly(tuple("$C[1].D8.EX.EX.AT", value));
    }

    @Test
    void theNumbersOnAFormThatItemsPointAtOnlyCountItsEntries() {
        Execution run = run(KEYS + """
                T (AE.TERM),LINKEDTO,LINKEDITEM
                1,1,L,1,L,,AE,1,1,Rash,1 Form(s):Drugs [CM] (#1) -- Drug = Cream,
                1,1,L,1,L,,AE,2,1,Cough,2 Form(s):Drugs [CM] (#1) -- Drug = Syrup|||Drugs [CM] (#2) -- Drug = Honey,1 item(s):Drugs [CM] -- For
                """, KEYS + """
                D (CM.DRUG),For (CM.FOR)_DEF,For (CM.FOR)_LINKID,LINKEDTO
                1,1,L,1,L,,CM,1,1,Cream,,,1 Form(s):Events [x] [AE] (#1) -- Term = see [AE] (#2)
                1,1,L,1,L,,CM,2,1,Tea,,,
                1,1,L,1,L,,CM,3,1,Syrup,Events [AE] (#2),V4F1,1 Form(s):Events [AE] (#2) -- Term = Cough
                1,1,L,1,L,,CM,4,1,Honey,,,1 Form(s):Events [AE] (#2) -- Term = Cough
                """);
        assertThat(messages(run)).containsExactly("Rash Cream", "Cough Syrup", "Cough Honey");
        assertThat(run.err()).doesNotContain("other end");
    }

    @Test
    void aFormInSeveralEventsIsFoundByItsEventOrByItsOwnEntry() {
        Execution run = run(KEYS + """
                T (AE.TERM),Why (AE.WHY)_DEF,LINKEDTO,ITEMLINKEDTO
                1,1,L,1,L,,AE,1,1,Rash,Dose [EX] (#1),,1 Form(s): Why: Dose [EX] (#1) - Day 1(2031-04-01) -- Dose = 30
                1,1,L,1,L,,AE,2,1,Cough,,1 Form(s):Dose [EX] (#1) -- Dose = 20,
                1,1,L,1,L,,AE,3,1,Fever,Dose [EX] (#1),,
                """, KEYS + """
                Dose (EX.DOSE),LINKEDTO
                1,1,C,1,D1,2031-03-01,EX,1,1,10,
                1,1,C,1,D8,2031-03-08,EX,1,1,20,1 Form(s):Events [AE] (#2) -- Term = Cough
                1,1,C,2,D1,2031-04-01,EX,1,1,30,
                """);
        assertThat(messages(run)).containsExactly("Rash 30", "Cough 20");
        assertThat(run.err()).contains("the links of 1 form");
    }

    @Test
    void anEmptyFirstRowOfARepeatingGroupExistsWhenALaterOneDoes() {
        assertThat(run(KEYS
                                + "W (HEAD.WEIGHT),S (BP.SYSBP)\n1,1,L,1,L,,VS,1,1,68,\n1,1,L,1,L,,VS,1,2,,120\n2,1,L,1,L,,VS,1,1,70,")
                        .records())
                .extracting(Execution.fields("subject", "rule", "target"))
                .containsExactly(tuple("1", "required", "$L.L.VS.BP[1].SYSBP"));
    }

    @Test
    void standardColumnsAndFilesWithNoRowsNeedNoNote() {
        Execution run = run(
                KEYS
                        + "At (EX.AT),D (EX.DOSE),D (EX.DOSE)_U,U (EX.DOSE_U),Form SDV Status,Event Label\n1,1,C,1,D1,,EX,1,1,,5,mg,pills,No,Day 1",
                KEYS + "T (AE.TERM),W (AE.WHY)_DEF,Opened Queries\n",
                KEYS + "D (CM.DRUG),F (CM.FOR)_DEF\n",
                KEYS + "W (HEAD.WEIGHT),S (BP.SYSBP)\n");
        assertThat(run).isEqualTo(new Execution(0, "", ""));
    }

    @Test
    void manyFilesGiveOneNoteOfEachKind() {
        Execution run = run(IntStream.range(0, 30)
                .mapToObj(i -> KEYS + "T (AE.TERM),Odd\n" + i + ",1,L,1,L,,AE,1,1,Rash,x")
                .toArray(String[]::new));
        assertThat(run.err().lines()).hasSize(3).first().asString().endsWith("are not read: Odd in 30 files");
    }
}
