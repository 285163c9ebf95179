package org.rubric.launcher.job;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.rubric.launcher.data.Records;
import org.rubric.launcher.engine.Answer;
import org.rubric.launcher.engine.Formula;
import org.rubric.model.outcome.Outcome;

/** Gives one outcome for each record that a script runs on. */
final class ScriptRun implements Records.Receiver {
    private final String rule;
    private final Formula formula;
    private final Run run;
    private final Consumer<Outcome> outcomes;
    private long records;

    ScriptRun(String rule, Formula formula, Run run, Consumer<Outcome> outcomes) {
        this.rule = rule;
        this.formula = formula;
        this.run = run;
        this.outcomes = outcomes;
    }

    long records() {
        return records;
    }

    @Override
    public void record(Map<?, ?> members, Map<String, Object> place) {
        long start = System.nanoTime();
        Answer answer = formula.evaluate(members);
        run.statistics().rules().addTime(rule, System.nanoTime() - start);
        Map<String, Object> details = new LinkedHashMap<>();
        if (answer instanceof Answer.Result result) {
            details.put("type", result.type());
            details.put(Outcome.VALUE, result.value());
        } else if (answer instanceof Answer.Failure failure) {
            details.put(Outcome.MESSAGE, failure.message());
        }
        details.putAll(place);
        outcomes.accept(new Outcome(
                rule, answer instanceof Answer.Result ? Outcome.VALUE : Outcome.ERROR, null, null, details));
        run.console().progress().show("Running " + rule, ++records, "record");
    }

    @Override
    public void fault(String message, Map<String, Object> place) {
        outcomes.accept(Outcome.dataError(null, null, message, place));
    }
}
