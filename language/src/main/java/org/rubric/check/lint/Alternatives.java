package org.rubric.check.lint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Param;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;

/**
 * Finds which of several conditions, tried in turn, can be the first to hold. If they are too large to analyze, any of
 * them can.
 */
public final class Alternatives {
    private final PredicateAnalyzer tests;
    private final Flow flow;
    private @Nullable PathConditions open = PathConditions.ALL;

    public Alternatives(PredicateAnalyzer tests) {
        this.tests = tests;
        this.flow = new Flow(tests, Flow.Observer.NONE);
    }

    public static boolean isNeverTrue(Term condition, PredicateAnalyzer tests) {
        return !new Alternatives(tests).canBeFirst(condition, false);
    }

    public static boolean isNeverFalse(Term condition, PredicateAnalyzer tests) {
        return isNeverTrue(test(Builtin.NOT, condition), tests);
    }

    /** A condition that holds whenever a value is not blank. */
    public static Term givesValue(Term value, BlankMode mode) {
        if (value instanceof Term.Call call && Flow.isChoice(call)) {
            List<Term> parts = new ArrayList<>(call.operands());
            for (int i = 0; i < parts.size(); i++) {
                if (call.function().param(i, parts.size()) == Param.BRANCH) {
                    parts.set(i, givesValue(parts.get(i), mode));
                }
            }
            return new Term.Call(call.function(), parts, Type.of(Kind.BOOLEAN), call.span());
        }
        boolean staysBlank = value instanceof Term.Reference
                && !value.type().list()
                && value.type().kind() != Kind.BOOLEAN
                && (mode == BlankMode.AS_NULL || value.type().kind() != Kind.NUMBER);
        List<Term> needs = staysBlank ? List.of(value) : RequiredReads.needs(value, mode);
        return needs.isEmpty()
                ? Term.Constant.of(
                        !(value instanceof Term.Constant constant && Blank.is(constant.value())), value.span())
                : all(needs.stream()
                        .map(read -> test(Builtin.NOT, test(Builtin.IS_BLANK, read)))
                        .toList());
    }

    private static Term test(Builtin function, Term operand) {
        return new Term.Call(function, List.of(operand), Type.of(Kind.BOOLEAN), operand.span());
    }

    /** The condition that all of some hold. */
    public static Term all(List<Term> conditions) {
        return new Term.Call(
                Builtin.AND,
                conditions,
                Type.of(Kind.BOOLEAN),
                conditions.get(0).span());
    }

    /**
     * Whether the next condition can be the first to hold.
     *
     * @param decisive whether later ones are tried only when it is false, and not also when it fails
     */
    public boolean canBeFirst(Term condition, boolean decisive) {
        if (open == null) {
            return true;
        }
        try {
            Flow.Split split = flow.follow(condition, open);
            open = decisive ? split.no() : open;
            return !split.yes().isEmpty();
        } catch (Flow.TooLarge e) {
            open = null;
            return true;
        }
    }

    /** The numbers that a read may have when none has held; none if that is not known. */
    public Ranges left(Term read) {
        return open == null
                ? Ranges.NONE
                : open.of(tests.shapes().of(read)).values().ranges();
    }
}
