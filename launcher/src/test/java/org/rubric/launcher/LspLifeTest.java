package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The language server from its start to its end. */
@Timeout(120)
class LspLifeTest {
    private Editor editor;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        editor = new Editor(folder);
    }

    @AfterEach
    void end() throws IOException {
        editor.close();
    }

    @Test
    void saysWhatItOffersAndEndsWellAfterAShutdown() throws IOException {
        assertThat(editor.initialize("{}").getAsJsonObject("capabilities").keySet())
                .containsExactlyInAnyOrder(
                        "textDocumentSync",
                        "completionProvider",
                        "hoverProvider",
                        "signatureHelpProvider",
                        "definitionProvider",
                        "codeActionProvider");
        assertThat(editor.request("shutdown", Map.of()).get("result").isJsonNull())
                .isTrue();
        editor.tell("exit", Map.of());
        assertThat(editor.ending()).isEqualTo(new Execution(0, "", ""));
    }

    @Test
    void anExitWithNoShutdownIsAFailure() throws IOException {
        editor.initialize("{}");
        editor.tell("exit", Map.of());
        assertThat(editor.ending()).isEqualTo(new Execution(1, "", ""));
    }

    @Test
    void endsWhenTheEditorLeaves() throws IOException {
        editor.initialize("{}");
        editor.leave();
        assertThat(editor.ending()).isEqualTo(new Execution(1, "", ""));
    }

    @Test
    void refusesWhatComesOutOfTurn() throws IOException {
        assertThat(code(editor.request("shutdown", Map.of()))).isEqualTo(-32002);
        editor.type("early.formula", "1 +");
        editor.initialize("{}");
        assertThat(editor.published("early.formula")).isNull();
        assertThat(code(editor.request("initialize", Map.of("capabilities", Map.of()))))
                .isEqualTo(-32600);
        editor.request("shutdown", Map.of());
        assertThat(code(editor.request("shutdown", Map.of()))).isEqualTo(-32600);
        editor.type("late.formula", "1 +");
        editor.leave();
        assertThat(editor.ending()).isEqualTo(new Execution(0, "", ""));
    }

    @Test
    void goesOnAfterWhatItCannotUnderstand() throws IOException {
        editor.initialize("{}");
        assertThat(code(editor.request("no/such", Map.of()))).isEqualTo(-32601);
        assertThat(code(editor.request(
                        "textDocument/documentSymbol", Map.of("textDocument", Map.of("uri", editor.uri("a.formula"))))))
                .isEqualTo(-32601);
        assertThat(editor.request("textDocument/hover", Map.of()).has("error")).isTrue();
        editor.tell("$/cancelRequest", Map.of("id", 1));
        editor.tell("textDocument/didOpen", Map.of());
        editor.tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", "untitled:1", "languageId", "", "version", 1, "text", "(")));
        editor.send("{not json");
        assertThat(editor.type("a.formula", "Abz(1)").problems()).containsExactly("unknown-function Abz");
        editor.leave();
        assertThat(editor.ending().err()).doesNotContain("\tat ");
    }

    @Test
    void asksToHearOfChangedFilesWhereTheEditorCanTell() {
        editor.initialize("{workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}");
        editor.type("a.formula", "1").problems();
        assertThat(editor.asked())
                .singleElement()
                .asString()
                .contains("client/registerCapability", "didChangeWatchedFiles");
    }

    @Test
    void marksParametersByOffsetsWhereTheEditorTakesThem() {
        editor.initialize(
                "{textDocument: {signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}}}}");
        assertThat(editor.type("a.formula", "Abs(‸").ask("signatureHelp").toString())
                .contains("\"label\":[4,10]");
    }

    private static int code(JsonObject reply) {
        return reply.getAsJsonObject("error").get("code").getAsInt();
    }
}
