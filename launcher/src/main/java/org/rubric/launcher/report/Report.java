package org.rubric.launcher.report;

import org.rubric.model.outcome.Outcome;

/** Takes the outcomes of a run in their order. */
public interface Report {
    void add(Outcome outcome);

    /** Writes what is left, once every outcome has come. */
    void finish();
}
