package org.rubric.check.study;

import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Span;

/** {@code count__v}: how many instances a route leads to. */
public record CountReference(Route route, Span span) implements Term.Reference {
    @Override
    public Type type() {
        return Type.of(Kind.NUMBER);
    }

    @Override
    public Object head() {
        return route;
    }
}
