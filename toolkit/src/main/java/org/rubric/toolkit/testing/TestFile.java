package org.rubric.toolkit.testing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.TestReader;
import org.rubric.read.TestSuite;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.rules.RuleSet;

/** Checks a file of tests against the rules that it names. It starts no evaluator. */
public final class TestFile {
    private TestFile() {}

    /** The rules of a suite, and all that is wrong with them. */
    record Rules(@Nullable RuleSet<?> file, List<Diagnostic> problems) {
        /** The file is null if it cannot be run. */
        static Rules read(Path path, Span namedAt) {
            return read(path, TextFiles::read, namedAt, Diagnostics.withoutLint());
        }

        private static Rules read(Path path, Function<Path, SourceText> texts, Span namedAt, Diagnostics diagnostics) {
            try {
                RuleSet<?> file = RuleSets.open(path, texts, diagnostics);
                return new Rules(file.canRun(diagnostics) ? file : null, diagnostics.list());
            } catch (UnreadableFileException e) {
                diagnostics.error("unreadable-file", namedAt, String.valueOf(e.getMessage()));
                return new Rules(null, diagnostics.list());
            }
        }
    }

    /** Reports what is wrong with the tests, without running them. */
    public static void check(Path path, SourceText text, Diagnostics diagnostics) {
        check(path, text, TextFiles::read, diagnostics);
    }

    /** {@code texts} gives the text of the rules, which an editor may not have saved. */
    public static void check(Path path, SourceText text, Function<Path, SourceText> texts, Diagnostics diagnostics) {
        TestSuite suite = TestReader.read(text, diagnostics);
        Path rules = suite == null ? null : rulesPath(path, suite, diagnostics);
        if (suite == null || rules == null) {
            return;
        }
        Rules read = Rules.read(rules, texts, suite.rules().whole(), Diagnostics.withoutLint());
        RuleSet<?> file = read.file();
        if (file == null) {
            Diagnostic first = read.problems().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElseThrow();
            diagnostics.error(
                    "unusable-rules", suite.rules().whole(), "these rules cannot be run: " + first.sentence());
            return;
        }
        PossibleOutcomes patterns = new PossibleOutcomes(file);
        suite.cases().forEach(each -> CheckedCase.of(each, file, patterns, diagnostics));
    }

    /** A file of tests, and the file of rules that it names if that can be told. */
    public static Stream<Path> inputs(Path path) {
        Diagnostics ignored = new Diagnostics();
        try {
            TestSuite suite = TestReader.read(TextFiles.read(path), ignored);
            return Stream.concat(
                    Stream.of(path), Stream.ofNullable(suite == null ? null : rulesPath(path, suite, ignored)));
        } catch (UnreadableFileException e) {
            return Stream.of(path);
        }
    }

    static @Nullable Path rulesPath(Path path, TestSuite suite, Diagnostics diagnostics) {
        try {
            return path.resolveSibling(suite.rules().text().strip()).normalize();
        } catch (InvalidPathException e) {
            diagnostics.error("bad-value", suite.rules().whole(), "this cannot be the name of a file");
            return null;
        }
    }
}
