package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.api.Rubric;
import org.rubric.check.Builtin;
import org.rubric.read.Json;

/** Runs the examples of the manual. */
class DocsTest {
    private static final Path DOCS = Path.of("../docs");

    private static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    @Test
    void theFunctionReferenceIsWhatTheDeclarationsSay() throws IOException {
        Map<Builtin.Topic, String> titles = Map.of(
                Builtin.Topic.MATH,
                "Numbers",
                Builtin.Topic.LOGIC,
                "Conditions",
                Builtin.Topic.TEXT,
                "Text",
                Builtin.Topic.LISTS,
                "Lists",
                Builtin.Topic.DATES,
                "Dates and times",
                Builtin.Topic.V1,
                "The old formula language");
        StringBuilder page = new StringBuilder(
                "# Functions\n\n<!-- Generated from Builtin.java. -->\n\nA function takes its arguments in parentheses: `Round(81.55, 1)` gives `81.6`. [Formulas](formulas.md) explains values and blanks.\n\nAn argument in `[ ]` may be left out, and `...` means any number of them.\n");
        for (Builtin.Topic topic : Builtin.Topic.values()) {
            page.append("\n## " + titles.get(topic) + "\n\n| Function | "
                    + (topic == Builtin.Topic.V1 ? "Works, with a warning to write" : "Gives") + " |\n|---|---|\n");
            Stream.of(Builtin.values())
                    .filter(function -> function.topic() == topic)
                    .forEach(function -> page.append("| `" + function.usage() + "` | "
                            + (topic == Builtin.Topic.V1 ? "`" + function.help() + "`" : function.help()) + " |\n"));
        }
        Golden.assertHolds(DOCS.resolve("functions.md"), page.toString());
    }

    @Test
    void eachFormulaGivesWhatItsTableSays() throws IOException {
        try (Context context = Context.create("rubric")) {
            context.getBindings("rubric").putMember("dose", null);
            context.getBindings("rubric")
                    .putMember("vitals", ProxyObject.fromMap(Map.of("systolic", 150, "diastolic", 80)));
            assertRows("formulas.md", 30, formula -> context.eval("rubric", formula));
            assertThat(context.eval("rubric", blocks("formulas.md", "formula").get(0))
                            .asBoolean())
                    .isTrue();
        }
    }

    @Test
    void eachConditionGivesWhatItsTableSays() throws IOException {
        try (Rubric rubric = Rubric.create()) {
            Object event = Json.parse(blocks("signals.md", "json").get(0));
            assertRows(
                    "signals.md",
                    10,
                    condition -> rubric.condition(condition).orElseThrow().evaluate(event));
        }
    }

    /** In a row whose last two cells are code, the second is the value of the first. */
    private static void assertRows(String page, int fewest, Function<String, Object> evaluator) throws IOException {
        assertThat(Pattern.compile("(?m) \\| `([^`]+)` \\| `([^`]+)` \\|$")
                        .matcher(Files.readString(DOCS.resolve(page)))
                        .results())
                .hasSizeGreaterThan(fewest)
                .allSatisfy(row -> assertThat(evaluator
                                .apply(row.group(1).replace("\\|", "|"))
                                .toString())
                        .as(row.group(1))
                        .isEqualTo(row.group(2)));
    }

    @Test
    void theStudyGivesItsOutcomes() throws IOException {
        List<String> json = blocks("studies.md", "json");
        try (Context context = Context.create("rubric")) {
            Value study = context.eval("rubric", blocks("studies.md", "yaml").get(0));
            Value outcomes = study.invokeMember("run", json.get(0));
            assertThat(study.getMember("diagnostics").getArraySize()).isZero();
            assertThat(IntStream.range(0, (int) outcomes.getArraySize())
                            .mapToObj(index ->
                                    Json.write(outcomes.getArrayElement(index).as(Map.class))))
                    .isEqualTo(json.get(1).lines().toList());
        }
    }

    /** A line that ends in a comment is an expression, and the comment is its value. */
    @ParameterizedTest
    @ValueSource(strings = {"embedding.md", "surveys.md", "collections.md", "signals.md", "journeys.md"})
    void theJavaExamplesGiveWhatTheirCommentsSay(String page, @TempDir Path folder) throws Exception {
        String body = String.join("\n", blocks(page, "java"))
                .replace("\"examples/", "\"../examples/")
                .replaceAll(
                        "(?m)^\\s*(.*); // (.*)$",
                        "org.junit.jupiter.api.Assertions.assertEquals(\"$2\", String.valueOf($1));");
        Path source = Files.writeString(folder.resolve("Examples.java"), """
                import java.nio.file.*;
                import java.time.*;
                import java.util.*;
                import org.graalvm.polyglot.*;
                import org.rubric.api.*;
                public class Examples implements java.util.concurrent.Callable<Void> { public Void call() throws Exception {
                """ + body + "return null; }}");
        assertThat(body).contains("assertEquals");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Examples")
                    .asSubclass(Callable.class)
                    .getConstructor()
                    .newInstance()
                    .call();
        }
    }
}
