package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files from several producers. They are not part of the project, so this is skipped where they are absent. */
class OdmRealFilesTest {
    private static final Path FILES = Folder.CHECKOUT.resolveSibling("shared/data/odm");

    @TempDir
    Path folder;

    /** The data errors are faults of the files: codes that their own codelists lack, and a group on the wrong form. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            openclinica_extract        |                      | 13 subjects and 769 values   | 16 | 0
            redcap_longitudinal        |                      | 3 subjects and 406 values    | 0  | 0
            redcap_repeating           |                      | 2 subjects and 50 values     | 0  | 0
            redcap_decimal_comma       |                      | 4 subjects and 36 values     | 0  | 0
            openedc_metadata           | openedc_clinicaldata | 90 subjects and 1,684 values | 0  | 0
            sas_typed_data             |                      | 1 subject and 23 values      | 0  | 0
            odmlib_cdash               |                      | 2 subjects and 27 values     | 4  | 1
            cdisc_hypercholesterolemia |                      | 1 subject and 28 values      | 0  | 0
            cdisc_v2_medical_history   |                      | 1 subject and 16 values      | 5  | 0
            """)
    void isReadWholeAndItsImportAgrees(String metadata, String ownData, String counts, int dataErrors, int unplaced) {
        assumeTrue(Files.isDirectory(FILES));
        Path design = FILES.resolve(metadata + ".xml");
        Path data = ownData == null ? design : FILES.resolve(ownData + ".xml");
        Execution run = Execution.of("run", design, data, "--format", "jsonl");
        assertThat(run.err()).contains(counts);
        assertThat(run.records())
                .noneMatch(outcome -> outcome.get("action").equals("error"))
                .filteredOn(outcome -> outcome.get("action").equals("data_error"))
                .hasSize(dataErrors)
                .filteredOn(outcome -> outcome.get("message").toString().endsWith("left out"))
                .hasSize(unplaced);
        Path yaml = new Folder(folder)
                .write("study.yaml", Execution.of("import", design).out());
        Execution imported = Execution.of("run", yaml, data, "--format", "jsonl");
        assertThat(imported.err()).contains(counts);
        assertThat(imported.out()).isEqualTo(run.out());
    }

    @ParameterizedTest
    @CsvSource({"rave_japanese, 1 subject and 3 values", "rave_audit_transactional, 92 subjects and 740 values"})
    void dataWithNoMetadataAsksForIt(String name, String counts) {
        assumeTrue(Files.isDirectory(FILES));
        Path data = FILES.resolve(name + ".xml");
        assertThat(Execution.of("run", data).err()).contains("has no metadata");
        Path design = Folder.CHECKOUT.resolve("examples/odm/study.xml");
        assertThat(Execution.of("run", design, data).err()).contains(counts);
    }
}
