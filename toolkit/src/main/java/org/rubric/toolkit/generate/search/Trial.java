package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.outcome.Outcome;

/**
 * What the evaluator did with one draft.
 *
 * @param outcomes those of the rule under test
 * @param isBroken whether the data could not be read, or a rule failed on it
 * @param obstacles what keeps a site from entering the data
 */
record Trial(
        Draft draft, TermIndex index, List<Run> runs, List<Outcome> outcomes, boolean isBroken, List<Need> obstacles) {
    /** Whether it could be a case. */
    boolean isSound() {
        return !isBroken && obstacles.isEmpty();
    }

    /** The runs of the rule that has this term. */
    List<Run> runsOf(Term term) {
        int rule = index.ruleOf(term);
        List<Run> found = new ArrayList<>(2);
        for (Run run : runs) {
            if (run.rule == rule) {
                found.add(run);
            }
        }
        return found;
    }

    /** The same, or one run in which nothing was reached if the rule did not run. */
    List<Run> runsOrEmpty(Term term) {
        List<Run> found = runsOf(term);
        return found.isEmpty() ? List.of(new Run(index, runs, TermIndex.UNKNOWN, 0)) : found;
    }

    /** The values of one rule's terms on one instance, submission or event. */
    static final class Run {
        private final TermIndex index;
        private final List<Run> all;
        private final int rule;
        private final int ordinal;
        private final @Nullable Object[] values;

        /** The ordinal counts the earlier runs of the same rule. */
        Run(TermIndex index, List<Run> all, int rule, int ordinal) {
            this.index = index;
            this.all = all;
            this.rule = rule;
            this.ordinal = ordinal;
            this.values = new Object[index.sizeOf(rule)];
        }

        int rule() {
            return rule;
        }

        int ordinal() {
            return ordinal;
        }

        void put(TermIndex.Entry entry, Object value) {
            values[entry.slot()] = value;
        }

        /** Null if the term was not reached. A term of another rule has its value from that rule's last run. */
        @Nullable
        Object value(Term term) {
            if (term instanceof Term.Constant constant) {
                return constant.value();
            }
            TermIndex.Entry entry = index.find(term);
            if (entry == null) {
                return null;
            } else if (entry.rule() == rule) {
                return values[entry.slot()];
            }

            for (int i = all.size() - 1; i >= 0; i--) {
                Run run = all.get(i);
                if (run.rule == entry.rule()) {
                    return run.values[entry.slot()];
                }
            }
            return null;
        }
    }
}
