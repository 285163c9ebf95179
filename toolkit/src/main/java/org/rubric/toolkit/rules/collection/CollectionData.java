package org.rubric.toolkit.rules.collection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.survey.SubmissionFiles;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.text.Display;

/** Each participant's submissions. They come by subject and datetime, whatever the order of the lines. */
final class CollectionData implements RunData<List<ScheduledSubmission>> {
    private static final Plan PLAN =
            new Plan(true, true, "read submissions", "run and write", "Running rules", "participant");

    private final SubmissionFiles files;
    private final InputListener listener;
    private long participants;
    private long submissions;

    CollectionData(SubmissionFiles files, InputListener listener) {
        this.files = files;
        this.listener = listener;
    }

    @Override
    public void read(Consumer<Supplier<List<ScheduledSubmission>>> subjects, Consumer<Outcome> dataErrors) {
        NavigableMap<String, List<ScheduledSubmission>> bySubject = readFiles(dataErrors);
        List<String> repeated = new ArrayList<>();
        participants = bySubject.size();
        while (!bySubject.isEmpty()) {
            List<ScheduledSubmission> history = bySubject.pollFirstEntry().getValue();
            history.sort(ScheduledSubmission.ORDER);
            findRepeats(history, repeated);
            subjects.accept(() -> history);
        }
        if (submissions == 0) {
            listener.note("the data holds no submission, so no rule ran");
        } else if (!repeated.isEmpty()) {
            listener.note(
                    "these have the subject, survey, schedule and datetime of an earlier line, and count as further submissions: "
                            + Display.some(repeated));
        }
    }

    private NavigableMap<String, List<ScheduledSubmission>> readFiles(Consumer<Outcome> dataErrors) {
        NavigableMap<String, List<ScheduledSubmission>> bySubject = new TreeMap<>();
        files.read(
                submission -> {
                    bySubject
                            .computeIfAbsent(submission.subject(), subject -> new ArrayList<>())
                            .add(submission);
                    listener.progress("Reading", ++submissions, "submission");
                },
                dataErrors);
        return bySubject;
    }

    private static void findRepeats(List<ScheduledSubmission> history, List<String> places) {
        for (int i = 1; i < history.size(); i++) {
            if (ScheduledSubmission.ORDER.compare(history.get(i - 1), history.get(i)) == 0) {
                Map<String, Object> source = history.get(i).submission().place().source();
                places.add(source.get("file") + ":" + source.get("line"));
            }
        }
    }

    @Override
    public Plan plan() {
        return PLAN;
    }

    @Override
    public List<DataFile> files() {
        return files.files();
    }

    @Override
    public String subjectOf(List<ScheduledSubmission> history) {
        return history.get(0).subject();
    }

    @Override
    public Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("Participants", participants);
        counts.put("Submissions", submissions);
        return counts;
    }
}
