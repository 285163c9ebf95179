package org.rubric.toolkit.input.survey;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.survey.Submission;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;

/** The files that hold the answers to one survey. They are read as a stream, so their size costs no memory. */
public final class AnswerFiles {
    private final List<Consumer<Consumer<Submission>>> readers = new ArrayList<>();
    private final List<DataFile> files;

    /**
     * Looks at every table's header first, so that a missing column stops the run before it has given anything.
     *
     * @param subject the column or key that holds the subject, or null for one of the usual ones
     */
    public AnswerFiles(
            CheckedSurvey survey, List<DataFile> given, @Nullable String subject, ZoneId zone, InputListener listener) {
        this.files = given.stream()
                .filter(file -> file.named() || file.type() == FileType.TABLE || file.type() == FileType.JSON_LINES)
                .toList();
        if (files.isEmpty()) {
            throw new UnreadableFileException(
                    "there is no data to run on: no .csv, .tsv, .xlsx or .jsonl file was found");
        }
        DataFile.notePassedOver(
                given.stream().filter(file -> !files.contains(file)).toList(), "no table of answers", listener);
        for (DataFile file : files) {
            if (file.type() == FileType.JSON_LINES) {
                readers.add(submissions ->
                        new SubmissionLines(zone, subject, listener).read(file.path(), survey.design(), submissions));
            } else if (file.type() == FileType.TABLE) {
                AnswerTable table = new AnswerTable(survey, subject, file, listener);
                readers.add(submissions -> table.read(zone, submissions));
            } else {
                throw new UnreadableFileException(
                        file.path() + " is neither a table of answers (.csv, .tsv or .xlsx) nor JSON Lines (.jsonl)");
            }
        }
    }

    /** Those that are read. */
    public List<DataFile> files() {
        return files;
    }

    public boolean hasSeveralFiles() {
        return files.size() > 1;
    }

    /** Whether submissions may have a datetime, which rows of a table do not. */
    public boolean hasDatetimes() {
        return files.stream().anyMatch(file -> file.type() == FileType.JSON_LINES);
    }

    public void read(Consumer<Submission> submissions) {
        readers.forEach(reader -> reader.accept(submissions));
    }
}
