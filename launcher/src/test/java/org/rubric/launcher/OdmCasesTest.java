package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Versions, sites, transactions, chains of files and spellings. Each case also runs on the design's import. */
class OdmCasesTest {
    private static final Path CASES = Folder.RESOURCES.resolve("odm");
    private static final String QUERY_ON_300 = "001 range_SYS $E.E.F.G.SYS";
    private static final String SECOND_VERSION_ITEM = "<ItemDef OID=\"SYS\" Name=\"SYS\" DataType=\"integer\">"
            + "<RangeCheck Comparator=\"LT\" SoftHard=\"Hard\"><CheckValue>400</CheckValue></RangeCheck></ItemDef>";

    @TempDir
    Path folder;

    private Execution run(Path design, Path data) {
        Execution direct = Execution.of("run", design, data, "--format", "jsonl");
        assertThat(direct.status()).as(direct.err()).isLessThan(2);
        Path yaml = write("study.yaml", Execution.of("import", design).out());
        Execution imported = Execution.of("run", yaml, data, "--format", "jsonl");
        assertThat(imported.status()).as(imported.err()).isEqualTo(direct.status());
        assertThat(imported.out()).isEqualTo(direct.out());
        return direct;
    }

    private Execution run(Path file) {
        return run(file, file);
    }

    private Path write(String name, String text) {
        return new Folder(folder).write(name, text);
    }

    /** A copy of a case in which each text is replaced by the one after it. */
    private Path changed(String name, String... replacements) throws IOException {
        String xml = Files.readString(CASES.resolve(name));
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(xml).contains(replacements[i]);
            xml = xml.replace(replacements[i], replacements[i + 1]);
        }
        return write(name, xml);
    }

    private static List<String> outcomes(Execution run) {
        return run.records().stream().map(OdmCasesTest::summary).toList();
    }

    private static String summary(Map<String, Object> outcome) {
        return outcome.get("subject") + " " + outcome.get("rule") + " " + outcome.get("target");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            site-overrides-event     | 001 range_SYS $E.E.F.G.SYS
            later-version-drops-form | 001 range_SYS $E.E.F.G.SYS
            two-versions             | 001 range_SYS $E.E.F.G.SYS
            update-without-value     | 001 range_SYS $E.E.F.G.SYS
            inherited-context        | 001 range_SYS $E.E.F.G.SYS
            two-studies              | 001 range_SYS $E.E.F.G.SYS
            optional-group           | ''
            range-other-unit         | ''
            integer-thousands        | 001 data $E.E.F.G.PLT; 001 required $E.E.F.G.PLT
            nested-v2                | 001 range_SYS $E.E.F.BP[3].SYS
            """)
    void givesItsRightOutcomes(String name, String expected) {
        assertThat(String.join("; ", outcomes(run(CASES.resolve(name + ".xml")))))
                .isEqualTo(expected);
    }

    @Test
    void typedValuesAreReadAndChecked() {
        assertThat(run(CASES.resolve("typed.xml")).records())
                .extracting(outcome -> outcome.get("rule"))
                .containsExactly("required", "range_A", "range_B", "range_C", "range_D", "range_P", "range_BO");
    }

    @Test
    void everySpellingOfTheSchemaIsRead() {
        Execution run = run(CASES.resolve("values.xml"));
        assertThat(outcomes(run).stream()
                        .map(outcome -> outcome.replaceAll("001 | .*\\.", " ").strip()))
                .containsExactly(
                        "data I24",
                        "data I25",
                        "data I30",
                        "data I31",
                        "required I24",
                        "required I25",
                        "required I30",
                        "required I31",
                        "required I36");
        assertThat(run.err())
                .contains(
                        "a date with no year is read as left blank on purpose. The data has 3",
                        "is rounded, so an identifier should be a text. The data has 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            I0  | 13:30:00
            I1  | 13:30:00
            I4  | 2024-01-15
            I5  | 2024-01-16T00:00:00Z
            I7  | 2024-01-15T10:00:00Z
            I14 | 2024-UN-15
            I19 | 2004-05-15T10:05:00Z
            I22 | 1500
            I26 | 0.5
            I29 | 7
            """)
    void aSpellingGivesItsValue(String item, String value) {
        Path file = CASES.resolve("values.xml");
        String design = Execution.of("import", file).out().replaceFirst("(?s)\nrules:.*", "");
        Path study = write("study.yaml", design + """

                rules:
                  show: {form: F, when: "true", query: {target: "@Form.G.I0", message: "{{@Form.G.%s}}"}}
                """.formatted(item));
        assertThat(Execution.of("run", study, file, "--format", "jsonl").records())
                .filteredOn(outcome -> outcome.get("rule").equals("show"))
                .extracting(outcome -> outcome.get("message"))
                .containsExactly(value);
    }

    @Test
    void eachVersionHasItsOwnLimitAndMessage() throws IOException {
        assertThat(run(changed("two-versions.xml", "Value=\"300\"", "Value=\"500\""))
                        .records())
                .extracting(outcome -> outcome.get("rule") + ": " + outcome.get("message"))
                .containsExactly("range_SYS: SYS must be below 220.", "range_SYS: SYS must be below 400.");
    }

    @Test
    void oneSubjectMayHaveFormsOfTwoVersions() throws IOException {
        Path file = changed(
                "two-versions.xml",
                "<FormDef OID=\"F\" Name=\"F\" Repeating=\"No\">",
                "<FormDef OID=\"F\" Name=\"F\" Repeating=\"Yes\">",
                "SubjectKey=\"002\"",
                "SubjectKey=\"001\"");
        assertThat(outcomes(run(file))).containsExactly("001 range_SYS $E.E.F[1].G.SYS");
    }

    @Test
    void anItemThatAVersionAddsIsRequiredOnlyInThatVersion() throws IOException {
        Path file = changed("two-versions.xml", "Value=\"300\"", "Value=\"120\"", SECOND_VERSION_ITEM, """
                <ItemGroupDef OID="G"><ItemRef ItemOID="SYS"/><ItemRef ItemOID="DIA" Mandatory="Yes"/></ItemGroupDef>
                <ItemDef OID="DIA" DataType="integer"/>""");
        assertThat(outcomes(run(file))).containsExactly("002 required $E.E.F.G.DIA");
    }

    @Test
    void aCodeThatAVersionDropsIsQueriedOnlyInThatVersion() throws IOException {
        Path file = changed(
                "two-versions.xml",
                "<RangeCheck Comparator=\"LT\" SoftHard=\"Hard\"><CheckValue>220</CheckValue></RangeCheck></ItemDef>",
                "<CodeListRef CodeListOID=\"C\"/></ItemDef>"
                        + "<CodeList OID=\"C\"><EnumeratedItem CodedValue=\"1\"/><EnumeratedItem CodedValue=\"300\"/></CodeList>",
                SECOND_VERSION_ITEM,
                "<CodeList OID=\"C\"><EnumeratedItem CodedValue=\"1\"/></CodeList>");
        assertThat(outcomes(run(file))).containsExactly("002 code_SYS $E.E.F.G.SYS");
    }

    @Test
    void dataOfAnUnknownVersionIsHeldToTheLatest() throws IOException {
        Execution run = run(changed(
                "two-versions.xml",
                "<ClinicalData StudyOID=\"S\" MetaDataVersionOID=\"V1\">",
                "<ClinicalData StudyOID=\"S\" MetaDataVersionOID=\"V9\">"));
        assertThat(outcomes(run)).isEmpty();
        assertThat(run.err()).contains("no metadata version \"V9\", so that data is held to version V2");
    }

    @Test
    void anOptionalGroupThatIsPresentHasItsItemsRequired() throws IOException {
        Path file = changed("optional-group.xml", "</FormData>", "<ItemGroupData ItemGroupOID=\"PREG\"/></FormData>");
        assertThat(outcomes(run(file))).containsExactly("001 required $E.E.F.PREG.TEST");
    }

    @Test
    void aCheckInAnotherUnitHoldsForValuesInThatUnit() throws IOException {
        Path file = changed(
                "range-other-unit.xml",
                "Value=\"70\"><MeasurementUnitRef MeasurementUnitOID=\"KG\"",
                "Value=\"70\"><MeasurementUnitRef MeasurementUnitOID=\"LB\"");
        assertThat(outcomes(run(file))).containsExactly("001 range_WT $E.E.F.G.WT");
    }

    @Test
    void severalChoicesInOpenClinicaAreNoNumber() throws IOException {
        Path file = changed(
                "integer-thousands.xml",
                "<RangeCheck Comparator=\"LT\" SoftHard=\"Hard\"><CheckValue>1000</CheckValue></RangeCheck>",
                "<v:MultiSelectListRef xmlns:v=\"urn:vendor\"/>");
        assertThat(outcomes(run(file))).isEmpty();
    }

    @Test
    void anotherStudyIsLeftOutWithANote() {
        assertThat(run(CASES.resolve("two-studies.xml")).err())
                .contains("study OTHER is not the design's study, S, or one of its sites, so its data is left out");
    }

    @Test
    void studiesAreKeptApartWhenNeitherIsTheDesigns() throws IOException {
        Path data = changed("two-studies.xml", "StudyOID=\"S\"", "StudyOID=\"S(Prod)\"", "120", "301");
        assertThat(outcomes(run(CASES.resolve("chain/meta.xml"), data)))
                .containsExactly(QUERY_ON_300, "OTHER/" + QUERY_ON_300);
    }

    @Test
    void aChainIsPlayedInTheOrderOfItsLinks() throws IOException {
        Path design = CASES.resolve("chain/meta.xml");
        assertThat(outcomes(run(design, CASES.resolve("chain/data")))).containsExactly(QUERY_ON_300);

        changed("chain/data/export_9.xml", "2024-05-01", "2024-05-03");
        Path later = changed("chain/data/export_10.xml");
        assertThat(outcomes(run(design, folder.resolve("chain/data")))).containsExactly(QUERY_ON_300);
        assertThat(run(design, later).err())
                .contains("follows the file with the FileOID e9, which is not among the data");
    }

    @Test
    void filesWithNoLinksArePlayedInTheOrderOfTheirTimes() throws IOException {
        changed("chain/data/export_9.xml");
        changed("chain/data/export_10.xml", "PriorFileOID=\"e9\"", "");
        assertThat(outcomes(run(CASES.resolve("chain/meta.xml"), folder.resolve("chain/data"))))
                .containsExactly(QUERY_ON_300);
    }

    @Test
    void aChainThatIsACircleIsRefused() throws IOException {
        changed("chain/data/export_9.xml", "FileOID=\"e9\"", "FileOID=\"e9\" PriorFileOID=\"e10\"");
        changed("chain/data/export_10.xml");
        Execution run = Execution.of("run", CASES.resolve("chain/meta.xml"), folder.resolve("chain/data"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("go in a circle");
    }

    @Test
    void anUpdateToNullClearsTheValue() throws IOException {
        Path file = changed(
                "update-without-value.xml",
                "ItemOID=\"SYS\" TransactionType=\"Update\"",
                "ItemOID=\"SYS\" IsNull=\"Yes\"");
        assertThat(outcomes(run(file))).containsExactly("001 required $E.E.F.G.SYS");
    }

    @Test
    void aValueThatIsOnlyContextChangesNothing() throws IOException {
        Path file = changed(
                "inherited-context.xml", "<ItemData ItemOID=\"SYS\">", "<ItemData ItemOID=\"SYS\" Value=\"120\">");
        assertThat(outcomes(run(file))).containsExactly(QUERY_ON_300);
    }

    @Test
    void removingAGroupRemovesTheGroupsInsideIt() throws IOException {
        Path file = changed("nested-v2.xml", "Snapshot", "Transactional", "</ClinicalData>", """
                <SubjectData SubjectKey="001" TransactionType="Context"><StudyEventData StudyEventOID="E">
                <ItemGroupData ItemGroupOID="F"><ItemGroupData ItemGroupOID="PAGE">
                <ItemGroupData ItemGroupOID="ROW" ItemGroupRepeatKey="3" TransactionType="Remove"/>
                </ItemGroupData></ItemGroupData></StudyEventData></SubjectData></ClinicalData>""");
        assertThat(outcomes(run(file))).isEmpty();
    }
}
