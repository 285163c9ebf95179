package org.rubric.model.study;

import java.util.List;
import java.util.Map;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * What a rule does when it fires: it gives an outcome for each target, or one if it has none.
 *
 * @param details the fields of those outcomes, in their order
 */
public record Action(ActionKind kind, Span span, List<SourceText> targets, Map<String, Detail> details) {
    /** The field that holds the date of a status or a deviation. */
    public static final String DATE = "date";

    /** A placeholder for a rule that never runs and whose action is not known. */
    public static Action none(Span span) {
        return new Action(ActionKind.QUERY, span, List.of(), Map.of());
    }

    /** How a field of an outcome gets its value. */
    public sealed interface Detail {}

    /** The same value each time. */
    public record Fixed(Object value) implements Detail {}

    /** Words with {@code {{expressions}}} among them. */
    public record Message(SourceText template) implements Detail {}

    /** The value of a formula. */
    public record Computed(SourceText formula) implements Detail {}
}
