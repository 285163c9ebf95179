package org.rubric.toolkit.generate.script;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rubric.check.CheckedScript;
import org.rubric.check.Term;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Formula;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.GivenData;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Setup;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.generate.signal.EventInputs;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.script.ScriptRecord;
import org.rubric.toolkit.rules.script.ScriptRuleSet;

/** A formula, a signal or a condition in a file of its own. It has a value for all data. */
public final class TestedScript implements TestedRule<ScriptRecord> {
    private final ScriptRuleSet rules;
    private final CheckedScript script;
    private final Logic logic;

    public TestedScript(ScriptRuleSet rules) {
        this.rules = rules;
        this.script = rules.checked();
        this.logic = new Logic(List.of(), List.of(script.term()));
    }

    @Override
    public String name() {
        return script.name();
    }

    @Override
    public String action() {
        return Outcome.VALUE;
    }

    @Override
    public Logic logic() {
        return logic;
    }

    @Override
    public List<List<Supplier<Setup<ScriptRecord>>>> setups(Evaluators evaluators) {
        return List.of(List.of(OneRecord::new));
    }

    @Override
    public Function<ScriptRecord, List<Outcome>> load(
            Evaluator evaluator, RunOptions options, UnaryOperator<Term> edit) {
        Formula formula = evaluator.formula(
                new CheckedScript(name(), edit.apply(script.term()), script.isSignal()), options.settings());
        return record -> List.of(formula.evaluate(record.members()).asOutcome(name()));
    }

    private final class OneRecord implements Setup<ScriptRecord> {
        private final Inputs inputs = new Inputs();
        private final Function<Draft, Map<String, Object>> data = script.isSignal()
                ? new EventInputs(inputs, logic.terms(), EventInputs.unusedCode(logic.terms()))::event
                : new FormulaInputs(inputs, script.term())::data;

        @Override
        public Inputs inputs() {
            return inputs;
        }

        @Override
        public Map<String, Object> given(Draft draft) {
            return Map.of("data", data.apply(draft));
        }

        @Override
        public @Nullable ScriptRecord data(Draft draft) {
            return GivenData.read(rules, given(draft));
        }

        @Override
        public Function<ScriptRecord, List<Outcome>> load(Evaluator evaluator, RunOptions options) {
            return TestedScript.this.load(evaluator, options, UnaryOperator.identity());
        }
    }
}
