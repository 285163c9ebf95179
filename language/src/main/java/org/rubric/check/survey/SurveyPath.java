package org.rubric.check.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Instances;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Series;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;

/**
 * The first five positions of a reference, which select submissions.
 *
 * @param steps all the positions
 */
record SurveyPath(
        ScheduledSurvey survey, Series series, Instances instances, boolean relative, List<Expr.Segment> steps) {
    static final int LENGTH = 5;

    private static final String FORM =
            "write $survey.NAME.SCHEDULE.START_EVENT.[INSTANCE], with [*] for any schedule or start event";

    /** Null if the reference has an error, which is reported. Its variable, if any, must be written out. */
    static @Nullable SurveyPath of(Expr.Reference path, SurveyCollection collection, Diagnostics diagnostics) {
        List<Expr.Segment> steps = path.segments();
        if (path.sigil() == Expr.Sigil.NONE) {
            SurveyChecker.unknown(
                    "the collection",
                    "variable",
                    steps.get(0).name(),
                    steps.get(0).span(),
                    collection.variables().keySet(),
                    diagnostics);
            return null;
        } else if (!steps.get(0).name().equalsIgnoreCase("survey")
                || steps.size() < LENGTH
                || steps.stream().anyMatch(step -> step.index() != null)) {
            diagnostics.error("bad-path", path.span(), "this is not a reference to a survey", FORM);
            return null;
        }
        Expr.Segment name = steps.get(1);
        ScheduledSurvey survey = collection.surveys().get(name.name());
        if (survey == null) {
            if (!collection.unreadable().contains(name.name())) {
                SurveyChecker.unknown(
                        "the collection",
                        "survey",
                        name.name(),
                        name.span(),
                        collection.surveys().keySet(),
                        diagnostics);
            }
            return null;
        }
        String schedule = nameOrAny(steps.get(2));
        String startEvent = nameOrAny(steps.get(3));
        if (schedule != null && !survey.schedules().containsKey(schedule)) {
            SurveyChecker.unknown(
                    "survey " + survey.name(),
                    "schedule",
                    schedule,
                    steps.get(2).span(),
                    survey.schedules().keySet(),
                    diagnostics);
            return null;
        } else if (startEvent != null && !survey.startEvents(schedule).contains(startEvent)) {
            SurveyChecker.unknown(
                    schedule == null ? "survey " + survey.name() : "schedule " + schedule,
                    "start event",
                    startEvent,
                    steps.get(3).span(),
                    survey.startEvents(schedule),
                    diagnostics);
            return null;
        }
        Instances instances = instances(steps.get(4), path.sigil() == Expr.Sigil.AT, diagnostics);
        return instances == null
                ? null
                : new SurveyPath(
                        survey,
                        new Series(survey.slot(), schedule, startEvent),
                        instances,
                        path.sigil() == Expr.Sigil.AT,
                        steps);
    }

    private static @Nullable String nameOrAny(Expr.Segment step) {
        return step.name().matches("\\[\\s*\\*\\s*]") ? null : step.name();
    }

    private static @Nullable Instances instances(Expr.Segment step, boolean relative, Diagnostics diagnostics) {
        try {
            Instances instances = Instances.parse(step.name().replaceAll("^\\[|]$", ""));
            if (!relative || instances.equals(Instances.LATEST)) {
                return instances;
            }
            diagnostics.error(
                    "bad-instance",
                    step.span(),
                    "@survey is the submission that triggered the rule, so its instance must be [-1]",
                    "write $survey for any other");
        } catch (InvalidValueException e) {
            diagnostics.error("bad-instance", step.span(), e.getMessage());
        }
        return null;
    }
}
