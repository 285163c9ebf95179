package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class TestCommandTest {
    private static final String STUDY = """
            study: S
            schedule: {G: {events: {V: {forms: [DM, AE]}}}}
            codelists: {sex: {F: Female, M: Male}}
            forms:
              DM: {groups: {DM: {items: {AGE: {type: number}, SEX: {type: codelist, codelist: sex}, CODE: {type: text}, HALF: {type: number, derived: true}}}}}
              AE: {repeating: true, groups: {AE: {items: {START: {type: date}}}}}
            rules:
              old:
                form: DM
                when: |
                  @Form.DM.AGE > 90 && @Form.DM.SEX = "F"
                query: {target: "@Form.DM.AGE", message: "Old <{{@Form.DM.CODE}}>"}
              share:
                form: DM
                derive: "@Form.DM.HALF"
                value: |
                  Case(@Form.DM.SEX, "M", 1, 100 / @Form.DM.AGE)
              future:
                form: AE
                when: |
                  @Form.AE.START > Today()
                query: {target: "@Form.AE.START", message: Later.}
              retired:
                status: inactive
                query: {target: $G.V.DM.DM.AGE, message: Never.}
            """;

    @TempDir
    Path temp;

    private Execution test(String cases, Object... options) {
        new Folder(temp).write("study.yaml", STUDY);
        Path file = new Folder(temp).write("s.test.yaml", "test: study.yaml\ncases:\n" + cases.indent(2));
        return Execution.of(
                Stream.concat(Stream.of("test", file), Stream.of(options)).toArray());
    }

    @Test
    void aFloodOfFailuresIsCutOff() {
        Execution run = test(IntStream.range(0, 300)
                .mapToObj(i -> "c" + i + ": {data: {$G.V.NO: 1}, expect: old}\n")
                .collect(Collectors.joining()));
        assertThat(run.out()).contains("and 200 more", "0 passed, 300 errors");
        assertThat(run.out().lines()).hasSizeBetween(100, 300);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {data: {AGE: 95, SEX: F, CODE: blank}, expect: {message: Old <>}}            ; 0 ; 1 passed
            {data: {AGE: 95, SEX: F, CODE: "blank"}, expect: {message: Old <blank>}}     ; 0 ; 1 passed
            {data: {AGE: blank, SEX: blank, HALF: blank}, expect_not: old}               ; 0 ; 1 passed
            {data: {AGE: 50}, expect: []}                                                ; 0 ; 1 passed
            {data: {AGE: 95, SEX: F}, expect: []}                                        ; 1 ; expected nothing to be raised
            {data: {AGE: 0}, expect: []}                                                 ; 1 ; could not be evaluated
            {data: {AGE: 95, SEX: F}, expect: [], expect_not: future}                    ; 0 ; 1 passed
            {data: {$DM.DM.AGE: 95, $V.DM.DM.SEX: F}, expect: {target: $DM.DM.AGE}}      ; 0 ; 1 passed
            {data: {DM.AGE: 95, "@Form.DM.SEX": F}, expect_not: {rule: old, target: AGE}} ; 1 ; expected no outcome of old
            {data: {"$AE[2].AE.START": 2999-01-01}, expect: future}                      ; 0 ; 1 passed
            {data: {START: 2999-01-01}, expect: future}                                  ; 0 ; 1 passed
            {table: "AGE | SEX | expect old\\n95 | F | 1\\n95 | M | 0"}                    ; 0 ; 2 passed
            {table: "AGE | SEX | expect old\\n95 | F | 2"}                                ; 1 ; expected 2 outcomes of old
            """)
    void blanksShortPathsAndNothingRaisedCanBeWritten(String written, int status, String said) {
        Execution run = test("one: " + written);
        assertThat(run.out()).contains(said);
        assertThat(run.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            expect: old                                              | 0
            expect: future                                           | 1
            expect_not: old                                          | 1
            expect_not: future                                       | 0
            expect: {rule: share, value: 1.0}                        | 0
            expect: {rule: share, value: 1.01}                       | 1
            expect: {rule: share, value: blank}                      | 1
            expect: {rule: old, value: blank}                        | 0
            expect: {message: Old <007>}                             | 0
            expect: {message: Old <7>}                               | 1
            expect: {rule: old, target: $G.V.DM.DM.SEX}              | 1
            expect: {rule: old, count: 1}                            | 0
            expect: {rule: old, count: 2}                            | 1
            expect: {rule: future, count: 0}                         | 0
            expect_not: {action: query}                              | 1
            """)
    void anExpectationCanPassAndFail(String expectation, int status) {
        Execution run = test("""
                one:
                  data: {$G.V.DM.DM.AGE: 100, $G.V.DM.DM.SEX: Female, $G.V.DM.DM.CODE: 007}
                """ + expectation.indent(2));
        assertThat(run.status()).as(run.out()).isEqualTo(status);
        assertThat(run.out().startsWith("FAIL one")).isEqualTo(status == 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {expect_not: odl}                                        ; did you mean old?
            {expect_not: retired}                                    ; retired is not active
            {expect_not: old}                                        ; this case has no data
            {data: {$G.V.DM.DM.HALF: 1}, expect_not: old}            ; derive
            {data: {}, expect_not: {rule: old, action: derive}}      ; so this cannot fail
            {data: {}, expect_not: {rule: old, message: Young}}      ; it can be Old <...>
            {data: {}, expect_not: {rule: share, value: high}}       ; it can be a number
            {data: {}, expect_not: {rule: old, target: $G.V.DM.DM.SEX}} ; it can be $G.V.DM.DM.AGE
            {data: {}, expect: {rule: old, value: 1, count: 0}}      ; so this cannot fail
            {table: "expect old | expect future\\nno |"}           ; all its cells are empty
            {table: "case | expect old\\na | no\\na | no"}       ; an earlier row has this name
            {expect_not: {target: $G.V.DM.DM.AEG}}                   ; did you mean AGE?
            {expect_not: {action: qeury}}                            ; did you mean query?
            {expect_not: {rule: old, mesage: x}}                     ; did you mean message?
            {expect_not: {}}                                         ; names no field
            {expect_not: {rule: old, count: 1}}                      ; goes under expect
            {data: {$G.V.DM.DM.AEG: 1}, expect_not: old}             ; did you mean AGE?
            {data: {$G.V.DM.DM.AGE: old}, expect_not: old}           ; is not a number
            {data: {$G.V.DM.DM.AGE: [1]}, expect_not: old}           ; is not a number
            {data: {$G.V.DM.DM.SEX: X}, expect_not: old}             ; "X"
            {data: 3, expect_not: old}                               ; needs keys with values
            {answers: {a: 1}, expect_not: old}                       ; its data goes under data:
            {site: {nmae__v: 1}, expect_not: old}                    ; did you mean name__v?
            {now: soon, expect_not: old}                             ; is not a datetime
            {like: other, expect_not: old}                           ; there is no case other
            {data: {$G.V.DM.DM.AGE: 1}}                              ; expects nothing
            {data: {}}                                               ; expects nothing
            {expected: old}                                          ; did you mean expect?
            {table: "expect old"}                                    ; and rows under it
            {table: "expect old\\nmaybe"}                            ; a cell is yes or no
            {table: "$G.V.DM.DM.AGE | expect old\\n1"}               ; this row has 1
            {table: "$G.V.DM.DM.AGE | expect old\\n1 |"}             ; expects nothing
            {table: "expect old | expect old\\nno | no"}             ; heads two columns
            """)
    void aTestThatIsWrongIsAnError(String written, String cause) {
        Execution run = test("one: " + written);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).startsWith("ERROR ").contains(cause, "s.test.yaml:3:");
        Execution check = Execution.of("check", temp.resolve("s.test.yaml"));
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains(cause);
    }

    @Test
    void aRuleThatFailsIsNeitherSilentNorFiring() {
        Execution run = test("""
                silent: {data: &zero {$G.V.DM.DM.AGE: 0}, expect_not: share}
                firing: {data: *zero, expect: share}
                expected: {data: *zero, expect: {rule: share, action: error}}
                unmentioned: {data: *zero, expect_not: old}
                """);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("ERROR silent", "ERROR firing", "error: cannot divide by zero")
                .endsWith("2 passed, 2 errors\n");
    }

    @Test
    void rowsHaveTheirOwnClockAndAMarkdownFrameIsTaken() {
        Execution run = test("""
                dates:
                  data:
                    $G.V.AE[1].AE.START: 2024-06-02
                  table: |
                    | now        | expect future |
                    |------------|---------------|
                    | 2024-06-01 | yes           |
                    | 2024-06-02 | no            |
                """);
        assertThat(run.out()).endsWith(": 2 passed\n");
    }

    @Test
    void aTableMayBePastedFromASpreadsheetAndItsFieldsAreOfOneOutcome() {
        Execution run = test("""
                pasted:
                  table: |
                    Case\t$G.V.DM.DM.AGE\tExpect share.value\tExpect share.target
                    # Both are right.
                    right\t50\t2\t$G.V.DM.DM.HALF
                    wrong\t50\t2\t$G.V.DM.DM.AGE
                """);
        assertThat(run.out()).startsWith("FAIL pasted, wrong").endsWith(": 1 passed, 1 failed\n");
    }

    @Test
    void aBrokenDerivationBreaksTheRulesThatReadIt() {
        new Folder(temp).write("study.yaml", STUDY + """
                  small:
                    form: DM
                    when: |
                      @Form.DM.HALF < 1
                    query: {target: "@Form.DM.HALF", message: Small.}
                """);
        Execution run = Execution.of("test", new Folder(temp).write("s.test.yaml", """
                test: study.yaml
                cases:
                  zero: {data: {$G.V.DM.DM.AGE: 0}, expect_not: small}
                """));
        assertThat(run.out()).startsWith("ERROR zero").contains("share could not be evaluated");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            headache/headache.survey.json ; {answers: {}, expect_not: {action: hide, message: x}} ; so this cannot fail
            coaching/journey.yaml ; {events: [{code: PARTICIPANT_CREATD}], expect_not: {action: error}} ; did you mean PARTICIPANT_CREATED?
            coaching/journey.yaml ; {events: [{code: X, values: {NOTHING: 1}}], expect_not: {action: error}} ; no transition uses values.NOTHING
            """)
    void aSlipInATestOfAnotherDialectIsAnError(String rules, String written, String cause) {
        Path tested = Folder.CHECKOUT.resolve("examples").resolve(rules);
        Execution run = Execution.of(
                "test", new Folder(temp).write("s.test.yaml", "test: " + tested + "\ncases:\n  one: " + written));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains(cause);
    }

    @Test
    void noTestIsAnError() {
        assertThat(Execution.of("test", temp))
                .satisfies(run -> assertThat(run.status()).isEqualTo(2))
                .satisfies(run -> assertThat(run.err()).contains("no test was found"));
        assertThat(test("{}").out()).contains("this file has no case");
    }

    @Test
    void coverageJoinsTheCasesOfAllClocks() {
        Execution run = test("""
                a: {now: 2024-01-01, data: {$G.V.DM.DM.AGE: 91, $G.V.DM.DM.SEX: F}, expect: old}
                b: {now: 2024-01-02, data: {$G.V.DM.DM.AGE: 90, $G.V.DM.DM.SEX: F}, expect_not: old}
                """, "--coverage");
        assertThat(run.out()
                        .replaceAll(" +", " ")
                        .replaceAll(" \\S*study.yaml:\\S+ ", "")
                        .lines()
                        .skip(2))
                .containsExactlyInAnyOrder(
                        "Coverage: 2 of 3 rules and 2 of 5 parts of conditions were seen both ways",
                        "share never reached 1",
                        "old never false @Form.DM.SEX = \"F\"",
                        "future never ran");
    }

    @Test
    void junitKeepsFailuresApartFromErrorsAndTextAsText() throws Exception {
        Path xml = temp.resolve("out/junit.xml");
        test("""
                "<good> & \\a": {data: {}, expect_not: old}
                failing: {data: {$G.V.DM.DM.AGE: 100, $G.V.DM.DM.SEX: F, $G.V.DM.DM.CODE: "]]>"}, expect_not: old}
                wrong: {expect: nothing}
                """, "--junit", xml);
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(xml.toFile());
        assertThat(Stream.of("tests", "failures", "errors").map(document.getDocumentElement()::getAttribute))
                .containsExactly("3", "1", "1");
        assertThat(document.getElementsByTagName("testcase")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue())
                .startsWith("<good> & ");
        assertThat(document.getElementsByTagName("failure").item(0).getTextContent())
                .contains("Old <]]>>", "└─");
    }

    @Test
    void junitNeverWritesOverATest() {
        assertThat(test("a: {expect_not: old}", "--junit", temp.resolve("s.test.yaml"))
                        .err())
                .contains("ending in .xml");
    }
}
