package org.rubric.check.survey;

import java.util.List;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.survey.Instances;
import org.rubric.syntax.Span;

/**
 * A read from a participant's submissions.
 *
 * @param series its place among those of the collection
 * @param relative whether it is written with {@code @}, and so reads only the submission that triggered the rule
 */
public record HistoryReference(
        int series, Instances instances, boolean relative, Reading reading, boolean restricted, Span span)
        implements Term.Reference {
    @Override
    public Type type() {
        return instances.several() ? reading.type().withList(true) : reading.type();
    }

    @Override
    public Object head() {
        return List.of(series, instances, relative, reading);
    }
}
