package org.rubric.check.survey;

import java.util.List;
import org.rubric.check.Term;
import org.rubric.model.survey.Instances;
import org.rubric.model.survey.SurveyRule;

/**
 * An eCOA rule that is ready to be built.
 *
 * @param series the place of its trigger's series among those of the collection
 * @param gates what must hold for it to give an outcome
 * @param values the holes of a message; or a verdict, if the rule has one, and then the outputs
 * @param words those around the holes of a message
 * @param restricted whether its trigger or any of its references is to a restricted survey
 */
public record CheckedSurveyRule(
        SurveyRule rule,
        int series,
        Instances instances,
        List<Term> gates,
        List<Term> values,
        List<String> words,
        boolean restricted) {
    /** Whether the value of a term may depend on a restricted survey. */
    public static boolean readsRestricted(Term term) {
        return term instanceof HistoryReference reference
                ? reference.restricted()
                : term.operands().stream().anyMatch(CheckedSurveyRule::readsRestricted);
    }
}
