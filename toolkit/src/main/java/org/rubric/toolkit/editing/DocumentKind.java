package org.rubric.toolkit.editing;

import java.nio.file.Path;
import java.util.function.Function;
import org.rubric.read.RuleFileKind;
import org.rubric.read.TestReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.testing.TestFile;

/** What a file is to an editor. An editor opens every YAML and JSON file, so the text decides as well as the name. */
public enum DocumentKind {
    STUDY,
    COLLECTION,
    JOURNEY,
    TEST,
    SURVEY,
    FORMULA,
    SIGNAL,
    OTHER;

    public static DocumentKind of(Path path, SourceText source) {
        String name = path.toString();
        if (TestReader.isTestName(name)) {
            return TEST;
        }
        RuleFileKind kind = RuleFileKind.recognize(name, source.text());
        if (kind == null) {
            return OTHER;
        }
        return switch (kind) {
            case STUDY -> STUDY;
            case COLLECTION -> COLLECTION;
            case JOURNEY -> JOURNEY;
            case SURVEY -> SURVEY;
            case SCRIPT -> FileType.of(path) == FileType.FORMULA ? FORMULA : SIGNAL;
        };
    }

    /** {@code files} gives the text of this file, and of each that it names. */
    public void check(Path path, Function<Path, SourceText> files, Diagnostics diagnostics) {
        if (this == TEST) {
            TestFile.check(path, files.apply(path), files, diagnostics);
        } else {
            RuleSets.open(path, files, diagnostics);
        }
    }
}
