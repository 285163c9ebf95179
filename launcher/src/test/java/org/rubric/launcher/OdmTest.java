package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdmTest {
    private static final Path EXAMPLE = Folder.CHECKOUT.resolve("examples/odm/study.xml");
    private static final String ROOT =
            "<ODM xmlns='http://www.cdisc.org/ns/odm/v1.3' xmlns:v='urn:vendor' FileType='%s'>%s</ODM>";

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        return new Folder(folder).write(name, text);
    }

    private static Execution run(Object design, Object data) {
        return Execution.of("run", design, data, "--format", "jsonl");
    }

    /** One subject's element, with these groups in its form of vital signs. */
    private static String subject(String key, String groups) {
        return "<SubjectData SubjectKey='" + key
                + "'><StudyEventData StudyEventOID='SE.VISIT' StudyEventRepeatKey='1'><FormData FormOID='VS'>" + groups
                + "</FormData></StudyEventData></SubjectData>";
    }

    private static String pressure(String key, String attributes, String value) {
        return "<ItemGroupData ItemGroupOID='BP' ItemGroupRepeatKey='" + key + "' " + attributes
                + "><ItemData ItemOID='SYSBP' Value='" + value + "'/></ItemGroupData>";
    }

    private List<Map<String, Object>> outcomes(String fileType, String subjects) {
        return run(
                        EXAMPLE,
                        write("data.xml", ROOT.formatted(fileType, "<ClinicalData>" + subjects + "</ClinicalData>")))
                .records()
                .stream()
                .filter(outcome -> !outcome.get("rule").equals("required"))
                .toList();
    }

    @Test
    void oneFileMayHoldBothParts() {
        Execution run = Execution.of("run", EXAMPLE, "--format", "jsonl");
        assertThat(run.status()).isZero();
        assertThat(run.records())
                .extracting(Execution.fields("rule", "subject", "target", "message"))
                .containsExactly(
                        tuple(
                                "range_SYSBP",
                                "001",
                                "$SE__VISIT[1].SE__VISIT.VS.BP[2].SYSBP",
                                "Systolic pressure must be below 220."),
                        tuple("required", "002", "$SE__VISIT[1].SE__VISIT.VS.BODY.VSDAT", "Date is required."),
                        tuple(
                                "range_TEMP",
                                "002",
                                "$SE__VISIT[1].SE__VISIT.VS.BODY.TEMP",
                                "Please confirm the fever."));
        assertThat(run.err()).contains("rule condition_NOT_FEVERISH", "has 2 subjects and 8 values");
    }

    @Test
    void theImportGivesTheSameOutcomesAndKeepsWhatIsNotRun() {
        String yaml = Execution.of("import", EXAMPLE).out();
        assertThat(yaml).contains("status: invalid", "!(TEMP > 38)");
        assertThat(run(write("study.yaml", yaml), EXAMPLE).out())
                .isNotEmpty()
                .isEqualTo(run(EXAMPLE, EXAMPLE).out());
    }

    @Test
    void aTransactionalFileIsPlayedInOrder() {
        assertThat(outcomes(
                        "Transactional",
                        subject("A", pressure("x", "", "300") + pressure("y", "", "300") + pressure("z", "", "120"))
                                + subject("B", pressure("1", "", "300"))
                                + subject(
                                        "A",
                                        pressure("x", "TransactionType='Remove'", "300")
                                                + pressure("y", "", "120")
                                                + pressure("z", "", "301"))
                                + "<SubjectData SubjectKey='B' TransactionType='Remove'/>"))
                .extracting(Execution.fields("subject", "target"))
                .containsExactly(tuple("A", "$SE__VISIT[1].SE__VISIT.VS.BP[3].SYSBP"));
    }

    @Test
    void whatDoesNotFitIsReportedWithItsLine() {
        assertThat(outcomes(
                        "Snapshot",
                        subject(
                                "A",
                                pressure("1", "", "high")
                                        + "\n<ItemGroupData ItemGroupOID='LAB'><ItemData ItemOID='X' Value='1'/></ItemGroupData>\n"
                                        + pressure("2", "", "120") + pressure("2", "", "121")
                                        + "<v:Note><ItemData ItemOID='X'/></v:Note>")))
                .extracting(Execution.fields("line", "message"))
                .containsExactly(
                        tuple(1L, "\"high\" is not a number"),
                        tuple(2L, "form VS has no item group LAB; 1 value left out"),
                        tuple(3L, "\"121\" differs from the earlier \"120\", which is kept"));
    }

    /** The study has no events, and its form repeats by REDCap's element. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            integer         | LT    | 5                    | 4                  | 5
            float           | GT    | 0,5                  | 0,51               | 5E-1
            text            | GE    | 1,5                  | 1,5                | 1,4
            text            | EQ    | "a"                  | "a"                | a
            text            | NE    | a                    | b                  | a
            integer         | IN    | 1 2                  | 2                  | 3
            text            | NOTIN | a b                  | c                  | b
            boolean         | EQ    | true                 | 1                  | 0
            time            | LE    | 12:00:00             | 12:00:00           | 12:00:01
            datetime        | GE    | 2024-01-01T10:00:00Z | 2024-01-01T10:00:00 | 2024-01-01T10:00:00+01:00
            partialDate     | GE    | 2024-01-15           | 2024-01            | 2023
            incompleteDate  | LE    | 2024-01-15           | 2024---11          | 2025---11
            partialDatetime | GE    | 2024-01-01T10:30:00  | 2024-01-01T10      | 2024-01-01T09
            """)
    void aRangeCheckIsARule(String type, String comparator, String bounds, String good, String bad) {
        String values = Stream.of(bounds.split(" "))
                .map(bound -> "<CheckValue>" + bound + "</CheckValue>")
                .collect(Collectors.joining());
        String form =
                "<FormData FormOID='F' FormRepeatKey='%d'><ItemGroupData ItemGroupOID='G'><ItemDataAny ItemOID='I'>%s</ItemDataAny></ItemGroupData></FormData>";
        Path file = write("both.xml", ROOT.formatted("Snapshot", """
                <Study OID='S'><GlobalVariables><v:RepeatingInstrument v:RepeatInstrument='f'/></GlobalVariables><MetaDataVersion OID='1'>
                <FormDef OID='F' Repeating='No' v:FormName='f'><ItemGroupRef ItemGroupOID='G'/></FormDef>
                <ItemGroupDef OID='G'><ItemRef ItemOID='I'/></ItemGroupDef>
                <ItemDef OID='I' DataType='%s'><RangeCheck Comparator='%s'>%s</RangeCheck></ItemDef>
                </MetaDataVersion></Study><ClinicalData><SubjectData SubjectKey='1'>%s</SubjectData></ClinicalData>
                """.formatted(
                type, comparator, values, form.formatted(1, good) + form.formatted(2, bad) + form.formatted(3, ""))));
        assertThat(run(file, file).records())
                .extracting(Execution.fields("rule", "target"))
                .containsExactly(tuple("range_I", "$Study.Study.F[2].G.I"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <ODM><ClinicalData><SubjectData SubjectKey='1'/></ClinicalData></ODM>   | has no metadata
            <ODM><Study OID='S'><Meta                                               | is cut off or damaged at line 1
            <html/>                                                                 | but not CDISC ODM
            """)
    void aFileThatCannotBeUsedSaysWhy(String xml, String cause) {
        Execution run = Execution.of("run", write("odd.xml", xml));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void dataThatIsCutOffGivesNoOutcome() throws IOException {
        String whole = Files.readString(EXAMPLE);
        Execution run = run(EXAMPLE, write("cut.xml", whole.substring(0, whole.lastIndexOf("</SubjectData>"))));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void neitherADtdNorAnEntityIsRead() throws IOException {
        String body = Files.readString(EXAMPLE).replaceFirst("<\\?xml.*\\?>", "");
        Path notADtd = write("other.dtd", "this would not parse");
        Path withDtd = write("dtd.xml", "<!DOCTYPE ODM SYSTEM '" + notADtd.toUri() + "'>" + body);
        assertThat(Execution.of("check", withDtd).status()).isZero();

        Path words = write("words.txt", "outside");
        Execution run = Execution.of(
                "import",
                write(
                        "entity.xml",
                        "<!DOCTYPE ODM [<!ENTITY e SYSTEM '" + words.toUri() + "'>]>"
                                + body.replace("FEVER-01", "&e;")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out() + run.err()).doesNotContain("outside");
    }
}
