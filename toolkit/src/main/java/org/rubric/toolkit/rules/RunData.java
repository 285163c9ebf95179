package org.rubric.toolkit.rules;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.SubjectSource;

/**
 * The data files of one run, opened for one kind of rule file.
 *
 * @param <S> the data of one subject
 */
public interface RunData<S> extends SubjectSource<S> {
    /**
     * How a run goes through this kind of data, and what {@code --stats} and the line of progress call its steps.
     *
     * @param startsFirst whether the language is ready before reading begins, in a phase of its own
     * @param usesWorkers false where a subject is so little work that handing it to another thread would cost more
     * @param readPhase the phase that ends when the first subject is given; null if reading and running go together
     */
    record Plan(
            boolean startsFirst,
            boolean usesWorkers,
            @Nullable String readPhase,
            String runPhase,
            String activity,
            String unit) {}

    Plan plan();

    /** The files that are read, leaving out the ones that were only in the same folder. */
    List<DataFile> files();

    /** Null where the data names no subject. */
    @Nullable
    String subjectOf(S data);

    /** Empty where the data names no site. */
    default String siteOf(S data) {
        return "";
    }

    /** The outcomes of one subject, with whatever says where in the files its data was. */
    default List<Outcome> withSource(S data, List<Outcome> outcomes) {
        return outcomes;
    }

    /** The first columns of a table that has a row for each subject. */
    default List<String> rowHeadings() {
        return List.of();
    }

    /** One subject's cells under the {@link #rowHeadings}. */
    default List<Object> rowCells(S data) {
        return List.of();
    }

    /** Receives each outcome in order, to collect the {@link #charts}. */
    default void observe(Outcome outcome) {}

    /**
     * Receives one subject's data with all its outcomes, to collect the notes of {@link #finish}. Many threads may call
     * it at once.
     */
    default void review(S data, List<Outcome> outcomes) {}

    /** Sends the notes that can be written only when every subject has run. */
    default void finish() {}

    /** What was read, under labels such as {@code Subjects}. Ask when the run is over. */
    Map<String, Long> counts();

    /** Charts that only this kind of run has. Ask when the run is over. */
    default List<Chart> charts() {
        return List.of();
    }
}
