package org.rubric.check.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The warnings that hold rules against each other and against the design. */
class StudyWarningsTest {
    private static final String WITH_DERIVED =
            Checked.DESIGN.replace("Y: {type: number}", "Y: {type: number, derived: true}");

    /** Each rule is on form F, and is given as the inside of its braces. */
    private static Checked study(String design, String... rules) {
        StringBuilder text = new StringBuilder(design + "rules:\n");
        for (int i = 0; i < rules.length; i++) {
            text.append("  r%d: {form: F, %s}\n".formatted(i, Checked.paths(rules[i])));
        }
        return Checked.study(text.toString());
    }

    private static String query(String when, String target) {
        return "when: '%s', query: {target: '%s', message: Check.}".formatted(when, target);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            when: '(X>Y)', query: {target: 'X', message: Other words.}                  ; duplicate-rule
            when: 'X > Y', query: {target: 'Y', message: Check.}                        ; ``
            when: 'X >= Y', query: {target: 'X', message: Check.}                       ; ``
            when: 'X > Y', query: {target: 'X', message: Check.}, blanks: as_zero       ; ``
            when: 'X > Y', query: {target: 'X', message: Check.}, status: inactive      ; ``
            when: 'X > Y', add_assessment: Review                                       ; ``
            """)
    void twoQueries(String second, String codes) {
        assertThat(study(Checked.DESIGN, query("X > Y", "X"), second).codes()).isEqualTo(codes);
    }

    @Test
    void mailsDifferByWhomTheyGoTo() {
        String mail = "when: 'B', send_email: {to: [%s], title: Look, message: 'It is {{X}}.'}";
        assertThat(study(Checked.DESIGN, mail.formatted("cra"), mail.formatted("cra"))
                        .only()
                        .message())
                .endsWith("as r0");
        assertThat(study(Checked.DESIGN, mail.formatted("cra"), mail.formatted("site"))
                        .codes())
                .isEmpty();
    }

    @Test
    void aQueryIsOnAnItemThatItsRuleReads() {
        assertThat(study(Checked.DESIGN, query("X > 5", "Y")).codes()).isEqualTo("unread-target");
        assertThat(study(Checked.DESIGN, query("X > 5 && IsBlank(Y)", "Y")).codes())
                .isEmpty();
        assertThat(study(Checked.DESIGN, query("@Event.event_date__v > Today()", "Y"))
                        .codes())
                .isEmpty();
    }

    @Test
    void aRuleReadsWhatItsDerivedItemsAreMadeOf() {
        String derivation = "derive: 'Y', value: 'X * 2'";
        assertThat(study(WITH_DERIVED, query("Y > 5", "X"), derivation).codes()).isEmpty();
        assertThat(study(WITH_DERIVED, query("Y > 5", "T"), derivation).codes()).isEqualTo("unread-target");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", quoteCharacter = '`', textBlock = """
            value: '1'                       ; value: '2'                       ; derived-twice
            when: 'X > 5', value: '1'        ; when: 'X > 9', value: '2'        ; derived-twice
            value: 'X'                       ; value: '(X)'                     ; duplicate-rule
            when: 'X > 5', value: '1'        ; when: 'X <= 5', value: '2'       ; ``
            when: 'S = "F"', value: '1'      ; when: 'S = "M"', value: '2'      ; ``
            value: 'X * 2'                   ; when: 'IsBlank(X)', value: '2'   ; ``
            value: 'X'                       ; when: 'IsBlank(X)', value: '2'   ; ``
            value: 'X * 2', blanks: as_zero  ; when: 'IsBlank(X)', value: '2'   ; derived-twice
            value: 'If(B, 1, "")'            ; value: 'If(B, "", 2)'            ; ``
            """)
    void twoDerivationsOfOneItem(String first, String second, String codes) {
        assertThat(study(WITH_DERIVED, "derive: 'Y', " + first, "derive: 'Y', " + second)
                        .codes())
                .isEqualTo(codes);
    }

    @Test
    void theGuardAgainstAZeroGoesBesideItsComparison() {
        assertThat(study(Checked.DESIGN, query("Y > 5 || X < 10", "X") + ", blanks: as_zero")
                        .only()
                        .hint())
                .isEqualTo(Checked.paths("write (Not(IsBlank(X)) && X < 10) in its place"));
        assertThat(study(Checked.DESIGN, query("Not(X >= 10)", "X") + ", blanks: as_zero")
                        .only()
                        .hint())
                .isEqualTo(Checked.paths("write (IsBlank(X) || X >= 10) in its place"));
    }

    @Test
    void noRepairGuessesAtANumberOrBreaksItsQuotes() {
        String design = Checked.DESIGN.replace("F: Female, M: Male", "WEEK1: First, WEEK2: Second, 'a\"b': Odd");
        assertThat(study(design, query("S = \"WEEK3\"", "S")).only().fix()).isNull();
        assertThat(study(design, query("S = \"WEK2\"", "S")).only().fix().title())
                .isEqualTo("Change to WEEK2");
        assertThat(study(design, query("S = \"Odd\"", "S")).only().fix()).isNull();
    }

    @Test
    void noTimeIsBothLateAndEarly() {
        String design = Checked.DESIGN.replace("T: {type: text}", "T: {type: time}");
        assertThat(study(design, query("T > Time(22, 0, 0) && T < Time(6, 0, 0)", "T"))
                        .codes())
                .isEqualTo("never-true");
        assertThat(study(design, query("T > Time(25, 0, 0) && T < Time(6, 0, 0)", "T"))
                        .codes())
                .isEmpty();
    }

    @Test
    void aDerivedItemNeedsAnActiveRule() {
        assertThat(Checked.study(WITH_DERIVED).codes()).isEqualTo("never-derived");
        assertThat(study(WITH_DERIVED, "derive: 'Y', value: '1', status: inactive")
                        .codes())
                .isEqualTo("never-derived");
        assertThat(study(WITH_DERIVED, "derive: 'Y', value: '1'").codes()).isEmpty();
    }

    @Test
    void aRuleWithAnErrorStillCountsAsSettingItsItem() {
        assertThat(study(WITH_DERIVED, "derive: 'Y', value: '1 +'").only().isError())
                .isTrue();
    }

    @Test
    void whatIsDynamicNeedsARuleToAddIt() {
        String design = Checked.DESIGN.replace(
                        "Day1: {forms: [F]}", "Day1: {forms: [F, PK]}\n      Extra: {dynamic: true, forms: [F]}")
                + "  PK: {dynamic: true, groups: {PK: {items: {LEVEL: {type: number}}}}}\n";
        String event = "when: 'B', add_events: ['@EventGroup.Extra']";
        String form = "when: 'B', add_forms: ['@EventGroup.Day1.PK']";
        assertThat(study(design, event).only().message()).startsWith("form PK is dynamic");
        assertThat(study(design, form).only().message()).startsWith("event Extra is dynamic");
        assertThat(Checked.study(design).codes()).isEqualTo("never-added never-added");
        assertThat(study(design, event, form).codes()).isEmpty();
    }
}
