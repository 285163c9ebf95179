package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.model.value.Blank;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.generate.GeneratedCase;
import org.rubric.toolkit.generate.RuleTests;
import org.rubric.toolkit.generate.TestGenerator;
import org.rubric.toolkit.rules.RuleSet;

class GenerateTest {
    private static final Path IDIOMS = Folder.RESOURCES.resolve("generate/study.yaml");
    private static final Pattern NOTICED = Pattern.compile("notice (\\d+) of (\\d+) slip");

    @TempDir
    Path temp;

    private static RuleTests testsOf(String rule) {
        RuleSet<?> rules = RuleSets.open(IDIOMS, Diagnostics.withoutLint());
        return TestGenerator.generate(rules, List.of(rule), note -> {}).rules().get(0);
    }

    /** The values of the item whose path ends in this way, in each case. */
    private static List<Object> valuesOf(String item, Stream<GeneratedCase> cases) {
        return cases.flatMap(each -> each.mapping("data").entrySet().stream())
                .filter(value -> value.getKey().endsWith(item))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Stream<GeneratedCase> firing(RuleTests rule) {
        return rule.cases().stream().filter(each -> !each.outcomes().isEmpty());
    }

    /** Returns what generate said about the rules. */
    private String assertTestsNoticeNineInTen(Path rules) {
        Path file = temp.resolve("made.test.yaml");
        Execution made = Execution.of("generate", rules, "-o", file, "--report", temp.resolve("made.xlsx"));
        assertThat(made.status()).as(made.err()).isZero();
        Execution tested = Execution.of("test", file, "--mutations");
        assertThat(tested.status()).as(tested.out()).isZero();
        Matcher noticed = NOTICED.matcher(tested.out());
        assertThat(noticed.find()).as(tested.out()).isTrue();
        assertThat(10 * Integer.parseInt(noticed.group(1)))
                .as(tested.out())
                .isGreaterThanOrEqualTo(9 * Integer.parseInt(noticed.group(2)));
        return made.err();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hypertension/study.yaml",
                "veeva/design.xlsx",
                "odm/study.xml",
                "headache/headache.survey.json",
                "headache/collection.yaml",
                "coaching/journey.yaml",
                "clearance/clearance.formula"
            })
    void eachExampleIsSeenBothWaysAndItsSlipsAreNoticed(String example) {
        assertThat(assertTestsNoticeNineInTen(
                        Folder.CHECKOUT.resolve("examples").resolve(example)))
                .containsPattern("; (\\d+) of \\1 rules? seen both ways");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pilot/study.yaml",
                "oncology/study.yaml",
                "diary/collection.yaml",
                "onboarding/journey.yaml",
                "surveys/asrs.survey.json"
            })
    void soIsEachSharedStudy(String study) {
        Path rules = Folder.CHECKOUT.resolveSibling("shared/studies").resolve(study);
        assumeTrue(Files.exists(rules));
        assertThat(assertTestsNoticeNineInTen(rules)).doesNotContain("in which it fires");
    }

    @Test
    void onlyTheRuleThatCannotFireLacksACase() {
        Path file = temp.resolve("idioms.test.yaml");
        String summary = Execution.of("generate", IDIOMS, "-o", file).err();
        assertThat(Execution.of("test", file).status()).isZero();
        assertThat(summary.lines().filter(line -> line.startsWith("  ")))
                .containsExactly("  never  It cannot fire: no values can make its condition true.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a.signal    ; code == "X" && allof(values.SET, ["a", "b"]) && splitat(values.BP, 1) < 90.5
            a.condition ; tags.VIP == "true" || (strlen(extras.NOTE) > 3 && identifier in [7, 8])
            a.formula   ; If(done && Today() - MaxDate(start) > 30, Sum(visit.doses[*].mg), Length(note))
            """)
    void aScriptOfEachDialectGetsCases(String name, String text) {
        assertThat(assertTestsNoticeNineInTen(new Folder(temp).write(name, text)))
                .contains("1 of 1 rule");
    }

    @Test
    void aComparisonStandsOnItsBoundaryAndOneDecimalToEitherSide() {
        RuleTests fever = testsOf("fever");
        assertThat(valuesOf("TEMP", fever.cases().stream())).containsExactly(38.5, 38.4, 38.6, Blank.BLANK);
        assertThat(valuesOf("TEMP", firing(fever))).containsExactly(38.5, 38.6);
    }

    /** A study with one query, on a form that is at both visits of a cycle. */
    private Path studyWith(String condition) {
        return new Folder(temp).write("study.yaml", """
                study: S
                timezone: America/New_York
                schedule:
                  Cycle: {repeating: true, events: {A: {forms: [F]}, B: {forms: [F]}}}
                forms:
                  F:
                    groups:
                      F:
                        items:
                          WEIGHT: {type: number, decimals: 1}
                          CODE: {type: text}
                          START: {type: date, unknowns: true}
                          END: {type: date, unknowns: true}
                          AT: {type: datetime}
                rules:
                  check: {form: F, when: '%s', query: {target: "@Form.F.WEIGHT", message: m}}
                """.formatted(condition));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@EventGroup.sequence__v = 4 && @Event.name__v = \"B\" && @Form.F.WEIGHT > 50",
                "Abs(@Form.F.WEIGHT - $Cycle[1].A.F.F.WEIGHT) / $Cycle[1].A.F.F.WEIGHT * 100 >= 10",
                "MaxDate(@Form.F.START) != MaxDate(@Form.F.END)",
                "DateValue(@Form.F.AT, @Site.timezone__v) != @Event.event_date__v",
                "Length(@Form.F.CODE) = 6 && Left(@Form.F.CODE, 1) = \"R\" && Right(@Form.F.CODE, 2) = \"-X\""
            })
    void everySlipIsNoticedIn(String condition) {
        Path file = temp.resolve("made.test.yaml");
        assertThat(Execution.of("generate", studyWith(condition), "-o", file).err())
                .contains("1 of 1 rule seen both ways");
        assertThat(Execution.of("test", file, "--mutations").out()).containsPattern("notice (\\d+) of \\1 slips");
    }

    @Test
    void aComparisonWithTheBaselineHasACaseOnEachSide() {
        assertThat(Execution.of("generate", studyWith("@Form.F.WEIGHT > $Cycle.A.F.F.WEIGHT + 5"))
                        .out())
                .contains("on the boundary", "just below", "just above");
    }

    @ParameterizedTest
    @CsvSource({
        "Date/Time, dd MMM yyyy HH*:mm*, time",
        "Date/Time, dd* MMM yyyy HH*:mm*, time day",
        "Date, dd* MMM yyyy, day",
        "Date, dd* MMM* yyyy, day month"
    })
    void onlyThePartsThatAMaskAllowsAreUnknown(String type, String mask, String parts) throws IOException {
        Path design = new EditedDesign(Folder.CHECKOUT.resolve("examples/veeva/design.xlsx"))
                .item("AE", "SEEN", type, "Mask=" + mask)
                .rule(
                        "NEW",
                        "Open Query",
                        "AE",
                        "MaxDate(@Form.AE.SEEN) > MinDate(@Form.AE.SEEN) || Right(@Form.AE.SEEN, 4) = \"UNKZ\"",
                        "{AE/SEEN}")
                .write(temp);
        RuleTests rule = TestGenerator.generate(
                        RuleSets.open(design, Diagnostics.withoutLint()), List.of("NEW"), note -> {})
                .rules()
                .get(0);
        assertThat(valuesOf("SEEN", firing(rule)).stream()
                        .map(Object::toString)
                        .map(date -> date.contains("-UN-") ? "month" : date.contains("-UN") ? "day" : "time")
                        .distinct())
                .contains(parts.split(" ", 2)[0])
                .isSubsetOf(parts.split(" "));
    }

    @Test
    void aHiddenItemIsShownAndADynamicFormIsAdded() {
        assertThat(valuesOf("DONE", firing(testsOf("hidden_item")))).containsOnly("Y");
        assertThat(valuesOf("SEX", testsOf("dynamic_form").cases().stream()))
                .hasSize(3)
                .containsOnly("F");
    }

    @Test
    void aVisitComesWithTheWholeChainOfRulesThatAddIt() {
        Path rules = new Folder(temp).write("study.yaml", """
                study: S
                schedule:
                  G: {events: {A: {forms: [C]}, B: {dynamic: true, forms: [C]}, Z: {dynamic: true, forms: [F]}}}
                forms:
                  C: {groups: {C: {items: {GO: {type: boolean}}}}}
                  F: {groups: {F: {items: {N: {type: number}}}}}
                rules:
                  add_b: {form: C, when: $G.A.C.C.GO, add_events: [$G.B]}
                  add_z: {form: C, when: $G.B.C.C.GO, add_events: [$G.Z]}
                  high: {form: F, when: '@Form.F.N > 5', query: {target: "@Form.F.N", message: m}}
                """);
        assertThat(Execution.of("generate", rules, "--rule", "high").out())
                .contains("    data:\n      $G.A.C.C.GO: true\n      $G.B.C.C.GO: true\n    table:");
    }

    @Test
    void dataThatNoSiteCouldEnterIsALastResortAndSaysSo() {
        RuleTests rule = testsOf("hidden_but_filled");
        assertThat(rule.isComplete()).isTrue();
        assertThat(rule.note()).contains("may not be able to enter");
        assertThat(testsOf("hidden_item").note()).isEmpty();
    }

    @Test
    void aDerivedItemIsReachedThroughItsSources() {
        RuleTests rule = testsOf("band_read");
        assertThat(valuesOf("BAND", rule.cases().stream())).isEmpty();
        assertThat(valuesOf("PULSE", firing(rule))).isNotEmpty().allMatch(pulse -> (Long) pulse > 100);
    }

    @Test
    void aSearchThatFindsNothingProvesNothing() {
        Path rules = new Folder(temp).write("study.yaml", """
                study: S
                schedule: {G: {events: {E: {forms: [F]}}}}
                forms: {F: {groups: {F: {items: {N: {type: number}}}}}}
                rules:
                  square: {form: F, when: '@Form.F.N * @Form.F.N < 0', query: {target: "@Form.F.N", message: m}}
                """);
        Execution run = Execution.of("generate", rules);
        assertThat(run.out())
                .contains("# square: No case was found in which it fires.")
                .doesNotContain("cannot");
    }

    @Test
    void theSameRulesGiveTheSameFileWithItsOwnClock() {
        String text = Execution.of("generate", IDIOMS).out();
        assertThat(text).contains("not what they were meant to do", "\nnow: 2025-");
        assertThat(Execution.of("generate", IDIOMS).out()).isEqualTo(text);
    }

    @Test
    void noFileIsReplacedUnasked() {
        Path file = new Folder(temp).write("own.test.yaml", "mine");
        Execution refused = Execution.of("generate", IDIOMS, "--rule", "fever", "-o", file);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--force");
        assertThat(file).hasContent("mine");
        assertThat(Execution.of("generate", IDIOMS, "--rule", "fever", "-o", file, "--force")
                        .status())
                .isZero();
        assertThat(file).content().contains("fever").doesNotContain("hidden_item");
        assertThat(Execution.of("generate", IDIOMS, "--rule", "fevr").err()).contains("did you mean fever?");
    }

    @Test
    void theScriptGoesByLabelsAndSaysWhyARuleHasNoSteps() throws IOException {
        Path script = temp.resolve("script.xlsx");
        Execution.of("generate", IDIOMS, "--report", script);
        List<String> steps = rowsOf(script, "Steps");
        assertThat(steps.get(0)).endsWith("What should happen|Result|Tester|Date");
        assertThat(steps)
                .anyMatch(
                        row -> row.contains("Screening visit > Demographics|") && row.contains("Sex at birth: Female"));
        assertThat(steps).anyMatch(row -> row.contains("(today + 1 day)"));
        assertThat(steps.stream().map(row -> row.split("\\|", -1)[0]).distinct().count())
                .isLessThan(steps.size() / 10);
        assertThat(rowsOf(script, "Rules"))
                .anyMatch(row -> row.startsWith("never|") && row.contains("It cannot fire"))
                .anyMatch(row -> row.startsWith("fever|") && row.contains("|4|Subject "));
    }

    private static List<String> rowsOf(Path file, String sheet) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            List<Row> rows = workbook.findSheet(sheet).orElseThrow().read();
            return rows.stream()
                    .map(row -> row.stream()
                            .map(cell -> cell == null ? "" : cell.getText())
                            .collect(Collectors.joining("|")))
                    .toList();
        }
    }

    @Test
    void mutationsListTheSlipsThatWeakTestsMiss() {
        new Folder(temp).write("adult.formula", "age >= 18 && consented");
        Path tests = new Folder(temp).write("adult.test.yaml", """
                test: adult.formula
                cases:
                  adult: {data: {age: 19, consented: true}, expect: true}
                  child: {data: {age: 10, consented: true}, expect: false}
                """);
        Execution run = Execution.of("test", tests, "--mutations");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("notice 1 of 4 slips", "> in place of >=", "19 in place of 18", "17 in place of 18")
                .doesNotContain("|| in place");
    }

    @Test
    void aSlipInADerivationIsNoticedThroughTheRuleThatReadsIt() {
        Path tests = new Folder(temp).write("band.test.yaml", "test: " + IDIOMS + """

                cases:
                  at the limit:
                    data: {$V1.VS.VS.TEMP: 39, $V1.VS.VS.PULSE: 130, $V1.VS.VS.WEIGHT: 40}
                    expect_not: [band_read]
                """);
        assertThat(Execution.of("test", tests, "--mutations").out())
                .doesNotContainPattern(">= in place of > +in TEMP > 39")
                .containsPattern(">= in place of > +in PULSE > 100");
    }

    @Test
    void diffWithNoDataShowsACaseOrSaysThatItFoundNone() throws IOException {
        Path amended = new Folder(temp)
                .write(
                        "amended.yaml",
                        Files.readString(IDIOMS)
                                .replace("TEMP >= 38.5", "TEMP > 38.5")
                                .replace("@Form.VS.PULSE > 120", "120 < @Form.VS.PULSE")
                                .replace(
                                        "RESULT: {type: codelist, codelist: yes_no}",
                                        "RESULT: {type: codelist, codelist: yes_no}, KNOWN: {type: boolean}")
                                .replace("RESULT = \"Y\"", "RESULT = \"Y\" && Not(@Form.P.KNOWN)"));
        String text = Execution.of("diff", IDIOMS, amended).out();
        assertThat(text)
                .contains(
                        "VS.TEMP: 38.5\n    old: query on ",
                        "P.KNOWN: true\n    old: query on ",
                        "    new: nothing",
                        "PULSE\n  No case was found on which they differ.");
        assertThat(Execution.of("diff", IDIOMS, amended, "--format", "jsonl").out())
                .contains("\"example\":{\"data\":{\"$Treat.V1.VS.VS.TEMP\":38.5}", "\"example\":null");
    }
}
