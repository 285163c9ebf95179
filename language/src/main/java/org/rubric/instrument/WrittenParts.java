package org.rubric.instrument;

import java.util.ArrayList;
import java.util.List;
import org.rubric.check.LocalDateTimeLiteral;
import org.rubric.check.Term;

/** The parts of a term that its author wrote, without the parts that the checker added. */
final class WrittenParts {
    private WrittenParts() {}

    /** The operands that have a value worth showing. */
    static List<Term> of(Term term) {
        List<Term> parts = new ArrayList<>();
        for (Term operand : term.operands()) {
            if (isLiteral(operand) || operand instanceof Term.Zone) {
                continue;
            }
            // A term that the checker added has the same span as the call that it belongs to.
            if (operand.span().equals(term.span()) && !(operand instanceof Term.Reference)) {
                parts.addAll(of(operand));
            } else {
                parts.add(operand);
            }
        }
        return parts;
    }

    static boolean isLiteral(Term term) {
        return term instanceof Term.Constant || term instanceof LocalDateTimeLiteral;
    }

    /** Its text on one line. */
    static String text(Term term) {
        return term.span().text().strip().replaceAll("\\s*\\R\\s*", " ").replaceAll("^score  +", "score ");
    }
}
