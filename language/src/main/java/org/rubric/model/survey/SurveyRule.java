package org.rubric.model.survey;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** An eCOA rule, as it is written. */
public record SurveyRule(
        String name,
        Span span,
        SourceText trigger,
        @Nullable SourceText precondition,
        @Nullable SourceText when,
        BlankMode blanks,
        Effect effect) {
    /** What a rule does. */
    public sealed interface Effect {}

    /** A message, sent when the rule's condition holds. */
    public record Notification(List<String> to, SourceText message) implements Effect {
        public static final String ACTION = "notify";
    }

    /** A verdict with labelled outputs, given whenever the precondition holds. */
    public record CriteriaCheck(Map<String, SourceText> outputs) implements Effect {
        public static final String ACTION = "criteria_check";
    }
}
