package org.rubric.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rubric.workbench.RunningWorkbench.at;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.model.study.Notation;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.workbench.project.ScratchFolder;

/** The guards for patients' data, against a server that each test starts itself. */
class GuardTest {
    @TempDir
    private Path folder;

    private RunningWorkbench workbench;
    private String host;
    private String token;

    @BeforeEach
    void start() {
        RunningWorkbench.copyOf("hypertension", folder);
        workbench = new RunningWorkbench(folder.resolve("study.yaml"), folder.resolve("data"));
        host = workbench.address().getAuthority();
        token = workbench.address().getPath();
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    /** Java's HTTP client will not send another Host, so this writes the request itself. */
    private String raw(String line, String... headers) throws IOException {
        try (Socket socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            String request = line + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                    + "\r\nContent-Length: 0\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void theAddressIsOnLoopbackAndHasANewTokenEachTime() {
        assertThat(workbench.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{48}/");
        try (RunningWorkbench other = new RunningWorkbench(null)) {
            assertThat(other.address().getPath()).isNotEqualTo(token);
        }
    }

    @Test
    void nothingIsAnsweredWithoutTheToken() throws IOException {
        assertThat(raw("POST " + token + "api/project", "Host: " + host))
                .startsWith("HTTP/1.1 200")
                .contains("HTN-01");
        for (String line : List.of(
                "GET /",
                "GET /main.js",
                "POST /api/project",
                "PUT /dropped?batch=a&name=a.csv",
                "POST /" + "0".repeat(48) + "/api/project",
                "POST " + token.substring(0, 48) + "/api/project")) {
            assertThat(raw(line, "Host: " + host))
                    .as(line)
                    .startsWith("HTTP/1.1 403")
                    .doesNotContain("HTN-01", token);
        }
    }

    @Test
    void anotherHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
        String line = "POST " + token + "api/project";
        assertThat(raw(line, "Host: " + host, "Origin: http://" + host)).startsWith("HTTP/1.1 200");
        assertThat(raw(line, "Host: other.example:" + workbench.address().getPort()))
                .startsWith("HTTP/1.1 403");
        for (String origin : List.of("http://other.example", "null", "http://127.0.0.1:1", "https://" + host)) {
            assertThat(raw(line, "Host: " + host, "Origin: " + origin))
                    .as(origin)
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void onlyThePagesOwnFilesAreServed() throws IOException {
        assertThat(raw("GET " + token + "main.js", "Host: " + host)).startsWith("HTTP/1.1 200");
        for (String path : List.of(
                "api/project",
                "study.yaml",
                "../Workbench.class",
                "common/../../Api.class",
                "%2e%2e/Api.class",
                "lib/x.js")) {
            assertThat(raw("GET " + token + path, "Host: " + host)).as(path).matches("(?s)HTTP/1.1 40[034].*");
        }
    }

    @Test
    void thePageHasAStrictPolicyAndIsNotStored() {
        HttpResponse<String> page = workbench.send("GET", "", new byte[0]);
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none';")
                .contains("frame-ancestors 'none'")
                .doesNotContain("unsafe", "*", "http");
        assertThat(page.headers().firstValue("Cache-Control")).contains("no-store");
    }

    @Test
    void aDroppedFileStaysInItsFolderAndWithinTheLimit() {
        for (String query :
                List.of("batch=a&name=..%2Fx.csv", "batch=..&name=x.csv", "batch=a&name=a%5Cx.csv", "batch=a&name=")) {
            assertThat(workbench.send("PUT", "dropped?" + query, new byte[1]).statusCode())
                    .as(query)
                    .isEqualTo(400);
        }
        assertThat(workbench
                        .post("check-size", Map.of("name", "big.csv", "size", 5_000_000_000L))
                        .body())
                .contains("big.csv is too large: dropped files may have 2 MB in all");
    }

    @Test
    void theLimitHoldsForAFileThatDoesNotStateItsSize() {
        try (ScratchFolder scratch = new ScratchFolder(10)) {
            scratch.receive("a", "first.csv", new ByteArrayInputStream(new byte[6]));
            assertThatThrownBy(() -> scratch.receive("a", "second.csv", new ByteArrayInputStream(new byte[6])))
                    .hasMessageContaining("second.csv is too large");
            assertThat(scratch.folder("a").toFile().list()).containsExactly("first.csv");
        }
    }

    @Test
    void droppedFilesAreDeletedOnExit() {
        workbench.send("PUT", "dropped?batch=a&name=sum.formula", "1 + 1".getBytes(UTF_8));
        Path dropped = Path.of((String) at(workbench.call("open-dropped", Map.of("batch", "a")), "project/file"));
        assertThat(dropped).exists();
        workbench.close();
        assertThat(dropped.getParent().getParent()).doesNotExist();
    }

    @Test
    void aDroppedFileCannotNameAFileThatWasNotDropped() {
        Path survey =
                RunningWorkbench.EXAMPLES.resolve("headache/mood.survey.json").toAbsolutePath();
        String collection =
                "collection: c\nsurveys:\n  Mood:\n    file: '" + survey + "'\n    schedules: {weekly: [start]}\n";
        workbench.send("PUT", "dropped?batch=a&name=c.yaml", collection.getBytes(UTF_8));
        assertThat(workbench.post("open-dropped", Map.of("batch", "a")).body())
                .contains("mood.survey.json is not among the dropped files");
    }

    @Test
    void aRequestThatMakesNoSenseGetsAPlainError() {
        assertThat(workbench.send("POST", "api/check", "{".getBytes(UTF_8)).body())
                .contains("this is not JSON");
        assertThat(workbench.post("check", Map.of()).body()).contains("the request needs draft");
        assertThat(workbench
                        .post("change-casebook", Map.of("form", "", "operation", "save", "path", ""))
                        .body())
                .contains("no operation save");
    }

    @Test
    void aPortThatIsTakenIsAPlainError() {
        WorkbenchOptions same = new WorkbenchOptions(
                null,
                List.of(),
                RunOptions.DEFAULT,
                Notation.UNSTATED,
                workbench.address().getPort(),
                folder,
                "",
                0);
        assertThatThrownBy(() -> new Workbench(same))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("choose another with --port");
    }

    @Test
    void restrictedSurveysAreWithheldUntilAskedFor(@TempDir Path other) {
        RunningWorkbench.copyOf("headache", other);
        try (RunningWorkbench diary =
                new RunningWorkbench(other.resolve("collection.yaml"), other.resolve("submissions.jsonl"))) {
            Supplier<String> seen = () -> diary.call("findings-of", Map.of("key", "low_mood")) + " "
                    + diary.call("impact", Map.of("draft", diary.draft("low_mood", "when", "MOOD < 1"))) + " "
                    + diary.post("report", Map.of()).body();
            assertThat(seen.get()).contains("Mood is [restricted] of 100").doesNotContain("Mood is 17");
            diary.call("show-restricted", Map.of("shows", true));
            assertThat(seen.get()).contains("Mood is 17 of 100");
        }
    }
}
