package org.rubric.check;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The service of the instrument that reports the value of each term as rules run. A search for test data is steered by
 * these values.
 */
public interface TermWatcher {
    /** The instrument's id. */
    String ID = "rubric-terms";

    /** Hears of the rules that run on one thread. */
    interface Observer {
        /** A rule starts on one instance, submission or event. */
        void runStarted();

        /**
         * Takes the value of a term, which is blank if the term failed.
         *
         * @return for a condition, the value that the rule is to go on with instead; null to leave it as it is
         */
        @Nullable
        Boolean evaluated(Term term, Object value);
    }

    /** Does the work, and tells the observer of all that it evaluates on this thread. */
    <T> T watch(Observer observer, Supplier<T> work);
}
