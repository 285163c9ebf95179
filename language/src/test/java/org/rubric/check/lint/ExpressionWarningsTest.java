package org.rubric.check.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rubric.check.signal.SignalDialect;

/** Each warning about one expression, beside the nearest expressions that are right. */
class ExpressionWarningsTest {
    private static Checked inStudy(String blanks, String when) {
        return Checked.study(Checked.DESIGN + "rules:\n" + Checked.rule("a", blanks, when));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            S = "Female"                                      ; codelist-label
            "female" != S                                     ; codelist-label
            Case(S, "Male", 1, 2) = 1                         ; codelist-label
            S = "f"                                           ; codelist-code
            S = "Other" || S = "F"                            ; codelist-code
            CountIf("Other", $Cycle[*].Day1.F.G.S) > 0        ; codelist-code
            S = "F"                                           ; ``
            S = ""                                            ; ``
            T = "Female"                                      ; ``
            Lower(S) = "f"                                    ; ``
            X >= 5 && X < 5                                   ; never-true
            And(5 < X, Y > 0, X < 3)                          ; never-true
            X < Y && Y < X                                    ; never-true
            S = "F" && S = "M"                                ; never-true
            B && Not(B)                                       ; never-true
            IsBlank(X) && X < 5                               ; never-true
            D > Date(2024, 2, 1) && D < Date(2024, 1, 1)      ; never-true
            R.N > 5 && R.N < 5                                ; never-true
            T = "a" && T = "A"                                ; never-true
            X >= 5 && X <= 5                                  ; ``
            X > 5 && X < 6                                    ; ``
            X >= 5 && Y < 5                                   ; ``
            R[1].N > 5 && R[2].N < 5                          ; ``
            R.N > 5 && R[-1].N < 5                            ; ``
            MinDate(P) < D && MaxDate(P) > D                  ; ``
            Lower(T) = "a" && T = "A"                         ; ``
            IsBlank(T) && T != "a"                            ; ``
            S != "" && S != "F" && S != "M" && S != "U"       ; ``
            false && X > 5                                    ; ``
            S != "F" || S != "M"                              ; always-true
            X > 3 || X < 5                                    ; always-true
            Not(X = 1 && X = 2)                               ; never-true
            X > 5 || X < 5                                    ; ``
            S = "F" || S = "M" || S = "U"                     ; ``
            true                                              ; ``
            If(X > 5, 1, If(X > 9, 2, 3)) = Y                 ; unreachable-branch
            Case(S, "F", 1, "F", 2, 3) = Y                    ; unreachable-branch
            If(X > 5, 1, If(X <= 5, 2, 3)) = Y                ; unreachable-branch
            If(X > 9, 1, If(X > 5, 2, 3)) = Y                 ; ``
            If(X > 5, 1, If(X <= 5, 2, "")) = Y               ; ``
            Case(S, "F", 1, "M", 2, "U", 3, 4) = Y            ; ``
            X > 5 || IsBlank(X)                               ; late-blank-test
            (X + Y > 5 && Not(IsBlank(Y))) || B               ; late-blank-test
            X + Y > 5 && Not(IsBlank(Y))                      ; ``
            If(X > 5 && IsBlank(X) = false, true, false)      ; ``
            If(X > 5, true, If(X <= 5, B, false))             ; ``
            B && X > 1 || Y > 1 && T = "a"                    ; ``
            B && S = "F" || S = "M" && X > 1                  ; mixed-and-or mixed-and-or
            P > D || P + 1 < D                                ; partial-date
            Min(P, D) > D                                     ; partial-date
            MaxDate(Min(P, D)) > D                            ; ``
            Year(P) > 2020                                    ; ``
            Find("UN", P) = 0 && P > D                        ; ``
            MinDate(P) = MaxDate(P) && P > D                  ; ``
            D != "done"                                       ; date-as-text
            FindValue("done", D)                              ; date-as-text
            X = 71111112902814739                             ; lost-digits
            X < 100000000000000000000                         ; ``
            X > 3.14159265358979323846                        ; ``
            X ^ 2 > 4                                         ; vendor-limit
            Power(X, 2) > 4                                   ; ``
            X > 4 /* late */ && Y > 4 /* again */             ; vendor-limit
            /* first */ X > 4                                 ; ``
            Now() + Hours(2) > Now() + X                      ; vendor-limit
            InWindow(D, Today(), Hours(0.5), Days(1), B, B)   ; vendor-limit
            InWindow(D, Now(), Days(0), Days(1), B, B)        ; vendor-limit
            InWindow(D, Today(), Minutes(5), Hours(1), B, B)  ; ``
            Add(X, 2) > 4                                     ; vendor-limit
            @Casebook.subject_status__v != "Withdrawen"       ; unknown-status
            @Casebook.subject_status__v = "In screening"      ; ``
            @Form.form_status__v != "Submitted"               ; unknown-status
            @Form.form_status__v != "submitted__v"            ; ``
            If(X > 5, 1, If(IsBlank(X), 2, 3)) = Y            ; late-blank-test
            X > 5 || IsAnyBlank(Y, X)                         ; late-blank-test
            IsBlank(X) || X > 5                               ; ``
            IsAnyBlank(Y, X) || X > 5                         ; ``
            X > 5 || IsBlank(Y)                               ; ``
            T = "a" || IsBlank(T)                             ; ``
            (B && X > 5) || IsBlank(X)                        ; ``
            B || X > 1 && Y > 1                               ; mixed-and-or
            B || (X > 1 && Y > 1)                             ; ``
            (B || X > 1) && Y > 1                             ; ``
            B || And(X > 1, Y > 1)                            ; ``
            X = X                                             ; self-comparison
            X + 1 > (X+1)                                     ; self-comparison
            R.N = R[-1].N                                     ; ``
            MinDate(P) = MaxDate(P)                           ; ``
            1 = 1                                             ; ``
            """)
    void withBlanksAsNull(String when, String codes) {
        assertThat(inStudy("as_null", when).codes()).isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            X < 10                                            ; blank-as-zero
            X < 10 || X > 20                                  ; blank-as-zero
            Not(X >= 10)                                      ; blank-as-zero
            If(B, X < 10, X < 12)                             ; blank-as-zero blank-as-zero
            X > 10                                            ; ``
            X = 0                                             ; ``
            X > 0 && X < 10                                   ; ``
            Not(IsBlank(X)) && X < 10                         ; ``
            X < 10 && Not(IsBlank(X))                         ; ``
            IsBlank(X) && X < 5                               ; ``
            IsBlank(X) && X > 5                               ; never-true
            X > 5 || IsBlank(X)                               ; ``
            D > Today() || IsBlank(D)                         ; late-blank-test
            """)
    void withBlanksAsZero(String when, String codes) {
        assertThat(inStudy("as_zero", when).codes()).isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            x >= 5 && x < 5                                   ; never-true
            s != "F" || s != "M"                              ; always-true
            x > 5 || IsBlank(x)                               ; late-blank-test
            visit.x = visit.x                                 ; self-comparison
            x[1] = x[2]                                       ; ``
            d = "2024-01-01T01:00Z" && d = "2024-01-01T01:00:00Z" ; ``
            x >= 0.3 && x < 0.30000000000001                  ; ``
            """)
    void inAScript(String formula, String codes) {
        assertThat(Checked.formula(formula).codes()).isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            value == "a" && value == "b"                      ; never-true
            scores > 5 && scores < 3                          ; never-true
            value in ["a"] && noneof(value, ["A"])            ; never-true
            value != "a" || value != "b"                      ; always-true
            values.a == values.A                              ; self-comparison
            value == "a" || scores > 1 && scores < 3          ; mixed-and-or
            value == "a" || (scores > 1 && scores < 3)        ; ``
            (scores > 1) && scores < 3 || value == "a"        ; mixed-and-or
            value == "a" && value == "A"                      ; ``
            value == "05" && value == 5                       ; ``
            scores == "5" && scores == "5.0"                  ; ``
            value < 5 || value >= 5                           ; ``
            value in ["a"] && value in ["b"]                  ; ``
            """)
    void inACondition(String condition, String codes) {
        assertThat(Checked.signal(condition, SignalDialect.CONDITION).codes()).isEqualTo(codes);
    }

    @Test
    void aDefineIsUsedIfAnyPartOfItsRuleUsesIt() {
        String study = Checked.DESIGN + """
                rules:
                  a:
                    form: F
                    when: |
                      #define group @Form.G
                      #define x "group.X"
                      #define y @Form.G.Y
                      x > 5
                    query: {target: "@Form.G.X", message: "Y is {{y}}."}
                """;
        assertThat(Checked.study(study).codes()).isEmpty();
        Checked unused = Checked.study(study.replace("{{y}}", "not shown"));
        assertThat(unused.codes()).isEqualTo("unused-define");
        assertThat(unused.repaired()).doesNotContain("#define y");
        assertThat(Checked.study(unused.repaired()).codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            S = "Female"              ; S = "F"
            S != "m"                  ; S != "M"
            B || X > 1 && Y > 1       ; B || (X > 1 && Y > 1)
            """)
    void aCertainRepairIsOffered(String wrong, String right) {
        assertThat(inStudy("as_null", wrong).repaired())
                .isEqualTo(inStudy("as_null", right).text());
    }

    @Test
    void aWarningNamesItsRuleAndTheInnermostCause() {
        Checked checked = inStudy("as_null", "B || (X > 5 && X < 3)");
        assertThat(checked.only().rule()).isEqualTo("a");
        assertThat(checked.only().span().text()).isEqualTo("@Form.G.X > 5 && @Form.G.X < 3");
    }

    @Test
    void aConditionWithMoreCasesThanCouldBeListedIsPassed() {
        String formula = IntStream.range(0, 500)
                .mapToObj(i -> "(a%d > 1 || b%1$d > 1)".formatted(i))
                .collect(Collectors.joining(" && "));
        assertThat(Checked.formula(formula).codes()).isEmpty();
    }
}
