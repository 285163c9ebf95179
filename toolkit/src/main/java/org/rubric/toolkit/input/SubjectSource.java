package org.rubric.toolkit.input;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rubric.model.outcome.Outcome;

/**
 * Subjects in input order.
 *
 * @param <S> the data of one subject
 */
public interface SubjectSource<S> {
    /** Gives each subject as a supplier, which may be called on any thread, once. Data errors come as they are found. */
    void read(Consumer<Supplier<S>> subjects, Consumer<Outcome> dataErrors);
}
