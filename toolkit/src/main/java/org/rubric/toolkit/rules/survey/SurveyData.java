package org.rubric.toolkit.rules.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Submission;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.survey.AnswerFiles;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.text.Display;

/** The submissions of one survey, in the order of their files and rows. */
final class SurveyData implements RunData<Submission> {
    private static final Plan PLAN = new Plan(true, false, null, "read, run and write", "Scoring", "submission");

    private final CheckedSurvey survey;
    private final AnswerFiles answers;
    private final InputListener listener;
    private final List<String> rowHeadings;
    private long submissions;
    private long unanswered;

    SurveyData(CheckedSurvey survey, AnswerFiles answers, InputListener listener) {
        this.survey = survey;
        this.answers = answers;
        this.listener = listener;
        this.rowHeadings = Stream.of("subject", "file", "row", "datetime")
                .filter(place -> (answers.hasSeveralFiles() || !place.equals("file"))
                        && (answers.hasDatetimes() || !place.equals("datetime")))
                .toList();
    }

    @Override
    public void read(Consumer<Supplier<Submission>> subjects, Consumer<Outcome> dataErrors) {
        answers.read(submission -> {
            submissions++;
            if (submission.isScored() && submission.answers().stream().noneMatch(Answer::isGiven)) {
                unanswered++;
            }
            subjects.accept(() -> submission);
        });
        if (submissions == 0) {
            listener.note("the data holds no submission");
        } else if (survey.scores().isEmpty() && survey.validations().isEmpty()) {
            listener.note("the survey has no scores");
        } else if (unanswered > 0 && !survey.scores().isEmpty()) {
            listener.note(Display.count(unanswered, "submission") + " had no answers, so every block scored 0");
        }
    }

    @Override
    public Plan plan() {
        return PLAN;
    }

    @Override
    public List<DataFile> files() {
        return answers.files();
    }

    @Override
    public @Nullable String subjectOf(Submission submission) {
        return submission.subject();
    }

    /** Rows count from 1 in each file, so with several files an outcome needs the name of its file. */
    @Override
    public List<Outcome> withSource(Submission submission, List<Outcome> outcomes) {
        return answers.hasSeveralFiles()
                ? outcomes.stream()
                        .map(outcome -> outcome.with(Map.of("file", fileOf(submission))))
                        .toList()
                : outcomes;
    }

    private static Object fileOf(Submission submission) {
        return requireNonNull(submission.place().source().get("file"));
    }

    @Override
    public List<String> rowHeadings() {
        return rowHeadings;
    }

    @Override
    public List<Object> rowCells(Submission submission) {
        return rowHeadings.stream()
                .<Object>map(heading -> switch (heading) {
                    case "subject" -> requireNonNullElse(submission.subject(), "");
                    case "row" -> submission.place().row();
                    case "datetime" -> requireNonNullElse(submission.datetime(), "");
                    default -> fileOf(submission);
                })
                .toList();
    }

    @Override
    public Map<String, Long> counts() {
        return Map.of("Submissions", submissions);
    }
}
