package org.rubric.check.survey;

import org.rubric.syntax.Span;
import org.rubric.check.Term;
import org.rubric.check.Type;

/** A read from the submission that is being scored. */
public record SheetReference(Reading reading, Span span) implements Term.Reference {
    @Override
    public Type type() {
        return reading.type();
    }
}
