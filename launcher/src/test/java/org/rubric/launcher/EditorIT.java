package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The language server and the prompt, as processes of the distribution. */
@DisabledOnOs(OS.WINDOWS)
class EditorIT {
    @TempDir
    static Path temp;

    private static Distribution distribution;

    @BeforeAll
    static void unpack() throws IOException {
        distribution = new Distribution(temp);
    }

    @Test
    void theManualsCommandServesOnlyMessagesAndStartsNoContext() throws IOException, InterruptedException {
        Matcher setUp = Pattern.compile("command = \"(.*)\"\nargs = \\[\"(.*)\"]")
                .matcher(Files.readString(Folder.CHECKOUT.resolve("docs/editors.md")));
        assertThat(setUp.find()).isTrue();
        StringBuilder session = new StringBuilder(
                message(Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of()))));
        List<String> names = List.of(
                "hypertension/study.yaml",
                "hypertension/study.test.yaml",
                "headache/collection.yaml",
                "coaching/journey.yaml",
                "clearance/clearance.formula",
                "clearance/clearance.test.yaml");
        List<String> uris = new ArrayList<>();
        for (String name : names) {
            Path file = Folder.CHECKOUT.resolve("examples").resolve(name);
            uris.add(file.toUri().toString());
            Map<String, Object> document = Map.of(
                    "uri", file.toUri().toString(), "languageId", "", "version", 1, "text", Files.readString(file));
            session.append(
                    message(Map.of("method", "textDocument/didOpen", "params", Map.of("textDocument", document))));
        }
        session.append(message(Map.of("id", 2, "method", "shutdown"))).append(message(Map.of("method", "exit")));
        Path input = Files.writeString(temp.resolve("session"), session);

        Execution run = distribution.shell(
                Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes.log"),
                setUp.group(1) + " " + setUp.group(2) + " < " + Distribution.quote(input));

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        ByteArrayInputStream out = new ByteArrayInputStream(run.out().getBytes(UTF_8));
        List<String> checked = new ArrayList<>();
        while (out.available() > 0) {
            JsonObject published = Editor.read(out).getAsJsonObject("params");
            if (published != null) {
                assertThat(published.getAsJsonArray("diagnostics")).isEmpty();
                checked.add(Editor.string(published, "uri"));
            }
        }
        assertThat(checked).hasSameElementsAs(uris);
        List<String> loaded = Files.readAllLines(distribution.home().resolve("classes.log"));
        assertThat(loaded.stream().filter(line -> line.contains(" org.rubric.check.study.StudyChecker ")))
                .isNotEmpty();
        assertThat(loaded.stream().filter(line -> line.contains(" org.graalvm.polyglot.Context")))
                .isEmpty();
    }

    @Test
    void thePromptCompletesOnATerminal() throws IOException, InterruptedException {
        assumeTrue(
                distribution.shell("script --version | grep util-linux").status() == 0, "needs script, of util-linux");
        Path history = temp.resolve("history");
        // Keys that come before the prompt would be taken for the terminal's answers about itself.
        Execution run = distribution.shell(Map.of("TERM", "ansi", "RUBRIC_HISTORY", history.toString()), """
                {
                    timeout 120 sh -c 'until grep -qs "formula> " screen; do sleep 0.1; done'
                    printf 'Powe\\t(2,\\n10)\\n:quit\\n'
                } | timeout 240 script -qefc 'stty cols 80 rows 24; rubric repl' screen
                """);
        assertThat(run.out()).contains("formula> ", "1024");
        assertThat(run.status()).isZero();
        assertThat(history).content().contains("Power(2,");
    }

    private static String message(Map<String, Object> members) {
        return Editor.frame("{\"jsonrpc\":\"2.0\"," + new Gson().toJson(members).substring(1));
    }
}
