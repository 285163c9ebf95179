package org.rubric.benchmarks.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.rubric.benchmarks.GeneratedStudy;
import org.rubric.benchmarks.Timings;
import org.rubric.read.Json;

/**
 * Times {@code rubric lsp} on a study of 1,000 rules, from an edit to its diagnostics. Each edit misspells an item or
 * mends it, and the diagnostics must show that. Every edit counts, from the first after the file is opened.
 *
 * <p>It takes the {@code rubric} command, and a folder to work in.
 */
public final class EditDelay {
    private static final int SLIPS = 50;
    private static final String PATH = "@Form.G.";

    private final Process server;
    private final String uri;
    private int version;

    private EditDelay(Process server, Path file) {
        this.server = server;
        this.uri = file.toAbsolutePath().toUri().toString();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("usage: EditDelay RUBRIC FOLDER");
        }
        GeneratedStudy study = GeneratedStudy.wide();
        Path file =
                Files.writeString(Files.createDirectories(Path.of(arguments[1])).resolve("study.yaml"), study.yaml());
        Process server = new ProcessBuilder(arguments[0], "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            System.out.printf(
                    Locale.ROOT,
                    "%nThe language server on %,d rules in %,d lines%n%n",
                    study.rules(),
                    study.yaml().lines().count());
            System.out.println("| Work | Times | Median ms | First | Slowest |\n|---|---:|---:|---:|---:|");
            new EditDelay(server, file).measure(study.yaml());
        } finally {
            server.destroy();
        }
    }

    private void measure(String yaml) throws IOException, InterruptedException {
        request("initialize", Map.of("capabilities", Map.of()));
        send(Map.of("method", "initialized", "params", Map.of()));
        long start = System.nanoTime();
        send(Map.of(
                "method",
                "textDocument/didOpen",
                "params",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "yaml", "version", version, "text", yaml))));
        require(errorLines().isEmpty(), "the study has errors");
        Timings.printRow("opening to diagnostics", List.of(Timings.millisSince(start)));

        List<String> lines = yaml.lines().toList();
        int[] conditions = IntStream.range(0, lines.size())
                .filter(line ->
                        lines.get(line).contains("when:") && lines.get(line).contains(PATH))
                .toArray();
        Random random = new Random(1);
        List<Double> edits = new ArrayList<>();
        List<Double> completions = new ArrayList<>();
        for (int i = 0; i < SLIPS; i++) {
            int line = conditions[random.nextInt(conditions.length)];
            int column = lines.get(line).indexOf(PATH) + PATH.length();
            edits.add(edit(line, column, column, "X", List.of(line)));
            completions.add(complete(line, column));
            edits.add(edit(line, column, column + 1, "", List.of()));
        }
        Timings.printRow("edit to diagnostics", edits);
        Timings.printRow("completion", completions);

        request("shutdown", Map.of());
        send(Map.of("method", "exit"));
        require(server.waitFor() == 0, "the server did not end well");
    }

    private double edit(int line, int from, int to, String text, List<Integer> wrong) throws IOException {
        Map<String, Object> range = Map.of("start", position(line, from), "end", position(line, to));
        long start = System.nanoTime();
        send(Map.of(
                "method",
                "textDocument/didChange",
                "params",
                Map.of(
                        "textDocument", Map.of("uri", uri, "version", ++version),
                        "contentChanges", List.of(Map.of("range", range, "text", text)))));
        List<Integer> found = errorLines();
        double time = Timings.millisSince(start);
        require(found.equals(wrong), "errors were due on lines " + wrong + ", and came on " + found);
        return time;
    }

    private double complete(int line, int column) throws IOException {
        long start = System.nanoTime();
        List<?> items = (List<?>) at(
                request(
                        "textDocument/completion",
                        Map.of("textDocument", Map.of("uri", uri), "position", position(line, column))),
                "result");
        double time = Timings.millisSince(start);
        require(items.stream().anyMatch(item -> at(item, "label").equals("N0")), "an item was not proposed");
        return time;
    }

    /** Waits for the diagnostics of the latest version. */
    private List<Integer> errorLines() throws IOException {
        Object published = at(receive(), "params");
        require(number(published, "version") == version, "diagnostics came for another version");
        return ((List<?>) at(published, "diagnostics"))
                .stream()
                        .filter(problem -> number(problem, "severity") == 1)
                        .map(problem -> number(problem, "range", "start", "line"))
                        .toList();
    }

    private Object request(String method, Map<String, ?> parameters) throws IOException {
        send(Map.of("id", method + version, "method", method, "params", parameters));
        return receive();
    }

    private void send(Map<String, ?> message) throws IOException {
        byte[] body = ("{\"jsonrpc\":\"2.0\"," + Json.write(message).substring(1)).getBytes(UTF_8);
        server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private Object receive() throws IOException {
        InputStream in = server.getInputStream();
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException("the server ended");
            }
            header.append((char) next);
        }
        int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
        return requireNonNull(Json.parse(new String(in.readNBytes(length), UTF_8)));
    }

    private static Map<String, Integer> position(int line, int column) {
        return Map.of("line", line, "character", column);
    }

    private static Object at(Object json, String... keys) {
        Object value = json;
        for (String key : keys) {
            value = requireNonNull(((Map<?, ?>) value).get(key), key);
        }
        return value;
    }

    private static int number(Object json, String... keys) {
        return ((Number) at(json, keys)).intValue();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
