package org.rubric.toolkit.input;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Study;

/** One format of study data. Each run has its own instance, which is offered the files and then reads those that it took. */
public interface CasebookFormat {
    /** Makes the instance for one run. */
    @FunctionalInterface
    interface Factory {
        CasebookFormat open(Study study, InputListener listener);
    }

    /** Takes the file if it is in this format, and returns whether it did. */
    boolean accept(DataFile file);

    /**
     * Gives each subject's name and casebook, in the order in which subjects first appear. The supplier may be called on any
     * thread, once, so a format can leave the building of a casebook to the workers.
     */
    void read(BiConsumer<String, Supplier<Casebook>> subjects, Consumer<Outcome> dataErrors);
}
