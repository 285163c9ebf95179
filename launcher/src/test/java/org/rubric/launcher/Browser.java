package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.rubric.read.Json;

/** Headless Chromium, which opens a report and runs a script in it. */
final class Browser {
    private static final String REQUIRED = "rubric.requireBrowser";
    private static final Pattern RESULT = Pattern.compile("<output>([^<]*)</output>");
    private static final String DRIVER = """
            <script>
            {
              const seen = [];
              const $ = (selector) => document.querySelector(selector);
              const all = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
              const see = (selector) => seen.push(all(selector).map((each) => each.textContent.trim()).join("|"));
              const press = (text) => all("button").find((button) => button.textContent === text).click();
              const search = (text) => {
                $("#search").value = text;
                $("#search").dispatchEvent(new Event("input"));
              };
              const choose = (name, text) => {
                const select = $(`select[name=${name}]`);
                select.value = [...select.options].find((option) => option.text === text).value;
                select.dispatchEvent(new Event("change"));
              };
              try { %s } catch (error) { seen.push(String(error)); }
              document.body.replaceChildren(document.createElement("output"));
              $("output").textContent = encodeURIComponent(JSON.stringify(seen));
            }
            </script>
            """;

    private Browser() {}

    /** What the script saw. Where there is no Chromium the test is skipped, unless a property requires one. */
    static List<String> drive(Path report, String script) throws IOException, InterruptedException {
        Path page = Files.writeString(
                report.resolveSibling("driven.html"), Files.readString(report) + DRIVER.formatted(script));
        Path dump = report.resolveSibling("dump.html");
        Path log = report.resolveSibling("chromium.log");
        List<String> command = new ArrayList<>(List.of(
                find().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(report.getParent(), "profile"),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Process chromium = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(chromium.waitFor(3, TimeUnit.MINUTES))
                    .as("Chromium ended")
                    .isTrue();
        } finally {
            chromium.destroyForcibly();
        }
        Matcher result = RESULT.matcher(Files.readString(dump));
        assertThat(result.find()).as(Files.readString(log)).isTrue();
        return ((List<?>) Json.parse(URLDecoder.decode(result.group(1), UTF_8)))
                .stream().map(Object::toString).toList();
    }

    private static Path find() {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty() && !Boolean.getBoolean(REQUIRED)) {
            String message = "Skipped a browser test of the HTML report, for there is no chromium on the PATH.";
            System.err.println(message);
            Assumptions.abort(message);
        }
        return found.orElseThrow(() -> new AssertionError(REQUIRED + " is set, but there is no chromium on the PATH"));
    }
}
