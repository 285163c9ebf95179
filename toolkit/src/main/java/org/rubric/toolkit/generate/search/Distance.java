package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.List;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Operator;

/**
 * How far one run is from meeting a need, and which simple conditions stand in the way. Each condition that is not met
 * counts up to 1, and less the nearer its two sides are.
 */
record Distance(TestedRule<?> rule, Trial.Run run) {
    /** More than this is gained whenever a condition comes to be met. */
    static final double ONE_CONDITION = 0.45;

    private static final double WRONG = 0.9;
    private static final double BLANK = 0.95;
    private static final double NOT_REACHED = 1;
    private static final double IMPOSSIBLE = 1_000;

    double to(Need need) {
        if (need instanceof Need.Truth truth) {
            return to(truth.term(), truth.wanted());
        } else if (need instanceof Side side) {
            return side.holdsIn(run) ? 0 : ofGap(side.boundary().gap(run), BLANK);
        }
        Need.Match match = (Need.Match) need;
        Object value = run.value(match.term());
        Object other = run.value(match.match());
        if (value == null || other == null) {
            return NOT_REACHED;
        }
        boolean equal = ValueText.of(value).equals(ValueText.of(other));
        return equal == match.wanted() ? 0 : ofGap(Domain.position(value) - Domain.position(other), WRONG);
    }

    private static double ofGap(double gap, double otherwise) {
        double size = Math.log1p(Math.abs(gap));
        return Double.isNaN(gap) ? otherwise : 0.5 + 0.3 * size / (size + 1);
    }

    private double to(Term term, boolean wanted) {
        Term definition = rule.definition(term);
        Operator joiner = Terms.joiner(term);
        Boolean polarity = Terms.polarity(term);
        List<Term> operands = term.operands();
        if (definition != null) {
            return to(definition, wanted);
        } else if (polarity != null) {
            return to(operands.get(0), wanted == polarity);
        } else if (joiner != null) {
            return (joiner == Operator.AND) == wanted ? toAll(operands, wanted) : toAny(operands, wanted);
        }
        Object value = run.value(term);
        if (Boolean.valueOf(wanted).equals(value)
                || (!wanted && value == Blank.BLANK && term instanceof Term.Reference)) {
            return 0;
        } else if (term instanceof Term.Constant) {
            return IMPOSSIBLE;
        } else if (Terms.calls(term, Builtin.IF)) {
            return Math.min(throughBranch(operands, true, wanted), throughBranch(operands, false, wanted));
        } else if (value == null || value == Blank.BLANK) {
            return value == null ? NOT_REACHED : BLANK;
        }
        double nearest = WRONG;
        for (Boundary boundary : Boundary.of(term)) {
            nearest = Math.min(nearest, ofGap(boundary.gap(run), WRONG));
        }
        return nearest;
    }

    private double throughBranch(List<Term> operands, boolean first, boolean wanted) {
        return to(operands.get(0), first) + to(operands.get(first ? 1 : 2), wanted);
    }

    private double toAll(List<Term> conditions, boolean wanted) {
        double sum = 0;
        for (Term condition : conditions) {
            sum += to(condition, wanted);
        }
        return sum;
    }

    /** A blank among the conditions keeps those after it from being reached. */
    private double toAny(List<Term> conditions, boolean wanted) {
        double least = IMPOSSIBLE;
        for (Term condition : conditions) {
            least = Math.min(least, to(condition, wanted));
        }
        return least;
    }

    /** The simple conditions of which one should change next. */
    List<Need> unmet(Need need) {
        List<Need> found = new ArrayList<>();
        if (need instanceof Need.Truth truth) {
            addUnmet(truth.term(), truth.wanted(), found);
        } else if (to(need) > 0) {
            found.add(need);
        }
        return found;
    }

    private void addUnmet(Term term, boolean wanted, List<Need> found) {
        if (term instanceof Term.Constant || to(term, wanted) == 0) {
            return;
        }
        Term definition = rule.definition(term);
        Operator joiner = Terms.joiner(term);
        Boolean polarity = Terms.polarity(term);
        List<Term> operands = term.operands();
        if (definition != null) {
            addUnmet(definition, wanted, found);
        } else if (polarity != null) {
            addUnmet(operands.get(0), wanted == polarity, found);
        } else if (joiner != null) {
            int before = found.size();
            for (int i = 0;
                    i < operands.size() && ((joiner == Operator.AND) != wanted || found.size() == before);
                    i++) {
                addUnmet(operands.get(i), wanted, found);
            }
        } else if (Terms.calls(term, Builtin.IF)) {
            Term condition = operands.get(0);
            for (boolean first : List.of(true, false)) {
                if (to(condition, first) == 0) {
                    addUnmet(operands.get(first ? 1 : 2), wanted, found);
                }
            }
            addUnmet(condition, true, found);
            addUnmet(condition, false, found);
        } else {
            found.add(new Need.Truth(term, wanted));
        }
    }
}
