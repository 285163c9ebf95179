package org.rubric.launcher.report;

import java.util.List;
import org.rubric.model.outcome.Outcome;

/** Takes the outcomes of a run in their order. */
public interface Report {
    void add(Outcome outcome);

    /** Does, on any thread, as much as can be done for these outcomes before their turn. The result adds them. */
    default Runnable prepare(List<Outcome> outcomes) {
        return () -> outcomes.forEach(this::add);
    }

    /** Writes what is left, once every outcome has come. */
    void finish();
}
