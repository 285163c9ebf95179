package org.rubric.check.lint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;

/**
 * The data for which an evaluation can reach some point of an expression. It is a few cases, each with the values that
 * some variables may have.
 */
record PathConditions(List<Map<Object, Known>> cases) {
    static final PathConditions ALL = new PathConditions(List.of(Map.of()));
    static final PathConditions NONE = new PathConditions(List.of());

    /** More than these are merged into one that covers them all. */
    private static final int MOST_CASES = 8;

    /**
     * What is known of one variable.
     *
     * @param use the test that would have ended the evaluation had it been blank, if that is why it is not
     */
    record Known(Values values, @Nullable Term use) {
        static final Known NOTHING = new Known(Values.ANY, null);
    }

    boolean isEmpty() {
        return cases.isEmpty();
    }

    int size() {
        int size = 0;
        for (Map<Object, Known> each : cases) {
            for (Known known : each.values()) {
                size += known.values.size();
            }
        }
        return size;
    }

    PathConditions where(Object variable, Values allowed) {
        return narrowed(variable, allowed, null);
    }

    /** The cases that get past a test which needs a value that is not blank. */
    PathConditions using(Object variable, Term test) {
        return narrowed(variable, Values.PRESENT, test);
    }

    private PathConditions narrowed(Object variable, Values allowed, @Nullable Term use) {
        List<Map<Object, Known>> left = new ArrayList<>();
        for (Map<Object, Known> each : cases) {
            Known known = each.getOrDefault(variable, Known.NOTHING);
            Values values = known.values.and(allowed);
            if (!values.isEmpty()) {
                Map<Object, Known> narrower = new HashMap<>(each);
                narrower.put(variable, new Known(values, known.values.mayBeBlank() ? use : known.use));
                left.add(narrower);
            }
        }
        return new PathConditions(left);
    }

    PathConditions or(PathConditions other) {
        List<Map<Object, Known>> either = new ArrayList<>(cases);
        either.addAll(other.cases);
        return new PathConditions(either.size() <= MOST_CASES ? either : List.of(merged(either)));
    }

    /** What a variable may be in any of them. */
    Known of(Object variable) {
        return cases.stream()
                .map(each -> each.getOrDefault(variable, Known.NOTHING))
                .reduce(PathConditions::either)
                .orElse(new Known(Values.BLANK.orBlank(false), null));
    }

    private static Map<Object, Known> merged(List<Map<Object, Known>> cases) {
        Map<Object, Known> merged = new HashMap<>(cases.get(0));
        for (Map<Object, Known> each : cases) {
            merged.keySet().retainAll(each.keySet());
            merged.replaceAll((variable, known) -> either(known, requireNonNull(each.get(variable))));
        }
        return merged;
    }

    private static Known either(Known a, Known b) {
        return new Known(a.values.or(b.values), b.use == null ? null : a.use);
    }
}
