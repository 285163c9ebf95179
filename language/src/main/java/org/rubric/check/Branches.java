package org.rubric.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;

/** The branches of a choice such as {@code If}, in which {@code ""} stands for a blank of any kind. */
final class Branches {
    private Branches() {}

    /** Whether the term is {@code ""}, or a choice with nothing else in its branches. */
    static boolean isEmptyText(Term term) {
        if (term instanceof Term.Call call && call.type().kind() == Kind.TEXT) {
            return (call.function() == Builtin.IF || call.function() == Builtin.CASE)
                    && indexes(call.function(), call.operands().size())
                            .allMatch(i -> isEmptyText(call.operands().get(i)));
        }
        return term instanceof Term.Constant constant && constant.value().equals("");
    }

    /** The positions of the arguments that a choice may return. */
    static IntStream indexes(Builtin function, int count) {
        return IntStream.range(0, count)
                .filter(i -> function.param(i, count) == Param.BRANCH || function.param(i, count) == Param.ENTERED);
    }

    /** An empty text as the blank of a type. Any other term stays as it is. */
    static Term blankAs(Type type, Term branch) {
        if (!isEmptyText(branch)) {
            return branch;
        } else if (branch instanceof Term.Call choice) {
            List<Term> operands = new ArrayList<>(choice.operands());
            indexes(choice.function(), operands.size()).forEach(i -> operands.set(i, blankAs(type, operands.get(i))));
            return new Term.Call(choice.function(), operands, type, choice.span());
        }
        return new Term.Constant(Blank.BLANK, type, branch.span());
    }
}
