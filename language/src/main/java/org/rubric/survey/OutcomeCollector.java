package org.rubric.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.EvaluationException;
import org.rubric.syntax.Span;

/** The outcomes of one submission. Each passes through here, where it gets its place and where restricted data is withheld. */
final class OutcomeCollector {
    private static final String WITHHELD = "[restricted]";

    private final Submission submission;
    private final @Nullable ScheduledSurvey survey;
    private final boolean showsRestricted;
    private final List<Outcome> outcomes = new ArrayList<>();

    /** The survey is null for one that runs on its own, which is never restricted. */
    OutcomeCollector(Submission submission, @Nullable ScheduledSurvey survey, boolean showsRestricted) {
        this.submission = submission;
        this.survey = survey;
        this.showsRestricted = showsRestricted;
    }

    List<Outcome> list() {
        return outcomes;
    }

    /** Whether the submission's own survey is restricted. */
    boolean isRestricted() {
        return survey != null && survey.restricted();
    }

    boolean withholds(boolean restricted) {
        return restricted && !showsRestricted;
    }

    /** A value as an outcome shows it. */
    Object shown(Object value, boolean restricted) {
        if (withholds(restricted)) {
            return WITHHELD;
        }
        return value instanceof Double number ? Numbers.of(Arithmetic.significant(number)) : value;
    }

    /** Takes over the details. */
    void add(String rule, String action, @Nullable String target, Map<String, Object> details, boolean restricted) {
        outcomes.add(new Outcome(rule, action, submission.subject(), target, placed(details, restricted)));
    }

    void addError(String rule, EvaluationException error, boolean restricted) {
        Span span = error.span();
        String cause = withholds(restricted)
                ? "this could not be evaluated, and the cause is restricted"
                : String.valueOf(error.getMessage());
        Map<String, Object> details = new LinkedHashMap<>();
        // Which part failed tells which way the rule went, so a restricted error has no place either.
        details.put(Outcome.MESSAGE, span == null || withholds(restricted) ? cause : cause + ", at " + span.place());
        add(rule, Outcome.ERROR, null, details, restricted);
    }

    void addFaults() {
        for (Submission.Fault fault : submission.faults()) {
            Map<String, Object> place = new LinkedHashMap<>(submission.place().source());
            if (fault.line() > 0) {
                place.put("line", fault.line());
            }
            if (fault.column() != null) {
                place.put("column", fault.column());
            }
            String message =
                    withholds(isRestricted()) ? "this cannot be read, and the cause is restricted" : fault.message();
            outcomes.add(Outcome.dataError(submission.subject(), null, message, placed(place, isRestricted())));
        }
    }

    private Map<String, Object> placed(Map<String, Object> details, boolean restricted) {
        if (survey != null) {
            details.put("survey", survey.name());
        }
        if (submission.place().row() > 0) {
            details.put("row", submission.place().row());
        }
        if (submission.datetime() != null) {
            details.put("datetime", submission.datetime());
        }
        if (restricted) {
            details.put("restricted", true);
        }
        return details;
    }
}
