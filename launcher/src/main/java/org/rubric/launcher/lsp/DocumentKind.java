package org.rubric.launcher.lsp;

import org.rubric.check.signal.CheckedJourneys;
import org.rubric.check.survey.CollectionChecker;
import org.rubric.read.CollectionReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.launcher.engine.ExpressionDialect;
import org.rubric.launcher.data.FileType;
import java.util.function.Function;
import org.rubric.read.JourneyReader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.Optional;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.rubric.syntax.SourceText;
import org.rubric.check.study.StudyChecker;
import org.rubric.read.StudyReader;
import org.rubric.check.survey.SurveyChecker;
import org.rubric.read.SurveyReader;

/** What a file is to the server. Editors send it every YAML and JSON file, so the text decides as well as the name. */
enum DocumentKind {
    STUDY, COLLECTION, JOURNEY, TEST, SURVEY, FORMULA, SIGNAL, CONDITION, OTHER;

    private static final Pattern PREAMBLE = Pattern.compile("[\\uFEFF\\s]*+(?:---\\s*+)?(?:[#%].*)?");
    private static final Pattern FIRST_KEY = Pattern.compile("[\\uFEFF\\s{\"']*+(study|collection|journey|test)[\"']?\\s*:\\s+[^\\s#{\\[]");
    private static final Pattern SECTIONS = Pattern.compile("\"sections\"\\s*:\\s*\\[");
    private static final Pattern BLOCKS = Pattern.compile("\"blocks\"\\s*:\\s*\\[");

    static DocumentKind of(Workspace.Document document) {
        String text = document.source().text();
        return switch (FileType.of(document.path())) {
            case YAML -> text.lines()
                    .filter(line -> !PREAMBLE.matcher(line).matches())
                    .findFirst()
                    .map(FIRST_KEY::matcher)
                    .filter(Matcher::lookingAt)
                    .map(key -> valueOf(key.group(1).toUpperCase(Locale.ROOT)))
                    .orElse(OTHER);
            case JSON -> document.path().toString().endsWith(".survey.json") || (SECTIONS.matcher(text).find() && BLOCKS.matcher(text).find())
                    ? SURVEY
                    : OTHER;
            case FORMULA -> FORMULA;
            case SIGNAL -> SIGNAL;
            case CONDITION -> CONDITION;
            case TABLE, JSON_LINES, OTHER -> OTHER;
        };
    }

    /** {@code files} gives the text of each other file that this one names. */
    void check(Workspace.Document document, Function<Path, SourceText> files, Diagnostics diagnostics) {
        SourceText text = document.source();
        Path path = document.path();
        switch (this) {
            case STUDY -> Optional.ofNullable(StudyReader.read(text, diagnostics))
                    .ifPresent(study -> StudyChecker.check(study, diagnostics));
            case COLLECTION -> Optional.ofNullable(CollectionReader.read(text, name -> files.apply(path.resolveSibling(name)), diagnostics))
                    .ifPresent(collection -> CollectionChecker.check(collection, diagnostics));
            case JOURNEY -> CheckedJourneys.check(JourneyReader.read(text, path, files, diagnostics), diagnostics);
            case SURVEY -> Optional.ofNullable(SurveyReader.read(text, diagnostics))
                    .ifPresent(survey -> SurveyChecker.check(survey, diagnostics));
            case FORMULA -> ExpressionDialect.FORMULA.check(text, diagnostics);
            case SIGNAL -> ExpressionDialect.SIGNAL.check(text, diagnostics);
            case CONDITION -> ExpressionDialect.CONDITION.check(text, diagnostics);
            case TEST, OTHER -> {}
        }
    }
}
