package org.rubric.check.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.value.Kind;

/** Conditions that are tried in turn until one holds. Where they are too large to judge, it says that anything is possible. */
public final class Alternatives {
    private final Tests tests;
    private final Flow flow;
    private @Nullable Worlds open = Worlds.ALL;

    public Alternatives(Tests tests) {
        this.tests = tests;
        this.flow = new Flow(tests, Flow.Observer.NONE);
    }

    public static boolean isNeverTrue(Term condition, Tests tests) {
        return !new Alternatives(tests).canBeFirst(condition, false);
    }

    public static boolean isNeverFalse(Term condition, Tests tests) {
        return isNeverTrue(
                new Term.Call(Builtin.NOT, List.of(condition), Type.of(Kind.BOOLEAN), condition.span()), tests);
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
