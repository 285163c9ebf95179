package org.rubric.launcher.job;

import java.nio.file.Files;
import java.nio.file.Path;
import org.rubric.launcher.data.FileType;
import org.rubric.read.CollectionReader;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** A file of rules that has been read and checked. */
public sealed interface RuleFile permits StudyFile, SurveyFile, CollectionFile, ScriptFile {
    /** Reads a file as the kind that its name shows. Only a file that has no error among its diagnostics can run. */
    static RuleFile read(Path file, Diagnostics diagnostics) {
        return switch (FileType.of(file)) {
            case YAML -> {
                SourceText text = TextFiles.read(file);
                yield CollectionReader.isCollection(text.text())
                        ? new CollectionFile(file, text, diagnostics)
                        : new StudyFile(text, diagnostics);
            }
            case JSON -> new SurveyFile(TextFiles.read(file), diagnostics);
            case FORMULA -> new ScriptFile(TextFiles.read(file), diagnostics);
            default ->
                throw new UnreadableFileException(
                        Files.exists(file)
                                ? file
                                        + " is not a file of rules, which is a study or a collection (.yaml), a survey (.json) or a script (.formula)"
                                : "there is no file " + file);
        };
    }

    void run(Run run);
}
