package org.rubric.launcher.job;

import java.util.List;
import java.util.function.Consumer;
import org.rubric.model.outcome.Outcome;

/** Takes the outcomes of a run in their order, on one thread. */
interface OutcomeSink extends Consumer<Outcome> {
    /** Does, on any thread, as much as can be done for these outcomes before their turn. The result gives them. */
    default Runnable prepare(List<Outcome> outcomes) {
        return () -> outcomes.forEach(this);
    }
}
