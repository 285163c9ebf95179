package org.rubric.launcher.lsp;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubric.launcher.data.FileType;
import org.rubric.launcher.job.RuleFile;
import org.rubric.launcher.testing.TestFile;
import org.rubric.read.TestReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** What a file is to the server. Editors send it every YAML and JSON file, so the text decides as well as the name. */
enum DocumentKind {
    STUDY,
    COLLECTION,
    JOURNEY,
    TEST,
    SURVEY,
    FORMULA,
    SIGNAL,
    OTHER;

    private static final Pattern PREAMBLE = Pattern.compile("[\\uFEFF\\s]*+(?:---\\s*+)?(?:[#%].*)?");
    private static final Pattern FIRST_KEY =
            Pattern.compile("[\\uFEFF\\s{\"']*+(study|collection|journey)[\"']?\\s*:\\s+[^\\s#{\\[]");
    private static final Pattern STUDY_KEY = Pattern.compile("(?m)^study:");
    private static final Pattern FORMS_KEY = Pattern.compile("(?m)^forms:");
    private static final Pattern SECTIONS = Pattern.compile("\"sections\"\\s*:\\s*\\[");
    private static final Pattern BLOCKS = Pattern.compile("\"blocks\"\\s*:\\s*\\[");

    static DocumentKind of(Workspace.Document document) {
        String text = document.source().text();
        if (TestReader.isTestName(document.path().toString())) {
            return TEST;
        }
        return switch (FileType.of(document.path())) {
            case YAML ->
                text.lines()
                        .filter(line -> !PREAMBLE.matcher(line).matches())
                        .findFirst()
                        .map(FIRST_KEY::matcher)
                        .filter(Matcher::lookingAt)
                        .map(key -> valueOf(key.group(1).toUpperCase(Locale.ROOT)))
                        .orElseGet(() -> STUDY_KEY.matcher(text).find()
                                        && FORMS_KEY.matcher(text).find()
                                ? STUDY
                                : OTHER);
            case JSON ->
                document.path().toString().endsWith(".survey.json")
                                || (SECTIONS.matcher(text).find()
                                        && BLOCKS.matcher(text).find())
                        ? SURVEY
                        : OTHER;
            case FORMULA -> FORMULA;
            case SIGNAL, CONDITION -> SIGNAL;
            case TABLE, JSON_LINES, OTHER -> OTHER;
        };
    }

    /** {@code files} gives the text of this file, and of each that it names. */
    void check(Path path, Function<Path, SourceText> files, Diagnostics diagnostics) {
        if (this == TEST) {
            TestFile.check(path, files.apply(path), files, diagnostics);
        } else {
            RuleFile.read(path, files, diagnostics);
        }
    }
}
