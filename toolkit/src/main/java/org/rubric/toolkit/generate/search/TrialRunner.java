package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.TermWatcher;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.rules.RunOptions;

/** Runs the drafts of one setup through the evaluator, and remembers what came of each. */
final class TrialRunner<S> {
    private static final int MOST_REMEMBERED = 20_000;
    private static final int EVERY_RUN = -1;

    private final TestedRule<S> rule;
    private final Setup<S> setup;
    private final TermWatcher watcher;
    private final BiFunction<Draft, S, List<Outcome>> rules;
    private final TermIndex index = new TermIndex();
    private final Map<Key, Trial> known = new HashMap<>();
    private int count;

    /**
     * Conditions that the evaluator is told to take as true or false, once it has reported their own value. This shows
     * what a rule would do past a condition at which it stops early, and whether a condition decides the result.
     *
     * @param run the one run of their rule in which that is done, or {@link #EVERY_RUN}
     */
    record Forcing(BitSet asTrue, BitSet asFalse, int run) {
        static final Forcing NONE = new Forcing(new BitSet(), new BitSet(), EVERY_RUN);
    }

    private record Key(Draft draft, Forcing forcing) {}

    TrialRunner(TestedRule<S> rule, Setup<S> setup, Evaluator watched, RunOptions options) {
        this.rule = rule;
        this.setup = setup;
        this.watcher = watched.termWatcher();
        this.rules = setup.loadForDrafts(watched, options);
        index.add(rule.logic());
        setup.inputs().otherRules().forEach(index::add);
    }

    TestedRule<S> rule() {
        return rule;
    }

    Setup<S> setup() {
        return setup;
    }

    Inputs inputs() {
        return setup.inputs();
    }

    /** How often the evaluator has run. Effort is bounded by this and not by time, so that the result never varies. */
    int count() {
        return count;
    }

    Forcing forcing(List<Need.Truth> conditions) {
        return forcing(conditions, EVERY_RUN);
    }

    Forcing forcing(List<Need.Truth> conditions, int run) {
        Forcing forcing = new Forcing(new BitSet(), new BitSet(), run);
        for (Need.Truth condition : conditions) {
            TermIndex.Entry entry = index.find(condition.term());
            if (entry != null) {
                (condition.wanted() ? forcing.asTrue() : forcing.asFalse()).set(entry.id());
            }
        }
        return forcing;
    }

    /** Runs the rules as they are. */
    Trial run(Draft draft) {
        return run(draft, Forcing.NONE);
    }

    Trial run(Draft draft, Forcing forcing) {
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(new Key(draft, forcing), this::evaluate);
    }

    private Trial evaluate(Key key) {
        count++;
        S data = setup.data(key.draft());
        if (data == null) {
            return new Trial(key.draft(), index, List.of(), List.of(), true, List.of());
        }
        Recorder recorder = new Recorder(key.forcing());
        List<Outcome> all = watcher.watch(recorder, () -> rules.apply(key.draft(), data));
        List<Outcome> own = new ArrayList<>(2);
        boolean isBroken = false;
        for (Outcome outcome : all) {
            isBroken |= rule.isBrokenBy(outcome);
            if (rule.gave(outcome)) {
                own.add(outcome);
            }
        }
        return new Trial(key.draft(), index, recorder.runs, own, isBroken, setup.obstacles(key.draft(), all));
    }

    private final class Recorder implements TermWatcher.Observer {
        private final Forcing forcing;
        private final List<Trial.Run> runs = new ArrayList<>();
        private final int[] runsByRule = new int[index.ruleCount()];
        private Trial.@Nullable Run current;

        Recorder(Forcing forcing) {
            this.forcing = forcing;
        }

        @Override
        public void runStarted() {
            current = null;
        }

        @Override
        public @Nullable Boolean evaluated(Term term, Object value) {
            TermIndex.Entry entry = index.find(term);
            if (entry == null) {
                return null;
            }
            Trial.Run run = current == null || current.rule() != entry.rule() ? start(entry.rule()) : current;
            run.put(entry, value);
            if (forcing.run() != EVERY_RUN && forcing.run() != run.ordinal()) {
                return null;
            }
            return forcing.asTrue().get(entry.id())
                    ? Boolean.TRUE
                    : forcing.asFalse().get(entry.id()) ? Boolean.FALSE : null;
        }

        private Trial.Run start(int ofRule) {
            Trial.Run run = new Trial.Run(index, runs, ofRule, runsByRule[ofRule]++);
            runs.add(run);
            current = run;
            return run;
        }
    }
}
