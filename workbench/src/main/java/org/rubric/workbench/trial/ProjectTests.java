package org.rubric.workbench.trial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Explanation;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Score;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.ValueText;
import org.rubric.read.TestReader;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.editing.EditableDocument;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.report.OutputFile;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.testing.CaseResult;
import org.rubric.toolkit.testing.CoverageReport;
import org.rubric.toolkit.testing.TestFile;
import org.rubric.toolkit.testing.TestRunner;
import org.rubric.toolkit.text.Output;
import org.rubric.workbench.editor.RuleDependencies;
import org.rubric.workbench.editor.RuleSaver;
import org.rubric.workbench.project.OpenedFile;
import org.rubric.workbench.project.OutcomeView;
import org.rubric.workbench.project.Project;

/** The tests of a project: the files of tests beside its rules that name one of its files. */
public final class ProjectTests {
    private static final String CASES = "cases";
    private static final int MOST_EXPECTED = 10;

    private final Project project;

    /** The results of one file. */
    public record FileResult(String file, List<Result> cases) {}

    /** The result of one case, with the reason if it did not pass. */
    public record Result(String name, CaseResult.Verdict verdict, String detail) {}

    /** The results of all files, and the coverage as {@code rubric test --coverage} prints it. */
    public record Results(List<FileResult> files, String coverage) {}

    /** Where a case was saved. */
    public record Saved(String file, String name) {}

    public ProjectTests(Project project) {
        this.project = project;
    }

    public List<Path> files() {
        Set<Path> own =
                project.rules().files().stream().map(ProjectTests::absolute).collect(Collectors.toSet());
        return DataFile.list(List.of(
                        requireNonNull(absolute(project.selection().rules()).getParent())))
                .stream()
                .map(DataFile::path)
                .filter(file -> TestReader.isTestName(file.toString()) && Files.isRegularFile(file))
                // A file that cannot be read names no rules. With the usual name it still counts, so that its error
                // shows.
                .filter(file -> TestFile.inputs(file)
                        .skip(1)
                        .findFirst()
                        .map(rules -> own.contains(absolute(rules)))
                        .orElse(file.equals(absolute(beside(".test.yaml")))))
                .toList();
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Runs every case on the saved rules. */
    public Results run() {
        CoverageReport coverage = new CoverageReport();
        TestRunner runner = new TestRunner(coverage);
        List<FileResult> results = files().stream()
                .map(file -> new FileResult(
                        String.valueOf(file.getFileName()),
                        runner.run(file).stream()
                                .map(result -> new Result(result.name(), result.verdict(), result.detail()))
                                .toList()))
                .toList();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Output output = new Output(text);
        coverage.print(output);
        output.flush();
        String folder = absolute(project.selection().rules()).getParent() + File.separator;
        return new Results(results, text.toString(UTF_8).replace(folder, "").strip());
    }

    /** Adds a case that expects what a saved rule gives on it now. */
    public Saved save(String rule, String name, Map<?, ?> given) {
        project.runnableRules().requireRule(rule);
        RuleSet<?> rules = project.rules() instanceof StudyRuleSet study
                ? study.amendedTo(RuleDependencies.narrow(study.study(), rule))
                : project.rules();
        Trial trial = Trial.of(rules, rule, given, project.options());
        if (!trial.faults().isEmpty()) {
            throw new InvalidValueException(
                    "this case cannot be saved: " + trial.faults().get(0).message());
        }
        Map<Object, Object> written = new LinkedHashMap<>(given);
        if (rules.caseKeys().contains(TestReader.NOW)
                && project.options().settings().now() != null) {
            written.putIfAbsent(TestReader.NOW, project.options().settings().now());
        } else if (readsClock(trial.runs().stream().flatMap(run -> run.steps().stream()))) {
            written.putIfAbsent(
                    TestReader.NOW,
                    Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        }
        List<Map<String, Object>> expected = trial.outcomes().stream()
                .filter(outcome -> outcome.rule().equals(rule))
                .map(ProjectTests::expectation)
                .distinct()
                .limit(MOST_EXPECTED)
                .toList();
        written.put(expected.isEmpty() ? "expect_not" : "expect", expected.isEmpty() ? List.of(rule) : expected);
        return add(name.isBlank() ? rule + (expected.isEmpty() ? " does not fire" : " fires") : name.strip(), written);
    }

    /** Without a fixed clock, such a test would change its result from day to day. */
    private static boolean readsClock(Stream<Explanation.Step> steps) {
        return steps.anyMatch(
                step -> step.text().matches("(?is).*\\b(today|now)\\s*\\(.*") || readsClock(step.steps().stream()));
    }

    private static Map<String, Object> expectation(OutcomeView outcome) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("rule", outcome.rule());
        fields.put("action", outcome.action());
        if (outcome.target() != null) {
            fields.put("target", outcome.target());
        }
        Stream.of(Outcome.VALUE, Score.RESULT).forEach(key -> {
            Object value = outcome.fields().get(key);
            if (value != null && !Blank.is(value) && !(value instanceof ListValue) && !(value instanceof Map)) {
                fields.put(key, ValueText.of(value));
            }
        });
        return fields;
    }

    /** The usual file of tests takes the case, unless what its cases share would change the result. */
    private Saved add(String name, Map<Object, Object> written) {
        String rules = String.valueOf(project.selection().rules().getFileName());
        for (Path path : List.of(beside(".test.yaml"), beside(".workbench.test.yaml"))) {
            OpenedFile old = Files.exists(path) ? new OpenedFile(path) : null;
            EditableDocument document = old == null
                    ? EditableDocument.of(SourceText.of(path.toString(), "test: rules\n"), false)
                            .put(List.of("test"), rules)
                    : EditableDocument.of(old.text(), false);
            if (document.get(List.of()) instanceof Map<?, ?> top
                    && rules.equals(top.get("test"))
                    && Set.of("test", CASES).containsAll(top.keySet())) {
                Set<String> taken = new HashSet<>();
                document.outline()
                        .get(CASES)
                        .children()
                        .forEach(each -> taken.add(requireNonNull(each.key()).text()));
                String free = RuleSaver.freeName(name, taken);
                write(path, old, document.put(List.of(CASES, free), written), free);
                return new Saved(String.valueOf(path.getFileName()), free);
            }
        }
        throw new InvalidValueException(beside(".workbench.test.yaml") + " holds other tests; rename it");
    }

    private void write(Path path, @Nullable OpenedFile old, EditableDocument document, String name) {
        Diagnostics diagnostics = new Diagnostics();
        TestFile.check(path, document.source(), project::text, diagnostics);
        List<Diagnostic> errors = diagnostics.list().stream()
                .filter(problem -> problem.isError()
                        && document.pathAt(problem.span().inFile().start()).contains(name))
                .toList();
        if (!errors.isEmpty()) {
            throw new InvalidValueException(
                    "this case cannot be saved: " + errors.get(0).sentence());
        } else if (old == null) {
            new OutputFile(path, "the tests").writeText(document.source().text());
        } else {
            old.replaceWith(document.source().text());
        }
    }

    private Path beside(String ending) {
        Path rules = project.selection().rules();
        return rules.resolveSibling(
                String.valueOf(rules.getFileName()).replaceFirst("(\\.survey)?\\.[^.]*$", "") + ending);
    }
}
