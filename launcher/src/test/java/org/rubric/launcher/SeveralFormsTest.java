package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One file that fills several forms, as a REDCap export does. */
class SeveralFormsTest {
    private static final String DESIGN = """
            study: DEMO
            schedule: {Main: {events: {Visit: {forms: [intake, pulse]}}}}
            forms:
              intake: {groups: {G: {items: {age: {type: number, required: true, max: 60}}}}}
              pulse: {repeating: true, groups: {G: {items: {rate: {type: number, required: true, max: 100}}}}}
            """;
    private static final String TABLES = """
            tables:
              export.csv:
                - {form: intake, subject: record_id}
                - {form: pulse, subject: record_id, form_sequence: redcap_repeat_instance}
            """;
    private static final String EXPORT = """
            record_id,redcap_repeat_instrument,redcap_repeat_instance,age,rate,drug
            1,,,70,,
            1,pulse,1,,72,
            1,pulse,3,,130,
            1,meds,1,,,Zinc
            """;

    @TempDir
    Path folder;

    @Test
    void fillsEachFormAndNamesOnlyTheInstrumentsThatNoFormReads() throws IOException {
        Execution run = run(DESIGN + TABLES, EXPORT);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).hasLineCount(2).contains("intake.G.age", "pulse[3].G.rate");
        assertThat(run.err().strip())
                .isEqualTo("note: left out of export.csv as rows of other REDCap instruments: meds");
    }

    @Test
    void reportsABrokenRowAndAFooterOnce() throws IOException {
        Execution run = run(DESIGN + TABLES, EXPORT + "2,,,50\n3,,,50,,\nPage 1 of 1,,,,,\n");

        assertThat(run.out()).containsOnlyOnce("data_error");
        assertThat(run.err()).containsOnlyOnce("Page 1 of 1");
    }

    @Test
    void advisesAnEntryForEachForm() throws IOException {
        String advice = run(DESIGN, EXPORT).err();
        Execution run = run(DESIGN + advice.substring(advice.lastIndexOf("\ntables:")), EXPORT);

        assertThat(run.out()).as(advice).hasLineCount(2).contains("intake.G.age", ".G.rate");
    }

    @Test
    void comparesEachEntryOnItsOwn() throws IOException {
        Path before = Files.writeString(folder.resolve("old.yaml"), DESIGN + TABLES);
        Path after = Files.writeString(
                folder.resolve("new.yaml"),
                DESIGN + TABLES.replace("intake, subject: record_id", "intake, subject: id"));

        assertThat(Execution.of("diff", before, after).out())
                .contains("table export.csv for form intake")
                .doesNotContain("pulse");
    }

    private Execution run(String study, String export) throws IOException {
        return Execution.of(
                "run",
                Files.writeString(folder.resolve("study.yaml"), study),
                Files.writeString(folder.resolve("export.csv"), export),
                "--format=jsonl");
    }
}
