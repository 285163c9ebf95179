package org.rubric.survey;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.Scoresheet;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Timeline;
import org.rubric.nodes.Environment;

/** One participant's submissions so far. Only one thread may use it at a time. */
public final class LiveParticipant {
    private final CollectionProgram program;
    private final boolean showsRestricted;
    private final Timeline[] history;

    public LiveParticipant(CollectionProgram program, boolean showsRestricted) {
        this.program = program;
        this.showsRestricted = showsRestricted;
        this.history = Stream.generate(Timeline::new)
                .limit(program.collection().series().size())
                .toArray(Timeline[]::new);
    }

    /**
     * Scores a submission, and runs the rules that it triggers on it and on those made before it. One with a fault triggers
     * none, but keeps its place, so that the instances of the others stay true.
     */
    public List<Outcome> submit(
            Environment environment, ScheduledSubmission scheduled, @Nullable RuleStatistics statistics) {
        Submission submission = scheduled.submission();
        OutcomeCollector findings = new OutcomeCollector(submission, scheduled.survey(), showsRestricted);
        Scoresheet sheet = program.survey(scheduled.survey()).fillIn(environment, submission, findings, statistics);
        for (int series = 0; series < history.length; series++) {
            history[series].moveTo(
                    sheet, program.collection().series().get(series).includes(scheduled));
        }
        boolean finished = false;
        try {
            if (submission.faults().isEmpty()) {
                for (BuiltSurveyRule rule : program.rules()) {
                    rule.run(environment, history, findings, statistics);
                }
            }
            finished = true;
        } finally {
            // An interrupted submission is not kept, so that the host can give it again.
            if (!finished) {
                Stream.of(history).forEach(Timeline::takeBack);
            }
        }
        return findings.list();
    }
}
