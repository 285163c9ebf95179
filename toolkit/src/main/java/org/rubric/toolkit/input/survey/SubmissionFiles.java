package org.rubric.toolkit.input.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.SubmissionReader;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.RecordFiles;

/** The files that hold the submissions to a collection's surveys. */
public final class SubmissionFiles {
    private final SurveyCollection design;
    private final SubmissionReader detailReader;
    private final Map<DataFile, BiConsumer<Consumer<ScheduledSubmission>, Consumer<Outcome>>> readers;

    /** {@code subject} is the column or key that holds the subject, or null for one of the usual ones. */
    public SubmissionFiles(
            CheckedCollection collection,
            List<DataFile> given,
            @Nullable String subject,
            boolean showsRestricted,
            InputListener listener) {
        SurveyCollection design = collection.design();
        AnswerRequest request = new AnswerRequest(
                ExpectedSurvey.allOf(collection, showsRestricted), subject, design.zone(), true, listener);
        this.design = design;
        this.detailReader = new SubmissionReader(design.zone(), List.of(TableEntry.SUBJECT), key -> {});
        this.readers = RecordFiles.open(
                given,
                "submissions with a subject and a datetime",
                file -> (submissions, dataErrors) ->
                        new SubmissionLines(file, request).read(design, submissions, dataErrors),
                file -> {
                    AnswerTable table = AnswerTable.open(file, request);
                    return (submissions, dataErrors) -> table.read(entry -> give(entry, submissions, dataErrors));
                },
                listener);
    }

    private void give(TableEntry entry, Consumer<ScheduledSubmission> submissions, Consumer<Outcome> dataErrors) {
        try {
            submissions.accept(scheduled(entry));
        } catch (InvalidValueException e) {
            dataErrors.accept(Outcome.dataError(
                    entry.subject(), null, e.getMessage(), entry.place().source()));
        }
    }

    private ScheduledSubmission scheduled(TableEntry entry) {
        if (entry.problem() != null) {
            throw new InvalidValueException(entry.problem());
        }
        Map<String, Object> line = new HashMap<>(entry.details());
        line.put(SubmissionReader.ANSWERS, Map.of());
        ScheduledSubmission empty = detailReader.read(
                design, line, null, new Submission.Place(0, entry.place().source()));
        return empty.submission().isScored()
                ? empty.with(empty.submission().with(entry.answers(), entry.faults()))
                : empty;
    }

    /** The files that are read. */
    public List<DataFile> files() {
        return List.copyOf(readers.keySet());
    }

    /** Gives each submission, or a data error for one that has no place in a participant's history. */
    public void read(Consumer<ScheduledSubmission> submissions, Consumer<Outcome> dataErrors) {
        readers.values().forEach(reader -> reader.accept(submissions, dataErrors));
    }
}
