package org.rubric.check.lint;

import java.util.ArrayList;
import java.util.List;
import org.rubric.check.Param;
import org.rubric.check.Term;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Operator;

/** Finds the reads that an expression cannot do without: if one of them is blank, it has no value. */
final class RequiredReads {
    private final BlankMode mode;
    private final List<Term> needed = new ArrayList<>();

    private RequiredReads(BlankMode mode) {
        this.mode = mode;
    }

    static List<Term> needs(Term term, BlankMode mode) {
        RequiredReads reach = new RequiredReads(mode);
        reach.evaluate(term);
        return reach.needed;
    }

    private void evaluate(Term term) {
        List<Term> operands = term.operands();
        if (term instanceof Term.Negation) {
            use(operands.get(0), Kind.NUMBER);
        } else if (term instanceof Term.Chain chain) {
            Operator first = chain.operators().get(0);
            int reached = first == Operator.AND || first == Operator.OR ? 1 : operands.size();
            for (int i = 0; i < reached; i++) {
                use(operands.get(i), blankKind(chain, i));
            }
        } else if (term instanceof Term.Call call) {
            int reached =
                    switch (call.function()) {
                        case IF, CASE, AND, OR -> 1;
                        default -> operands.size();
                    };
            for (int i = 0; i < reached; i++) {
                argument(operands.get(i), call.function().param(i, operands.size()));
            }
        }
    }

    /** What a blank of no known type counts as beside the other operands. */
    private static Kind blankKind(Term.Chain chain, int index) {
        Operator first = chain.operators().get(0);
        if (first.compares()) {
            boolean ordered = first != Operator.EQUAL && first != Operator.NOT_EQUAL;
            return chain.operands().size() == 2
                            && (ordered
                                    || chain.operands().get(1 - index).type().kind() == Kind.NUMBER)
                    ? Kind.NUMBER
                    : Kind.UNKNOWN;
        }
        return first == Operator.AND || first == Operator.OR || first == Operator.CONCAT ? Kind.UNKNOWN : Kind.NUMBER;
    }

    private void argument(Term argument, Param param) {
        switch (param) {
            case NUMBER -> use(argument, Kind.NUMBER);
            case DATE, DATED, DATED_OR_TEXT, TIME, CLOCK, TEMPORAL -> use(argument, Kind.DATE);
            case BOOLEAN, INTERVAL, TEXT, SINGLE, DATES -> use(argument, Kind.UNKNOWN);
            case NUMBERS, ORDERED -> {
                if (argument.type().kind() == Kind.NUMBER) {
                    use(argument, Kind.NUMBER);
                }
            }
            case ENTERED, SOUGHT, BRANCH, VALUES, ZONE, HOLIDAYS -> {}
        }
    }

    private void use(Term operand, Kind ifUnknown) {
        Kind kind = operand.type().isUnknown() ? ifUnknown : operand.type().kind();
        if (!(operand instanceof Term.Reference)) {
            evaluate(operand);
        } else if (!operand.type().list()
                && (kind.isTemporal() || (kind == Kind.NUMBER && mode == BlankMode.AS_NULL))) {
            needed.add(operand);
        }
    }
}
