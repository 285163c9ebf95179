package org.rubric.launcher.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.rubric.launcher.data.FileType;
import org.rubric.launcher.design.VendorDesigns;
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
        if (VendorDesigns.isDesign(file)) {
            return new StudyFile(file, diagnostics);
        }
        return switch (FileType.of(file)) {
            case YAML -> {
                SourceText text = TextFiles.read(file);
                if (JourneyReader.isJourney(text.text())) {
                    yield new JourneyFile(file, text, diagnostics);
                }
                yield CollectionReader.isCollection(text.text())
                        ? new CollectionFile(file, text, diagnostics)
                        : new StudyFile(text, diagnostics);
            }
            case JSON -> new SurveyFile(TextFiles.read(file), diagnostics);
            case FORMULA -> new ScriptFile(TextFiles.read(file), ExpressionDialect.FORMULA, diagnostics);
            case SIGNAL -> new ScriptFile(TextFiles.read(file), ExpressionDialect.SIGNAL, diagnostics);
            case CONDITION -> new ScriptFile(TextFiles.read(file), ExpressionDialect.CONDITION, diagnostics);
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

    /** What tests and explanations need of it. */
    Harness<?> harness();

    /** Runs the rules, and describes them through {@link Run#forReport}. */
    void run(Run run);
}
