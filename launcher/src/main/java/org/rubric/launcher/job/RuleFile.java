package org.rubric.launcher.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import org.rubric.launcher.data.FileType;
import org.rubric.launcher.design.VendorDesigns;
import org.rubric.launcher.diff.Outline;
import org.rubric.launcher.engine.ExpressionDialect;
import org.rubric.launcher.harness.Harness;
import org.rubric.read.CollectionReader;
import org.rubric.read.JourneyReader;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** A file of rules that has been read and checked. */
public sealed interface RuleFile permits StudyFile, SurveyFile, CollectionFile, JourneyFile, ScriptFile {
    /** Reads a file as the kind that its name shows. See {@link #canRun} before running it. */
    static RuleFile read(Path file, Diagnostics diagnostics) {
        return read(file, TextFiles::read, diagnostics);
    }

    /** {@code texts} gives the text of this file and of those that it names, which an editor may not have saved. */
    static RuleFile read(Path file, Function<Path, SourceText> texts, Diagnostics diagnostics) {
        if (VendorDesigns.isDesign(file)) {
            return new StudyFile(file, diagnostics);
        }
        return switch (FileType.of(file)) {
            case YAML -> {
                SourceText text = texts.apply(file);
                if (JourneyReader.isJourney(text.text())) {
                    yield new JourneyFile(file, text, texts, diagnostics);
                }
                yield CollectionReader.isCollection(text.text())
                        ? new CollectionFile(file, text, texts, diagnostics)
                        : new StudyFile(text, diagnostics);
            }
            case JSON -> new SurveyFile(texts.apply(file), diagnostics);
            case FORMULA -> new ScriptFile(texts.apply(file), ExpressionDialect.FORMULA, diagnostics);
            case SIGNAL -> new ScriptFile(texts.apply(file), ExpressionDialect.SIGNAL, diagnostics);
            case CONDITION -> new ScriptFile(texts.apply(file), ExpressionDialect.CONDITION, diagnostics);
            default ->
                throw new UnreadableFileException(
                        Files.exists(file)
                                ? file
                                        + " is not a file of rules, which is a study, collection or journey (.yaml), a design (.xlsx or .xml), a survey (.json) or a script (.formula, .signal, .condition)"
                                : "there is no file " + file);
        };
    }

    /** Whether it can run in spite of the problems that reading it gave. */
    default boolean canRun(Diagnostics diagnostics) {
        return !diagnostics.hasErrors();
    }

    /** The actions that its outcomes can have, errors apart. */
    Set<String> actions();

    /** What it declares, for a comparison with another version. Only for a file that can run. */
    Outline outline();

    /** What tests and explanations need of it. */
    Harness<?> harness();

    /** Runs the rules, and describes them through {@link Run#forReport}. */
    void run(Run run);
}
