package org.rubric.check.survey;

import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.syntax.Span;

/** A read from the submission that is being scored. */
public record ScoresheetReference(Reading reading, Span span) implements Term.Reference {
    @Override
    public Type type() {
        return reading.type();
    }

    @Override
    public Object head() {
        return reading;
    }
}
