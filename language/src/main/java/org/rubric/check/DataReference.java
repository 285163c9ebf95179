package org.rubric.check;

import java.util.List;
import java.util.Optional;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Span;

/**
 * A path through the members of a host's data, when there is no design.
 *
 * @param optional whether a missing member is blank, and not an error
 */
public record DataReference(List<Expr.Segment> steps, boolean optional, Span span) implements Term.Reference {
    @Override
    public Type type() {
        return Type.UNKNOWN;
    }

    @Override
    public Object head() {
        return steps.stream()
                .map(step -> List.of(step.name(), Optional.ofNullable(step.index())))
                .toList();
    }
}
