package org.rubric.toolkit.run;

import java.util.List;
import org.rubric.model.outcome.Outcome;

/** Takes the outcomes of a run in their order, on the thread that started the run. */
public interface OutcomeListener {
    /**
     * Called once the data has been accepted, before any outcome.
     *
     * @param rowHeadings the first columns of a table that has a row for each subject
     */
    default void start(List<String> rowHeadings) {}

    void add(Outcome outcome);

    /** Runs on a worker. Returns a task that adds these outcomes, having done beforehand as much of the work as it can. */
    default Runnable prepare(List<Outcome> outcomes) {
        return () -> outcomes.forEach(this::add);
    }

    /** Whether it writes a row for each subject. Only then is {@link #endSubject} given any cells. */
    default boolean writesRows() {
        return false;
    }

    /** Called after the outcomes of each subject, with the subject's cells under the row headings. */
    default void endSubject(List<Object> rowCells) {}

    /** Called once every outcome has come. */
    default void finish(RunResult result) {}
}
