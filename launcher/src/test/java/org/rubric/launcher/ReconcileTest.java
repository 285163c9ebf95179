package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.WorkbookFile;

/** {@code run --reconcile}. */
class ReconcileTest {
    private static final Path EXAMPLE = Folder.CHECKOUT.resolve("examples/veeva");
    private static final String STUDY = """
            study: T
            schedule: {G: {events: {V: {future: false, forms: [F]}}}}
            codelists: {SIZE: {S: Small, L: Large}}
            units: {MASS: {standard: kg, conversions: {g: "$value__v / 1000"}}}
            forms:
              F:
                groups:
                  G:
                    items:
                      N: {type: number}
                      THIRD: {type: number, decimals: 1, derived: true}
                      SIZE: {type: codelist, codelist: SIZE, derived: true}
                      BIG: {type: boolean, derived: true}
                      MASS: {type: unit, unit: MASS, derived: true}
                      ORPHAN: {type: number, derived: true}
            rules:
              third: {form: F, derive: "@Form.G.THIRD", value: "@Form.G.N / 3"}
              size: {form: F, derive: "@Form.G.SIZE", value: 'If(@Form.G.N > 9, "L", "S")'}
              big: {form: F, derive: "@Form.G.BIG", value: "@Form.G.N > 9"}
              mass: {form: F, derive: "@Form.G.MASS", value: "@Form.G.N"}
              high: {form: F, when: "@Form.G.N > 9", query: {target: "@Form.G.N", message: High}}
            """;
    private static final String KEYS = "Subject,Event Group Name,Event Name,Form Name,";

    @TempDir
    Path path;

    /** Each row is of its own subject, numbered from 1. */
    private Execution run(String headings, String... rows) {
        Folder folder = new Folder(path);
        String table = IntStream.range(0, rows.length)
                .mapToObj(i -> (i + 1) + ",G,V,F," + rows[i])
                .collect(Collectors.joining("\n", KEYS + headings + "\n", ""));
        return Execution.of(
                "run",
                folder.write("study.yaml", STUDY),
                folder.write("F.csv", table),
                "--reconcile",
                "--format=jsonl");
    }

    private static List<Map<String, Object>> differences(Execution run) {
        return run.records().stream()
                .filter(record -> record.get("action").equals("difference"))
                .toList();
    }

    @Test
    void valuesAgreeWhateverTheirDecimalsLabelsAndUnits() {
        Execution run = run(
                "N (G.N),T (G.THIRD),S (G.SIZE),B (G.BIG),M (G.MASS),M (G.MASS)_U,M (G.MASS)_TRANS",
                "10,3.30,Large,true,10000,g,10",
                "3,1.0,Small,,3,kg,");
        assertThat(differences(run)).isEmpty();
        assertThat(run.err()).contains("Derived values: 8 of 8 agree with Vault.\n");
    }

    @Test
    void aValueThatOnlyOneSideHasDiffersAndOneThatNoRuleDerivesIsNotCompared() {
        Execution run = run("N (G.N),T (G.THIRD),O (G.ORPHAN)", "3,2,7", "3,,", ",5,", ",,");
        assertThat(differences(run))
                .extracting(Execution.fields("subject", "value", "vault_value"))
                .containsExactly(tuple("1", 1L, 2L), tuple("2", 1L, null), tuple("3", null, 5L));
        assertThat(run.err()).contains("0 of 3 agree with Vault. Not compared: 1 value that no rule ran for.");
        assertThat(run.status()).isZero();
    }

    @Test
    void queriesAreCountedByFormApartFromThoseOnEventDates() {
        Execution run = run(
                "Event Date,Form Status,Opened Queries,Closed Queries,N (G.N)",
                ",Submitted,1,0,10",
                "2999-01-01,Submitted,0,0,1",
                ",Blank,0,0,",
                ",Submitted,0,1,10",
                ",In Edit,1,0,10");
        assertThat(differences(run))
                .extracting("message")
                .containsExactly(
                        "Rubric raises 1 query (high) on this form, and Vault has none open and 1 closed.",
                        "Rubric raises no query on this form, and Vault has 1 open. The form is not submitted, so its query rules did not run.");
        assertThat(run.err()).contains("2 of 4 agree", "1 has queries", "1 query on event dates", "Manual queries");
    }

    @Test
    void theExampleDiffersTwiceInEveryFormat() {
        Path workbook = path.resolve("report.xlsx");
        Execution run = Execution.of(
                "run",
                EXAMPLE.resolve("design.xlsx"),
                EXAMPLE.resolve("exports"),
                "--reconcile",
                "--format=csv",
                "--fail-on=difference",
                "--report",
                workbook);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .startsWith("rule,action,subject,target,value,vault_value,")
                .contains("reconcile,difference,101-002,$CYCLE[1].D1.VS.VS.CHANGE,-0.7,9.3,");
        assertThat(run.err()).contains("failed on difference: 2 outcomes");
        try (WorkbookFile book = WorkbookFile.open(workbook)) {
            assertThat(Stream.generate(book.rows("Differences"))
                            .takeWhile(Objects::nonNull)
                            .map(Row::cells))
                    .extracting(cells -> cells.get(3))
                    .containsExactly("Place", "$LOGS.LOGS.AE[2]", "$CYCLE[1].D1.VS.VS.CHANGE");
        }
    }

    @Test
    void onlyAStudyCanBeReconciled() {
        Execution run = Execution.of("run", new Folder(path).write("one.formula", "1"), "--reconcile");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("one.formula is a script");
    }
}
