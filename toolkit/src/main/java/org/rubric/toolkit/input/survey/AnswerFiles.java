package org.rubric.toolkit.input.survey;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;
import org.rubric.read.SubmissionReader;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.RecordFiles;
import org.rubric.toolkit.text.Display;

/** The files that hold the answers to one survey. They are read as a stream. */
public final class AnswerFiles {
    private final ZoneId zone;
    private final InputListener listener;
    private final Map<DataFile, Reader> readers;
    private long unreadDatetimes;

    private record Reader(boolean hasDatetimes, Consumer<Consumer<Submission>> read) {}

    /**
     * Looks at every table first, so that a missing column stops the run before it has given anything.
     *
     * @param subject the column or key that holds the subject, or null for one of the usual ones
     */
    public AnswerFiles(
            CheckedSurvey survey, List<DataFile> given, @Nullable String subject, ZoneId zone, InputListener listener) {
        AnswerRequest request = new AnswerRequest(List.of(ExpectedSurvey.of(survey)), subject, zone, false, listener);
        this.zone = zone;
        this.listener = listener;
        this.readers = RecordFiles.open(
                given,
                "answers",
                file -> new Reader(true, submissions -> new SubmissionLines(file, request).read(submissions)),
                file -> readerOf(AnswerTable.open(file, request)),
                listener);
    }

    private Reader readerOf(AnswerTable table) {
        return new Reader(
                table.hasDatetimes(), submissions -> table.read(entry -> submissions.accept(submission(entry))));
    }

    /** A score needs no status or datetime, so one that cannot be read is left out. A row with answers is always scored. */
    private Submission submission(TableEntry entry) {
        if (entry.problem() != null) {
            return Submission.unreadable(entry.subject(), entry.problem(), entry.place());
        }
        String written = entry.details().get(SubmissionReader.STATUS);
        Submission.Status status = written != null && entry.isEmpty() ? Submission.Status.find(written) : null;
        return new Submission(
                entry.subject(),
                requireNonNullElse(status, Submission.Status.COMPLIANT),
                datetime(entry.details().get(SubmissionReader.DATETIME)),
                entry.answers(),
                entry.faults(),
                entry.place());
    }

    private @Nullable Instant datetime(@Nullable String text) {
        try {
            return text == null || text.isEmpty() ? null : Temporals.instant(text, zone);
        } catch (InvalidValueException e) {
            unreadDatetimes++;
            return null;
        }
    }

    /** The files that are read. */
    public List<DataFile> files() {
        return List.copyOf(readers.keySet());
    }

    public boolean hasSeveralFiles() {
        return readers.size() > 1;
    }

    /** Whether submissions may have a datetime. */
    public boolean hasDatetimes() {
        return readers.values().stream().anyMatch(Reader::hasDatetimes);
    }

    public void read(Consumer<Submission> submissions) {
        readers.values().forEach(reader -> reader.read().accept(submissions));
        if (unreadDatetimes > 0) {
            listener.note(Display.count(unreadDatetimes, "submission")
                    + " had a date that is incomplete or cannot be read, so the outcomes have no datetime");
        }
    }
}
