package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListingsTest {
    private static final String KEYS =
            "Subject,Study Site,Event Group Name,Event Group Sequence Number,Event Name,Form Name,Form Sequence Number,Item Group Sequence Number,";

    @TempDir
    Path folder;

    private Execution run(Path design, String table) {
        return Execution.of("run", design, new Folder(folder).write("table.csv", table), "--format", "jsonl");
    }

    private Path zip() throws IOException {
        Path zip = folder.resolve("exports.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> files = Files.list(EditedDesign.EXPORTS)) {
            out.putNextEntry(new ZipEntry("SYS_SITE.csv"));
            out.write("STUDYID,SITENUM\nS,1\n".getBytes(UTF_8));
            out.putNextEntry(new ZipEntry("empty.txt"));
            for (Path file : files.toList()) {
                out.putNextEntry(new ZipEntry("data/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        return zip;
    }

    @Test
    void aZipGivesWhatItsFolderGives() throws IOException {
        Execution run = Execution.of("run", EditedDesign.EXAMPLE, zip(), "--format", "jsonl");
        assertThat(run.out()).isEqualTo(Files.readString(Folder.RESOURCES.resolve("veeva/expected.jsonl")));
        assertThat(run.err()).contains("as no listing or extract: SYS_SITE.csv, empty.txt");
    }

    /** The size is 24 bytes into an entry of the zip's directory. */
    @ParameterizedTest
    @CsvSource({"0xF0000000, more than the limit of 2 GB", "5, SYS_SITE.csv is not what the zip says"})
    void aZipIsHeldToItsLimitAndToTheSizesThatItStates(long size, String message) throws IOException {
        byte[] bytes = Files.readAllBytes(zip());
        int entry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, (int) size);
        Execution run = Execution.of("run", EditedDesign.EXAMPLE, Files.write(folder.resolve("odd.zip"), bytes));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SUBJID,EGROUP,EGROUPDEF,ESEQ,EVENT,EVENTDEF,FORM,FORMDEF,FSEQ,IGSEQ,FORMSTATUS,AETERM,AESEV,AESEV_DECODE\n007,Old,LOGS,1,Old,LOGS,Old,AE,3,1,submitted__v,Rash,3,Severe",
                "SUBJID,EGROUP,ESEQ,EVENT,FORM,FSEQ,IGSEQ,FORMSTATUS,AETERM,AESEV\n007,Logs,1,Logs,Adverse Events,3,1,Submitted,Rash,Severe"
            })
    void anExtractGoesByNamesOrElseByLabels(String extract) {
        assertThat(run(EditedDesign.EXAMPLE, extract).records())
                .extracting(Execution.fields("rule", "subject", "target", "message"))
                .containsExactly(tuple("SEVERE_AE", "007", "$LOGS.LOGS.AE[3]", "A site has reported Rash."));
    }

    @Test
    void aLabelThatIsAnotherChoicesCodeIsStillALabel() throws IOException {
        Path design = new EditedDesign()
                .add("Codelists", "Name=SEVERITY", "Choice Code=4", "Choice Label=3")
                .write(folder);
        assertThat(run(
                                design,
                                KEYS
                                        + "T (AE.AETERM),S (AE.AESEV)\n1,1,LOGS,1,LOGS,AE,1,1,Rash,3\n1,1,LOGS,1,LOGS,AE,2,1,Rash,Severe")
                        .records())
                .extracting("target")
                .containsExactly("$LOGS.LOGS.AE[2]");
    }

    @ParameterizedTest
    @CsvSource({"'#N/A,101', Study Country", "'Norway,#N/A', Study Site"})
    void aSpreadsheetErrorIsNoKey(String cells, String column) {
        String table = KEYS.replace("Study Site", "Study Country,Study Site") + "Weight (VS.WEIGHT)\n1," + cells
                + ",SCR,1,SCR,VS,1,1,70\n";

        assertThat(run(EditedDesign.EXAMPLE, table).records())
                .extracting(Execution.fields("action", "column"))
                .containsExactly(tuple("data_error", column));
    }

    @Test
    void whatHasNoPlaceIsReported() {
        Execution run = run(EditedDesign.EXAMPLE, KEYS + """
                Weight (VS.WEIGHT),Weight (VS.WEIGHT_U),Pulse (VS.PULSE)
                1,101,SCR,1,SCR,VS,1,1,70,kg,60
                1,101,SCR,1,SCR,VS,1,2,71,kg,60
                1,101,CYCLE,1,D9,VS,1,1,70,kg,60
                1,101,CYCLE,,D1,VS,1,1,70,kg,60
                1,102,CYCLE,1,D1,VS,1,1,70,kg,60
                1,101,CYCLE,1,D1,VS,1,1,11,stone,60
                1,101,SCR,1,SCR,VS,2,1,70,kg,60
                """);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.records())
                .extracting(Execution.fields("rule", "row", "column"))
                .containsExactly(
                        tuple("data", 3L, "Weight (VS.WEIGHT)"),
                        tuple("data", 4L, "Event Name"),
                        tuple("data", 5L, "Event Group Sequence Number"),
                        tuple("data", 6L, "Study Site"),
                        tuple("data", 7L, "Weight (VS.WEIGHT_U)"),
                        tuple("data", 8L, "Form Sequence Number"),
                        tuple("required", null, null));
        assertThat(run.err())
                .contains(
                        "are not read: Pulse (VS.PULSE)",
                        "so they are blank: SYSBP, DIABP",
                        "no data from them: DM, PREG, AE, CM");
    }

    @Test
    void anEmptyRowOfARepeatingGroupExistsBesideARepeatedValue() throws IOException {
        Path design = new EditedDesign()
                .rule("EMPTY", "Open Query", "VS", "IsBlank(@Form.BP.SYSBP)", "{BP/SYSBP}")
                .write(folder);
        assertThat(run(
                                design,
                                KEYS
                                        + "W (VS.WEIGHT),S (BP.SYSBP)\n1,1,SCR,1,SCR,VS,1,1,70,120\n1,1,SCR,1,SCR,VS,1,2,70,")
                        .records())
                .filteredOn(outcome -> outcome.get("rule").equals("EMPTY"))
                .extracting("target")
                .containsExactly("$SCR.SCR.VS.BP[2].SYSBP");
    }

    @Test
    void anItemThatIsLeftBlankOnPurposeIsNotRequired() {
        assertThat(run(
                                EditedDesign.EXAMPLE,
                                KEYS
                                        + "T (AE.AETERM),T (AE.AETERM_ILB)\n1,1,LOGS,1,LOGS,AE,1,1,,Yes\n1,1,LOGS,1,LOGS,AE,2,1,,No")
                        .records())
                .extracting("target")
                .containsExactly("$LOGS.LOGS.AE[2].AE.AETERM");
    }

    @Test
    void aFormWithAnUnknownStatusIsNotTakenForSubmitted() {
        assertThat(run(EditedDesign.EXAMPLE, KEYS + "Form Status,T (AE.AETERM)\n1,1,LOGS,1,LOGS,AE,1,1,Odd,")
                        .records())
                .extracting(Execution.fields("action", "column"))
                .containsExactly(tuple("data_error", "Form Status"));
    }

    @Test
    void aFormMayNameAnotherByItsId() {
        Execution run = run(EditedDesign.EXAMPLE, KEYS + """
                Form ID,T (AE.AETERM),R (AE.AETRT),L (AE.AECM_LINKEDFORMID),M (CM.CMTRT)
                1,1,LOGS,1,LOGS,AE,1,1,F1,Rash,Yes,F3,
                1,1,LOGS,1,LOGS,AE,2,1,F2,Cough,Yes,F9,
                1,1,LOGS,1,LOGS,CM,1,1,F3,,,,Cream
                """);
        assertThat(run.records()).extracting("target").containsExactly("$LOGS.LOGS.AE[2].AE.AETRT");
        assertThat(run.err()).contains("lacks the other end of the links of 1 form");
    }
}
