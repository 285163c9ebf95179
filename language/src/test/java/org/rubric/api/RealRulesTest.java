package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.check.study.StudyChecker;
import org.rubric.read.StudyReader;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** The ways in which the rules of live studies are written, and what messages show. */
class RealRulesTest {
    private static final String DESIGN = """
        study: REAL
        sites: {"101": {timezone: America/Los_Angeles}}
        schedule: {G: {events: {E: {forms: [F]}}}}
        codelists: {grade: {"01": Mild, "02": Moderate, "03": Severe}}
        forms:
          F:
            groups:
              G:
                items:
                  L: {type: number}
                  R: {type: number}
                  DAY: {type: date}
                  START: {type: date, unknowns: true}
                  AT: {type: datetime}
                  SEV: {type: codelist, codelist: grade}
                  OUT: {type: number, derived: true}
              ROW: {repeating: true, items: {AT: {type: datetime, unknowns: true}}}
        rules:
          screening: {when: "true", set_status: {status: In screening, date: $G.E.event_date__v}}
          r:
            form: F
        """;

    private static final String CASEBOOK = """
        {"subject": "1", "site": {"name__v": "101"}, "data": {"$G.E.event_date__v": "2024-01-05",
         "$G.E.F.G.L": 20, "$G.E.F.G.R": 25, "$G.E.F.G.DAY": "2024-01-05", "$G.E.F.G.START": "2024-01-UN",
         "$G.E.F.G.AT": "2024-01-05T17:00", "$G.E.F.G.SEV": "03",
         "$G.E.F.ROW[1].AT": "2024-01-09T10:00", "$G.E.F.ROW[2].AT": "2024-01-05TUN:UN"}}
        """;

    private static String paths(String formula) {
        return formula.replaceAll("(?<![\\w.\"])(L|R|DAY|START|AT|SEV)(?![\\w\"])", "@Form.G.$1")
                .replace("ROWS", "@Form.ROW[*].AT");
    }

    /** The outcomes of the rule, whose warnings must have these codes. */
    private static List<Outcome> run(String keys, String codes) {
        String yaml = DESIGN + paths(keys).indent(4);
        Diagnostics diagnostics = new Diagnostics();
        StudyChecker.check(StudyReader.read(SourceText.of("study.yaml", yaml), diagnostics), diagnostics);
        assertThat(diagnostics.list().stream()
                        .filter(problem -> "r".equals(problem.rule()))
                        .map(Diagnostic::code)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(codes);
        return SampleStudy.RUBRIC.study("study.yaml", yaml).orElseThrow().run(CASEBOOK).stream()
                .filter(outcome -> !outcome.rule().equals("screening"))
                .toList();
    }

    private static void assertFires(String when, String codes) {
        assertThat(run("when: |\n" + when.indent(2) + "add_assessment: A", codes))
                .extracting(Outcome::action)
                .containsExactly("add_assessment");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
        If(Right(Min(ROWS), 4) = "UNKZ", DateValue(MinDateTime(Min(ROWS)), 'UTC'), DateValue(MinDateTime(Min(ROWS)), @Site.timezone__v)) = DAY ; ``
        If(Right(Last(ROWS), 4) != "UNKZ", SiteDateValue(Last(ROWS)), DateValue(Last(ROWS), UTC)) = DAY ; ``
        If(Right(First(ROWS), 4) = "UNKZ", false, First(ROWS) > AT) ; ``
        Right(DAY, 2) = "05" && Right(START, 2) = "UN"        ; ``
        FindValue("03", SEV) && FindValue(25, L, R, 3)        ; ``
        If(L > 50, DAY, "") = ""                              ; ``
        IsBlank(If(L > 0, Case(SEV, "01", "", ""), DAY))      ; ``
        IsBlank(DAY) || DAY != "done"                         ; date-as-text
        Case(DAY, "done", false, true)                        ; date-as-text
        "2024-01-05" = DAY                                    ; date-as-text
        SEV = 3                                               ; codelist-number
        SEV >= 2                                              ; codelist-number
        Case(SEV, 3, true, false)                             ; codelist-number
        CountIf(3, SEV) = 1                                   ; codelist-number
        DateValue(Substitute(START, "UN", "15")) = DAY + 10   ; vendor-limit
        Substitute(START, "UN", "15") - DAY = 10              ; vendor-limit
        @Casebook.subject_status__v = "In screening"          ; ``
        "in_screening__v" = @Casebook.subject_status__v       ; ``
        If(L > 1, @Casebook.subject_status__v, "none") = "In screening"    ; ``
        If(L > 1, @Casebook.subject_status__v, "none") != "none"           ; ``
        Text(@Casebook.subject_status__v) = "In screening"                 ; ``
        @Casebook.subject_status__v = If(L > 1, "in screening", "Enroled") ; unknown-status
        FindValue(@Casebook.subject_status__v, "enrolled", "IN SCREENING") ; ``
        """)
    void aConditionHolds(String when, String codes) {
        assertFires(when, codes);
    }

    @Test
    void aDefineMayHaveTheNameOfAFunctionOrOfVariables() {
        assertFires("#define Var L\n#define COUNT R\n#define COUNT R\nVar + Count(COUNT) = 21", "");
    }

    @Test
    void aFormulaMayRunToEightThousandCharacters() {
        assertFires(IntStream.range(0, 400).mapToObj(n -> "L = " + n).collect(Collectors.joining(" ||\n")), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        If(L > 0, Text(L + R), "")                    ; 45
        Text(L / 3, "0.0")                            ; 6.7
        If(L > 0, Text(L), R)                         ; 20
        If(L = 0, If(R = 0, "", ""), Max(L, R))       ; 25
        If(L > 0, If(R = 0, "", ""), Max(L, R))       ;
        If(L > 0, "", "")                             ;
        If(L = 0, Text(L), "")                        ;
        """)
    void aNumberIsDerived(String value, String stored) {
        assertThat(run("derive: '@Form.G.OUT'\nvalue: |\n  " + value, ""))
                .extracting(outcome -> String.valueOf(outcome.value()))
                .isEqualTo(Stream.ofNullable(stored).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
        {{AT}} on {{DAY}}                             ; 2024-01-05T17:00:00-08:00 on 2024-01-05       ; ``
        {{Text(AT, "dd-mmm HH:ii")}}                  ; 05-Jan 17:00                                  ; ``
        {{"at " & AT}}                                ; at 2024-01-05T17:00:00-08:00                  ; ``
        {{ROWS}}                                      ; 2024-01-09T10:00:00-08:00, 2024-01-05TUNKZ    ; ``
        {{Hour(Now(@Site.timezone__v))}} {{Hour(Now())}} ; 13 20                                      ; ``
        {L} is {high}                                 ; {@Form.G.L} is {high}                         ; single-braces
        """)
    void aMessageShowsTheSitesClock(String message, String shown, String codes) {
        assertThat(run("when: 'L > 0'\nquery:\n  target: 'L'\n  message: |-\n    " + message, codes))
                .extracting(Outcome::message)
                .containsExactly(shown);
    }
}
