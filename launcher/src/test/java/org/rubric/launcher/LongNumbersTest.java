package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study's number item keeps 15 digits, and a longer identifier must not become its neighbour in silence. */
class LongNumbersTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({
        "12345678901234567891, 1",
        "9007199254740991, 0",
        "100000000000000000000, 0",
        "0.12345678901234567891, 0"
    })
    void aWholeNumberThatWouldLoseDigitsIsADataError(String number, int errors) {
        Folder folder = new Folder(temp);
        Path study = folder.write("study.yaml", """
                study: S
                schedule: {A: {events: {A: {forms: [KIT]}}}}
                forms: {KIT: {groups: {KIT: {items: {ID: {type: number}}}}}}
                tables: {kit.csv: {form: KIT, subject: SUBJECT}}
                """);
        Path table = folder.write("kit.csv", "SUBJECT,ID\n1," + number + "\n");
        Path casebook =
                folder.write("kit.jsonl", "{\"subject\": \"1\", \"data\": {\"$A.A.KIT.KIT.ID\": " + number + "}}\n");
        for (Path data : List.of(table, casebook)) {
            Execution run = Execution.of("run", study, data, "--format", "jsonl");
            assertThat(run.status()).as(run.err()).isEqualTo(errors);
            assertThat(run.records())
                    .hasSize(errors)
                    .allSatisfy(
                            error -> assertThat(error.get("message")).asString().contains("more than the 15 digits"));
        }
    }
}
