package org.rubric.toolkit.generate.survey;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rubric.check.Term;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.rules.RuleSet;

/**
 * The file that a survey's rules are tested through: the survey itself, or a collection that has it.
 *
 * @param survey its name in the collection; empty for a survey on its own
 * @param given makes a case's data from the answers of one submission
 */
record SurveyHome<S>(
        RuleSet<S> rules, String survey, Function<Map<String, Object>, Map<String, Object>> given, Loader<S> loader) {
    /** Makes the whole file ready to run, with each of its expressions edited. */
    interface Loader<S> {
        Function<S, List<Outcome>> load(Evaluator evaluator, UnaryOperator<Term> edit);
    }
}
