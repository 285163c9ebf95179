package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.check.study.StudyChecker;
import org.rubric.read.Json;
import org.rubric.read.StudyReader;
import org.rubric.read.TextFiles;
import org.rubric.syntax.Diagnostics;

/** Graal compiles every rule, with no bailout, performance warning or deoptimization loop, and changes no outcome. */
@DisabledOnOs(OS.WINDOWS)
class CompilationIT {
    private static final Map<String, String> FORCED = Map.of(
            "JAVA_OPTS",
            Stream.of(
                            "engine.CompileImmediately=true",
                            "engine.CompilationFailureAction=ExitVM",
                            "engine.TraceCompilation=true",
                            // A rule is compiled again for each new type or branch that it meets, but only a loop gets
                            // this far.
                            "engine.MaximumCompilations=20",
                            "compiler.DiagnoseFailure=false",
                            "compiler.TreatPerformanceWarningsAsErrors=all",
                            "compiler.DeoptCycleDetectionThreshold=1",
                            "compiler.DeoptCycleDetectionAllowedRepeats=6")
                    .map(option -> "-Dpolyglot." + option)
                    .collect(Collectors.joining(" ")));

    private static final Pattern COMPILED = Pattern.compile("opt done .*?\\bid=\\d+ +(.*?) *\\|");

    private static Distribution rubric;
    private static Folder folder;
    private static Execution probe;

    @BeforeAll
    static void unpack(@TempDir Path temp) throws Exception {
        rubric = new Distribution(temp);
        folder = new Folder(temp);
        probe = rubric.shell("rubric eval 1 --jit=on");
    }

    @BeforeEach
    void needsJdk25() {
        assumeTrue(Boolean.getBoolean("rubric.requireJit") || !probe.err().contains("needs JDK 25"), probe.err());
        assertThat(probe).isEqualTo(new Execution(0, "1\n", ""));
    }

    @Test
    void everyPilotRuleCompiles() throws Exception {
        assertEveryRuleCompiles(MadeUpPilot.STUDY, MadeUpPilot.write(folder, 100));
    }

    @Test
    void everyActionCompiles() throws Exception {
        String casebooks = Files.readString(Folder.RESOURCES.resolve("oncology/casebooks.jsonl"));
        // Enough subjects for a loop to show.
        String copies = IntStream.range(0, 30)
                .mapToObj(copy -> casebooks.replace("\"subject\": \"", "\"subject\": \"" + copy + "/"))
                .collect(Collectors.joining());
        assertEveryRuleCompiles(
                Folder.RESOURCES.resolve("oncology/study.yaml"), folder.write("casebooks.jsonl", copies));
    }

    @Test
    void aSurveyCompiles() throws Exception {
        String line = "rubric run examples/headache/headache.survey.json examples/headache/answers.csv --format jsonl";
        assertThat(compiledRoots(line, rubric.shell(line + " --jit=off")))
                .contains("had_pain", "strong", "sick", "disabling", "burden", "percent");
    }

    @Test
    void aCollectionCompiles() throws Exception {
        Path surveys = Folder.CHECKOUT.resolve("language/src/test/resources/surveys");
        String line = "rubric run " + Distribution.quote(surveys.resolve("collection.yaml")) + " "
                + Distribution.quote(surveys.resolve("submissions.jsonl")) + " --format jsonl";
        Execution interpreted = rubric.shell(line + " --jit=off");
        List<String> rules = List.of("test", "total", "answers", "instances", "risen");
        assertThat(interpreted.records()).extracting("rule").containsAll(rules);
        assertThat(compiledRoots(line, interpreted)).containsAll(rules);
    }

    @Test
    void aJourneyCompiles() throws Exception {
        String line =
                "rubric run examples/coaching/journey.yaml examples/coaching/events.jsonl --now 2025-04-01 --format jsonl";
        assertThat(compiledRoots(line, rubric.shell(line + " --jit=off"))).contains("joined", "high_reading");
    }

    @Test
    void theWholeCorpusCompiles() throws Exception {
        List<String> corpus = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("../language/src/test/resources/corpus"))) {
            for (Path file : files.sorted().toList()) {
                corpus.addAll(Files.readAllLines(file));
            }
        }
        List<String> requests = corpus.stream()
                .map(line -> {
                    Map<String, Object> request = Execution.record(line);
                    request.keySet().removeAll(Set.of("expect", "error", "source"));
                    return Json.write(request) + "\n";
                })
                .toList();
        // The first call only specializes the nodes. The second compiles what they have become.
        Path input = folder.write(
                "requests.jsonl",
                requests.stream().map(request -> request.repeat(2)).collect(Collectors.joining()));
        String line = "rubric eval --jsonl --now 2024-06-01T00:00:00Z < " + Distribution.quote(input);
        Execution interpreted = rubric.shell(line + " --jit=off");
        assertThat(interpreted.records()).hasSize(2 * requests.size());
        long values = interpreted.records().stream()
                .filter(answer -> answer.containsKey("value"))
                .count();
        assertThat(compiledRoots(line, interpreted)).hasSizeGreaterThanOrEqualTo((int) values / 2);
    }

    @Test
    void jitOnCompilesAStudyInSilence() throws Exception {
        String line = "rubric run " + Distribution.quote(MadeUpPilot.STUDY) + " "
                + Distribution.quote(MadeUpPilot.write(folder, 300)) + " --format csv";
        Execution compiled = rubric.shell(Map.of("RUBRIC_JIT", "on"), line + " --stats");
        assertThat(rubric.shell(line + " --jit=off")).isEqualTo(new Execution(0, compiled.out(), ""));
        assertThat(compiled.err())
                .startsWith("runtime: ")
                .containsPattern("compiled units: [1-9]")
                .doesNotContainIgnoringCase("warning")
                .doesNotContain("[engine]");
    }

    @Test
    void jitOnCompilesAScript() throws Exception {
        Path data = folder.write("many.csv", "age,sex,weight,creatinine\n" + "58,F,71.5,0.9\n".repeat(3000));
        Execution compiled = rubric.shell(
                "rubric run examples/clearance/clearance.formula " + Distribution.quote(data) + " --jit=on --stats");
        assertThat(compiled.out()).isEqualTo("76.9\n".repeat(3000));
        assertThat(compiled.err()).startsWith("runtime: ").containsPattern("compiled units: [1-9]");
    }

    private static void assertEveryRuleCompiles(Path study, Path data) throws Exception {
        Diagnostics diagnostics = new Diagnostics();
        List<String> rules = StudyChecker.check(StudyReader.read(TextFiles.read(study), diagnostics), diagnostics)
                .ruleNames();
        String line = "rubric run " + Distribution.quote(study) + " " + Distribution.quote(data)
                + " --format jsonl --now 2024-06-01T00:00:00Z";
        Execution interpreted = rubric.shell(line + " --jit=off");
        assertThat(interpreted.status()).isZero();
        assertThat(interpreted.records())
                .as("the data makes every rule fire")
                .extracting("rule")
                .containsAll(rules);
        assertThat(compiledRoots(line, interpreted)).containsAll(rules);
    }

    /** Runs a line with compilation forced, and gives the root's name for each compilation. */
    private static List<String> compiledRoots(String line, Execution interpreted) throws Exception {
        Execution compiled = rubric.shell(FORCED, line + " --jit=on");
        assertThat(compiled.err()
                        .lines()
                        .filter(entry -> !entry.matches("\\[engine] opt (done|deopt|inval).*"))
                        .limit(80)
                        .collect(Collectors.joining("\n")))
                .doesNotContain("opt fail", "perf warn");
        assertThat(compiled.status()).isZero();
        assertThat(compiled.out()).isEqualTo(interpreted.out());
        return COMPILED.matcher(compiled.err())
                .results()
                .map(done -> done.group(1))
                .toList();
    }
}
