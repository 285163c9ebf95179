package org.rubric.toolkit.input.survey;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.SubmissionReader;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.JsonLines;
import org.rubric.toolkit.text.Display;

/** Reads submissions from JSON Lines, and notes which keys meant nothing. */
public final class SubmissionLines {
    private static final int MOST_KEYS = 1_000;

    private final Set<String> passedOver = new TreeSet<>();
    private final SubmissionReader reader;
    private final InputListener listener;

    /** Takes the key that holds the subject, or null for one of the usual ones. */
    public SubmissionLines(ZoneId zone, @Nullable String subject, InputListener listener) {
        this.listener = listener;
        this.reader =
                new SubmissionReader(zone, subject == null ? SubmissionReader.SUBJECT_NAMES : List.of(subject), key -> {
                    if (passedOver.size() < MOST_KEYS) {
                        passedOver.add(key);
                    }
                });
    }

    /** Gives each line's submission to a survey on its own. */
    void read(Path file, Survey survey, Consumer<Submission> submissions) {
        AtomicLong rows = new AtomicLong();
        JsonLines.read(file, (line, source) -> {
            Submission.Place place = new Submission.Place(rows.incrementAndGet(), source);
            Submission submission;
            try {
                submission = reader.read(survey, SubmissionReader.parse(line, false), place);
            } catch (InvalidValueException e) {
                submission = Submission.unreadable(null, e.getMessage(), place);
            }
            submissions.accept(submission);
        });
        noteKeys(file);
    }

    /**
     * Gives each line's submission to a collection, or a fault if it has no place in a participant's history.
     *
     * @param discreet whether a fault must quote nothing from a line that is not JSON
     */
    public void read(
            Path file,
            SurveyCollection collection,
            boolean discreet,
            Consumer<ScheduledSubmission> submissions,
            Consumer<Outcome> faults) {
        JsonLines.read(file, (line, source) -> {
            Map<?, ?> members = Map.of();
            try {
                members = SubmissionReader.parse(line, discreet);
                submissions.accept(reader.read(collection, members, null, new Submission.Place(0, source)));
            } catch (InvalidValueException e) {
                faults.accept(Outcome.dataError(reader.subject(members), null, e.getMessage(), source));
            }
        });
        noteKeys(file);
    }

    private void noteKeys(Path file) {
        if (!passedOver.isEmpty()) {
            listener.note(
                    "passed over these keys of " + file.getFileName() + ": " + Display.some(List.copyOf(passedOver)));
            passedOver.clear();
        }
    }
}
