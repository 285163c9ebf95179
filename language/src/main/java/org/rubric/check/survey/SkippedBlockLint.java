package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rubric.check.Builtin;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.syntax.Diagnostics;

/**
 * Warns where a formula looks for a skipped block in its score, which is 0 and not blank. The result is then a wrong score, so
 * a run gives this warning too, and not only {@code check}.
 */
final class SkippedBlockLint {
    private static final Set<Builtin> BLANK_TESTS = EnumSet.of(
            Builtin.IS_BLANK,
            Builtin.IS_NULL,
            Builtin.IS_ANY_BLANK,
            Builtin.IF_BLANK,
            Builtin.IF_NULL,
            Builtin.NO_BLANKS,
            Builtin.IS_NUMBER,
            Builtin.COUNT);

    private SkippedBlockLint() {}

    /** Checks an expression of a score. */
    static void checkScore(Term expression, Diagnostics diagnostics) {
        check(
                expression,
                "use answered.NAME, which is 1 or 0: sum(answered.a, answered.b) counts the answered blocks",
                diagnostics);
    }

    /** Checks a validation, or an expression of a collection's rule. */
    static void checkRule(Term expression, Diagnostics diagnostics) {
        check(expression, "test the block's answer, which is blank when the block is skipped", diagnostics);
    }

    /** Whether an expression gets this warning. Further warnings about it would only repeat the cause. */
    static boolean warnsOf(Term expression) {
        return !callsIn(expression).isEmpty();
    }

    private static void check(Term expression, String hint, Diagnostics diagnostics) {
        for (Term.Call call : callsIn(expression)) {
            diagnostics.warning(
                    "skipped-block",
                    call.span(),
                    call.function().spelling()
                            + " takes a skipped block as answered, because its score is 0 and not blank",
                    hint);
        }
    }

    private static List<Term.Call> callsIn(Term expression) {
        List<Term.Call> calls = new ArrayList<>();
        expression.visit(term -> {
            if (term instanceof Term.Call call && testsForBlank(call) && seeksSkippedBlock(call)) {
                calls.add(call);
            }
        });
        return calls;
    }

    private static boolean testsForBlank(Term.Call call) {
        return BLANK_TESTS.contains(call.function())
                || (call.function() == Builtin.COUNT_IF
                        && FormulaChecker.isEmptyText(call.operands().get(0)));
    }

    /** The score of one block in earlier submissions is blank where one was missed, which is a good reason to test it. */
    private static boolean seeksSkippedBlock(Term.Call call) {
        boolean hasFallback = call.function() == Builtin.IF_BLANK || call.function() == Builtin.IF_NULL;
        List<Term> reads = new ArrayList<>();
        (hasFallback ? call.operands().subList(0, 1) : call.operands()).forEach(operand -> addReads(operand, reads));
        Set<Integer> earlierBlocks = new HashSet<>();
        for (Term read : reads) {
            if (read instanceof ScoresheetReference own && own.reading().part() == Reading.Part.BLOCK_SCORE) {
                return true;
            } else if (read instanceof HistoryReference history
                    && history.reading().part() == Reading.Part.BLOCK_SCORE) {
                earlierBlocks.add(history.reading().slot());
                if (history.relative() || earlierBlocks.size() > 1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Looks through arithmetic, as in a reversed item, but not through a function, which may make a blank itself. */
    private static void addReads(Term term, List<Term> reads) {
        if (term instanceof Term.Reference) {
            reads.add(term);
        } else if (!(term instanceof Term.Call)) {
            term.operands().forEach(operand -> addReads(operand, reads));
        }
    }
}
