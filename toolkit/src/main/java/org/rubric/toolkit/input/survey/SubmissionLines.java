package org.rubric.toolkit.input.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.ValueText;
import org.rubric.read.SubmissionReader;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.JsonLines;

/** Reads the submissions in one file of JSON. */
final class SubmissionLines {
    private final DataFile file;
    private final AnswerRequest request;
    private final MissingAnswers missing;
    private final Set<String> blockNames;
    private final UnknownKeys unknownKeys;
    private final List<String> unknownInLine = new ArrayList<>();
    private final SubmissionReader reader;

    SubmissionLines(DataFile file, AnswerRequest request) {
        this.file = file;
        this.request = request;
        this.missing = new MissingAnswers(file.notation().missing());
        this.blockNames = request.surveys().stream()
                .flatMap(survey -> survey.design().blocks().keySet().stream())
                .collect(Collectors.toSet());
        this.unknownKeys = new UnknownKeys(file.path(), request.zone(), blockNames);
        this.reader = new SubmissionReader(request.zone(), request.subjectNames(), unknownInLine::add);
    }

    /** Gives each submission to a survey on its own. */
    void read(Consumer<Submission> submissions) {
        ExpectedSurvey survey = request.surveys().get(0);
        AtomicLong rows = new AtomicLong();
        JsonLines.read(file.path(), (text, source) -> {
            Submission.Place place = new Submission.Place(rows.incrementAndGet(), source);
            Submission submission;
            try {
                Map<?, ?> line = parse(text, false);
                submission = judged(reader.read(survey.design(), line, place), survey, line);
            } catch (InvalidValueException e) {
                submission = Submission.unreadable(null, e.getMessage(), place);
            }
            submissions.accept(submission);
        });
        unknownKeys.note(request.listener());
    }

    /** Gives each submission to a collection, or a data error if it has no place in a participant's history. */
    void read(SurveyCollection collection, Consumer<ScheduledSubmission> submissions, Consumer<Outcome> dataErrors) {
        boolean discreet = request.surveys().stream().anyMatch(ExpectedSurvey::withheld);
        JsonLines.read(file.path(), (text, source) -> {
            Map<?, ?> line = Map.of();
            try {
                line = parse(text, discreet);
                ScheduledSubmission read = reader.read(collection, line, null, new Submission.Place(0, source));
                submissions.accept(read.with(judged(
                        read.submission(), request.surveys().get(read.survey().slot()), line)));
            } catch (InvalidValueException e) {
                dataErrors.accept(Outcome.dataError(reader.subject(line), null, e.getMessage(), source));
            }
        });
        unknownKeys.note(request.listener());
    }

    private Map<?, ?> parse(String text, boolean discreet) {
        unknownInLine.clear();
        Map<?, ?> line = SubmissionReader.parse(text, discreet);
        return missing.codes().isEmpty() ? line : withoutMissing(line);
    }

    private Map<?, ?> withoutMissing(Map<?, ?> members) {
        Map<Object, @Nullable Object> kept = new LinkedHashMap<>();
        members.forEach((key, value) -> {
            String name = key.toString();
            boolean isMissing =
                    value != null && blockNames.contains(name) && missing.includes(name, ValueText.of(value));
            kept.put(key, value instanceof Map<?, ?> inner ? withoutMissing(inner) : isMissing ? null : value);
        });
        return kept;
    }

    private Submission judged(Submission submission, ExpectedSurvey survey, Map<?, ?> line) {
        return unknownInLine.isEmpty() ? submission : unknownKeys.judge(submission, survey, line, unknownInLine);
    }
}
