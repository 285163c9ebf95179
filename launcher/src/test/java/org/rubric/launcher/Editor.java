package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubric.launcher.command.RubricCommand;
import org.rubric.launcher.console.Console;

/** Talks to {@code rubric lsp} in framed JSON-RPC. It frames and counts positions by itself, to check the server's. */
final class Editor implements AutoCloseable {
    /** Marks the cursor in a text. */
    static final String CURSOR = "‸";

    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final Path folder;
    private final OutputStream toServer;
    private final InputStream fromServer;
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, JsonObject> published = new HashMap<>();
    private final List<JsonObject> asked = new ArrayList<>();
    private int count;
    private String current;
    private int cursor;

    Editor(Path folder) throws IOException {
        Pipe requests = Pipe.open();
        Pipe replies = Pipe.open();
        this.folder = folder;
        this.toServer = Channels.newOutputStream(requests.sink());
        this.fromServer = new BufferedInputStream(Channels.newInputStream(replies.source()));
        new Thread(() -> {
                    try (OutputStream out = Channels.newOutputStream(replies.sink())) {
                        Console console = new Console(
                                Channels.newInputStream(requests.source()),
                                out,
                                err,
                                new Console.Terminals(false, false));
                        status.complete(RubricCommand.execute(console, Map.of(), "lsp"));
                    } catch (IOException e) {
                        status.completeExceptionally(e);
                    }
                })
                .start();
    }

    JsonObject initialize(String capabilities) {
        JsonObject reply = request("initialize", Map.of("capabilities", JsonParser.parseString(capabilities)));
        tell("initialized", Map.of());
        return reply.getAsJsonObject("result");
    }

    /** Opens a file or replaces its text, and makes it the one that questions are about. */
    Editor type(String name, String marked) {
        current = uri(name);
        cursor = Math.max(0, marked.indexOf(CURSOR));
        String text = marked.replace(CURSOR, "");
        if (texts.put(current, text) == null) {
            tell(
                    "textDocument/didOpen",
                    Map.of("textDocument", Map.of("uri", current, "languageId", "", "version", ++count, "text", text)));
        } else {
            change(Map.of("text", text));
        }
        return this;
    }

    /** Sends only the change. */
    Editor replace(String old, String replacement) {
        String text = text();
        int start = text.indexOf(old);
        change(Map.of(
                "text", replacement, "range", Map.of("start", position(start), "end", position(start + old.length()))));
        texts.put(current, text.substring(0, start) + replacement + text.substring(start + old.length()));
        return this;
    }

    private void change(Map<String, Object> change) {
        tell(
                "textDocument/didChange",
                Map.of("textDocument", Map.of("uri", current, "version", ++count), "contentChanges", List.of(change)));
    }

    void shut(String name) {
        texts.remove(uri(name));
        tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri(name))));
    }

    String text() {
        return texts.get(current);
    }

    String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    /** Each as its code and the text that it marks. */
    List<String> problems() {
        return diagnostics(current).stream()
                .map(each -> string(each, "code") + " " + textAt(current, each.get("range")))
                .toList();
    }

    /** The server answers about an open file's repairs only when it has checked every edit. */
    private void catchUp() {
        String asking = current;
        int at = cursor;
        type("notes.txt", "").actions(0, 0);
        current = asking;
        cursor = at;
    }

    /** Those last published. */
    List<JsonObject> diagnostics(String uri) {
        catchUp();
        return published.containsKey(uri) ? objects(published.get(uri).get("diagnostics")) : List.of();
    }

    JsonObject published(String name) {
        catchUp();
        return published.get(uri(name));
    }

    /** What the server has asked of the editor. */
    List<JsonObject> asked() {
        return asked;
    }

    List<String> proposals() {
        return objects(ask("completion")).stream()
                .map(item -> string(item, "label"))
                .toList();
    }

    /** The text after taking a proposal. */
    String accept(String label) {
        return objects(ask("completion")).stream()
                .filter(item -> string(item, "label").equals(label))
                .map(item -> edited(List.of(item.getAsJsonObject("textEdit"))))
                .findFirst()
                .orElseThrow();
    }

    String hover() {
        JsonElement hover = ask("hover");
        return hover.isJsonNull() ? null : string(hover.getAsJsonObject().getAsJsonObject("contents"), "value");
    }

    /** The line of an open file that declares the word, with the declared text between « and ». */
    String definition() {
        JsonObject place = objects(ask("definition")).get(0);
        String text = texts.get(string(place, "uri"));
        JsonObject range = place.getAsJsonObject("range");
        int start = offset(text, range.get("start"));
        int end = offset(text, range.get("end"));
        return (text.substring(text.lastIndexOf('\n', start) + 1, start) + "«" + text.substring(start, end) + "»")
                .strip();
    }

    /** The text after each of the file's quick fixes, by its title. */
    Map<String, String> fixes() {
        Map<String, String> fixes = new HashMap<>();
        for (JsonObject action : actions(0, text().length())) {
            JsonElement edits =
                    action.getAsJsonObject("edit").getAsJsonObject("changes").get(current);
            fixes.put(string(action, "title"), edited(objects(edits)));
        }
        return fixes;
    }

    List<JsonObject> actions(int start, int end) {
        return objects(result(
                "textDocument/codeAction",
                Map.of(
                        "textDocument", Map.of("uri", current),
                        "range", Map.of("start", position(start), "end", position(end)),
                        "context", Map.of("diagnostics", List.of()))));
    }

    JsonElement ask(String what) {
        return result(
                "textDocument/" + what, Map.of("textDocument", Map.of("uri", current), "position", position(cursor)));
    }

    private JsonElement result(String method, Object parameters) {
        JsonObject reply = request(method, parameters);
        assertThat(reply.get("error"))
                .as(() -> method + " at " + cursor + " of " + text())
                .isNull();
        return reply.get("result");
    }

    JsonObject request(String method, Object parameters) {
        int id = ++count;
        send(new Gson().toJson(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters)));
        while (true) {
            JsonObject message = read(fromServer);
            if (!message.has("method") && message.get("id").toString().equals(String.valueOf(id))) {
                return message;
            } else if (message.has("id")) {
                asked.add(message);
            } else {
                published.put(string(message.getAsJsonObject("params"), "uri"), message.getAsJsonObject("params"));
            }
        }
    }

    void tell(String method, Object parameters) {
        send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", parameters)));
    }

    void send(String json) {
        try {
            toServer.write(frame(json).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String frame(String json) {
        return "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json;
    }

    /** Fails on any byte that is not of a message. */
    static JsonObject read(InputStream in) {
        try {
            StringBuilder header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                int next = in.read();
                assertThat(next).as("after %s", header).isNotNegative();
                header.append((char) next);
            }
            assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
            byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
            return JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the server to end. The output is what it wrote after the last reply. */
    Execution ending() throws IOException {
        String out = new String(fromServer.readAllBytes(), UTF_8);
        return new Execution(status.join(), out, err.toString(UTF_8));
    }

    /** Leaves without a word. */
    void leave() throws IOException {
        toServer.close();
    }

    @Override
    public void close() throws IOException {
        leave();
        ending();
    }

    private String edited(List<JsonObject> edits) {
        String text = text();
        StringBuilder edited = new StringBuilder(text);
        for (JsonObject edit : edits) {
            JsonObject range = edit.getAsJsonObject("range");
            int grown = edited.length() - text.length();
            edited.replace(
                    offset(text, range.get("start")) + grown,
                    offset(text, range.get("end")) + grown,
                    string(edit, "newText"));
        }
        return edited.toString();
    }

    private String textAt(String uri, JsonElement range) {
        String text = texts.get(uri);
        return text.substring(
                offset(text, range.getAsJsonObject().get("start")),
                offset(text, range.getAsJsonObject().get("end")));
    }

    private Map<String, Integer> position(int offset) {
        String[] lines = LINE_END.split(texts.getOrDefault(current, "").substring(0, offset), -1);
        return Map.of("line", lines.length - 1, "character", lines[lines.length - 1].length());
    }

    private static int offset(String text, JsonElement position) {
        Matcher ends = LINE_END.matcher(text);
        int start = 0;
        for (int line = position.getAsJsonObject().get("line").getAsInt(); line > 0; line--) {
            assertThat(ends.find()).isTrue();
            start = ends.end();
        }
        int offset = start + position.getAsJsonObject().get("character").getAsInt();
        assertThat(offset).isLessThanOrEqualTo(ends.find() ? ends.start() : text.length());
        return offset;
    }

    static String string(JsonObject object, String key) {
        return object.get(key).getAsString();
    }

    static List<JsonObject> objects(JsonElement list) {
        return list.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
