package org.rubric.instrument;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.model.outcome.Coverage;
import org.rubric.model.value.Kind;
import org.rubric.nodes.RuleMetadata;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/** Lists what tests must make a rule do in order to cover it, such as fire and stay silent. */
final class CoverageAims {
    private static final Set<Coverage.Aim> BOTH = Set.of(Coverage.Aim.REACHED, Coverage.Aim.TRUE, Coverage.Aim.FALSE);

    private final List<Goal> goals = new ArrayList<>();

    /** The aims of a rule, or of one of its terms. */
    record Goal(Object watched, Span span, String text, Set<Coverage.Aim> aims) {}

    private CoverageAims() {}

    static List<Goal> of(RuleMetadata metadata) {
        List<RuleMetadata.Part> gates = metadata.parts().stream()
                .filter(part -> part.decides() && !WrittenParts.isLiteral(part.term()))
                .toList();
        Set<Coverage.Aim> aims = EnumSet.of(Coverage.Aim.RAN);
        if (metadata.firing() == RuleMetadata.Firing.BY_HIDING) {
            aims.addAll(List.of(Coverage.Aim.TRUE, Coverage.Aim.FALSE));
        } else if (metadata.firing() != RuleMetadata.Firing.NEVER) {
            aims.add(Coverage.Aim.FIRED);
            if (!gates.isEmpty()) {
                aims.add(Coverage.Aim.STAYED_SILENT);
            }
        }
        CoverageAims found = new CoverageAims();
        found.goals.add(new Goal(metadata, metadata.span(), requireNonNullElse(metadata.builtInFor(), ""), aims));
        for (RuleMetadata.Part part : metadata.parts()) {
            if (metadata.builtInFor() != null) {
                part.term().visit(found::addIfLimit);
            } else if (part.words() == null) {
                found.add(part.term(), part.decides());
            } else if (!part.decides()) {
                found.goals.add(new Goal(part.term(), part.term().span(), part.words(), BOTH));
            }
        }
        return found.goals;
    }

    /** In a rule that Rubric wrote, such as a range check, only the limits are the author's, so only they need covering. */
    private void addIfLimit(Term term) {
        if (term instanceof Term.Chain chain
                && (chain.operators().contains(Operator.LESS)
                        || chain.operators().contains(Operator.GREATER))) {
            goals.add(new Goal(term, term.span(), WrittenParts.text(term), BOTH));
        }
    }

    private void add(Term term, boolean isCondition) {
        boolean joins = joinsConditions(term);
        boolean tests = isCondition
                || (term.type().fits(Kind.BOOLEAN) && !term.type().isUnknown() && !(term instanceof Term.Reference));
        if (tests && !joins && !WrittenParts.isLiteral(term)) {
            goals.add(new Goal(term, term.span(), WrittenParts.text(term), BOTH));
        }
        List<Term> operands = term.operands();
        for (int i = 0; i < operands.size(); i++) {
            Term operand = operands.get(i);
            if (calls(term, Builtin.CASE) && i > 0 && (i % 2 == 0 || i == operands.size() - 1)) {
                goals.add(new Goal(operand, operand.span(), WrittenParts.text(operand), Set.of(Coverage.Aim.REACHED)));
            }
            add(operand, joins || (i == 0 && calls(term, Builtin.IF)));
        }
    }

    private static boolean joinsConditions(Term term) {
        return term instanceof Term.Chain chain
                ? chain.operators().contains(Operator.AND) || chain.operators().contains(Operator.OR)
                : calls(term, Builtin.AND) || calls(term, Builtin.OR) || calls(term, Builtin.NOT);
    }

    private static boolean calls(Term term, Builtin function) {
        return term instanceof Term.Call call && call.function() == function;
    }
}
