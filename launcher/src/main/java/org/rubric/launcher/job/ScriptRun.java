package org.rubric.launcher.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rubric.launcher.data.Records;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.Formula;
import org.rubric.model.outcome.Outcome;

/** Gives one outcome for each record that a script runs on. */
final class ScriptRun implements Records.Receiver {
    private final String rule;
    private final Function<Map<?, ?>, List<Outcome>> script;
    private final Run run;
    private final Consumer<Outcome> outcomes;
    private long records;

    ScriptRun(String rule, Evaluator evaluator, Formula formula, Run run, Consumer<Outcome> outcomes) {
        this.rule = rule;
        this.script = run.focus()
                .on(evaluator, members -> List.of(formula.evaluate(members).asOutcome(rule)), members -> null);
        this.run = run;
        this.outcomes = outcomes;
    }

    long records() {
        return records;
    }

    @Override
    public void record(Map<?, ?> members, Map<String, Object> place) {
        long start = System.nanoTime();
        List<Outcome> given = script.apply(members);
        run.statistics().rules().addTime(rule, System.nanoTime() - start);
        for (Outcome outcome : given) {
            Map<String, Object> details = new LinkedHashMap<>(outcome.details());
            details.putAll(place);
            outcomes.accept(new Outcome(rule, outcome.action(), null, null, details));
        }
        run.console().progress().show("Running " + rule, ++records, "record");
    }

    @Override
    public void fault(String message, Map<String, Object> place) {
        outcomes.accept(Outcome.dataError(null, null, message, place));
    }
}
