package org.rubric.check.study;

import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Span;

/** {@code $value__v} in a unit's conversion. */
public record EnteredValue(Span span) implements Term.Reference {
    @Override
    public Type type() {
        return Type.of(Kind.NUMBER);
    }
}
