package org.rubric.check;

import org.rubric.model.value.Kind;
import org.rubric.syntax.Span;

/** A bare datetime with no offset. It is read in the study's zone, which a formula learns only when it runs. */
public record LocalDateTimeLiteral(String text, Span span) implements Term.Reference {
    @Override
    public Type type() {
        return new Type(Kind.DATETIME, false, true);
    }
}
