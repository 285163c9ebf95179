package org.rubric.check.study;

import java.util.List;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.study.Owner;
import org.rubric.syntax.Span;

/** A field of the study, the country, the site, the casebook or the user. */
public record OwnerReference(Owner owner, String field, Type type, Span span) implements Term.Reference {
    @Override
    public Object head() {
        return List.of(owner, field);
    }

    @Override
    public boolean isStatus() {
        return owner == Owner.CASEBOOK && field.equals(Owner.SUBJECT_STATUS);
    }
}
