package org.rubric.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.model.study.Notation;
import org.rubric.read.Json;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.workbench.project.Example;

/** A workbench on a free port of this computer, for one test. */
final class RunningWorkbench implements AutoCloseable {
    static final Path EXAMPLES = Path.of("..", "examples");
    static final long DROP_LIMIT = 2_000_000;

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Workbench workbench;

    /** Takes null to start with no file. */
    RunningWorkbench(Path rules, Path... data) {
        RunOptions run = RunOptions.DEFAULT.at(Instant.parse("2025-04-01T00:00:00Z"));
        workbench = new Workbench(
                new WorkbenchOptions(rules, List.of(data), run, Notation.UNSTATED, 0, EXAMPLES, "test", DROP_LIMIT));
    }

    /** Copies one of the examples into a folder, and returns that folder. */
    static Path copyOf(String example, Path folder) {
        Example.in(EXAMPLES).stream()
                .filter(each -> each.folder().equals(example))
                .findFirst()
                .orElseThrow()
                .copy(EXAMPLES, folder);
        return folder;
    }

    URI address() {
        return workbench.address();
    }

    HttpResponse<String> send(String method, String path, byte[] body) {
        try {
            return CLIENT.send(
                    HttpRequest.newBuilder(address().resolve(path))
                            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    HttpResponse<String> post(String operation, Map<String, ?> body) {
        return send("POST", "api/" + operation, Json.write(body).getBytes(UTF_8));
    }

    /** The reply of an operation that must succeed. */
    Map<?, ?> call(String operation, Map<String, ?> body) {
        HttpResponse<String> reply = post(operation, body);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return (Map<?, ?>) Json.parse(reply.body());
    }

    /** The value at a path of keys and indexes, separated by slashes. */
    static Object at(Object whole, String path) {
        Object value = whole;
        for (String step : path.split("/", -1)) {
            value = value instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }

    /** Each saved rule as the page would send it, unchanged. */
    List<Map<String, Object>> drafts() {
        return ((List<?>) at(call("project", Map.of()), "project/rules"))
                .stream()
                        .<Map<String, Object>>map(row -> new HashMap<>(Map.of(
                                "section",
                                at(row, "section"),
                                "original",
                                at(row, "name"),
                                "name",
                                at(row, "name"),
                                "value",
                                at(row, "value"),
                                "base",
                                at(row, "value"))))
                        .toList();
    }

    /** A saved rule with one field changed. */
    Map<String, Object> draft(String name, String key, Object value) {
        Map<String, Object> draft = drafts().stream()
                .filter(each -> each.get("name").equals(name))
                .findFirst()
                .orElseThrow();
        Map<Object, Object> fields = new LinkedHashMap<>((Map<?, ?>) draft.get("value"));
        fields.put(key, value);
        draft.put("value", fields);
        return draft;
    }

    Map<?, ?> check(Map<String, Object> draft, Map<?, ?> given) {
        return call("check", Map.of("draft", draft, "tried", Map.of("given", given, "place", "", "instances", 2)));
    }

    @Override
    public void close() {
        workbench.close();
    }
}
