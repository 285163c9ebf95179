package org.rubric.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.read.Json;

/**
 * Times {@code rubric workbench} on a study of 1,000 rules, as a workbook and as YAML: from the start of the process to the list
 * of rules, and from an edit to its verdict. It sends the requests that the page sends, so the browser's own drawing is not
 * counted. Every edit counts, and each verdict must be right.
 *
 * <p>It takes the {@code rubric} command, and a folder to work in.
 */
public final class WorkbenchDelay {
    private static final int STARTS = 3;
    private static final int EDITS = 40;
    private static final int EDITED_RULE = 500;
    private static final int RISE = 20;

    /** In this case the amount rises by {@link #RISE}, so the rule fires if its limit is less. */
    private static final Map<String, Object> CASE = Map.of(
            "$G2.V2.event_date__v",
            "2024-02-01",
            "$G2.V2.F0.IG.I0",
            10 + RISE,
            "$G2.V2.F0.IG.I1",
            "2024-02-01",
            "$G2.V2.F0.IG.I2",
            "Y",
            "$G0.V0.event_date__v",
            "2024-01-01",
            "$G0.V0.F0.IG.I0",
            10,
            "$G0.V0.F0.IG.I1",
            "2024-01-01");

    private final URI address;

    private WorkbenchDelay(URI address) {
        this.address = address;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("usage: WorkbenchDelay RUBRIC FOLDER");
        }
        Path workbook = Files.createDirectories(Path.of(arguments[1])).resolve("design.xlsx");
        Path study = workbook.resolveSibling("study.yaml");
        GeneratedWorkbook.write(workbook);
        Files.deleteIfExists(study);
        require(
                new ProcessBuilder(arguments[0], "import", workbook.toString(), "-o", study.toString())
                                .inheritIO()
                                .start()
                                .waitFor()
                        == 0,
                "the workbook was not imported");
        System.out.println("| File | Work | Times | Median ms | First | Slowest |\n|---|---|---:|---:|---:|---:|");
        for (Path file : List.of(workbook, study)) {
            List<Double> openings = new ArrayList<>();
            List<Double> verdicts = new ArrayList<>();
            for (int i = 0; i < STARTS; i++) {
                measure(arguments[0], file, openings, verdicts);
            }
            Timings.printRow(file.getFileName() + " | start to the list of rules", openings);
            Timings.printRow(file.getFileName() + " | edit to verdict", verdicts);
        }
    }

    private static void measure(String rubric, Path file, List<Double> openings, List<Double> verdicts)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(rubric, "workbench", file.toString(), "--no-browser")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader output = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
            WorkbenchDelay page =
                    new WorkbenchDelay(URI.create(requireNonNull(output.readLine(), "no address was printed")));
            String project = page.post("project", Map.of());
            openings.add(Timings.millisSince(start));
            List<?> rules = (List<?>) at(Json.parse(project), "project", "rules");
            require(rules.size() == GeneratedWorkbook.RULES, "some rules are missing");
            Map<?, ?> rule = (Map<?, ?>) at(rules.get(EDITED_RULE), "value");
            // The editor checks a rule as it opens it, before there is any edit.
            page.check(rule, EDITED_RULE);
            for (int limit = 0; limit < EDITS; limit++) {
                verdicts.add(page.check(rule, limit));
            }
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private double check(Map<?, ?> rule, int limit) throws IOException {
        Map<Object, Object> edited = new LinkedHashMap<>(rule);
        edited.put("when", at(rule, "when").toString().replace("> " + EDITED_RULE, "> " + limit));
        String name = "R" + EDITED_RULE;
        long start = System.nanoTime();
        String reply = post(
                "check",
                Map.of(
                        "draft", Map.of("section", "rules", "original", name, "name", name, "value", edited),
                        "tried", Map.of("given", Map.of("data", CASE), "place", "$G2.V2.F0", "instances", 2)));
        double millis = Timings.millisSince(start);
        boolean fires = !((List<?>) at(Json.parse(reply), "trial", "outcomes")).isEmpty();
        require(fires == (limit < RISE), "the verdict is wrong with a limit of " + limit);
        return millis;
    }

    private String post(String operation, Map<String, ?> request) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) address.resolve("api/" + operation).toURL().openConnection();
        connection.setDoOutput(true);
        try (OutputStream body = connection.getOutputStream()) {
            body.write(Json.write(request).getBytes(UTF_8));
        }
        try (InputStream reply = connection.getInputStream()) {
            return new String(reply.readAllBytes(), UTF_8);
        }
    }

    private static Object at(@Nullable Object whole, String... keys) {
        Object value = requireNonNull(whole);
        for (String key : keys) {
            value = requireNonNull(((Map<?, ?>) value).get(key), key);
        }
        return value;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
