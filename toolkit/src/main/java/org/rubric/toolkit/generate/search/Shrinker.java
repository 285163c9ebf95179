package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Takes out of a draft all that a case does not need. */
final class Shrinker {
    /** With more inputs than this, it pays to try to leave out half of them at once. */
    private static final int MOST_SINGLY = 6;

    private final Predicate<Draft> stillShows;
    private Draft draft;

    private Shrinker(Draft draft, Predicate<Draft> stillShows) {
        this.draft = draft;
        this.stillShows = stillShows;
    }

    static Draft shrink(Draft draft, List<Input> inputs, Predicate<Draft> stillShows) {
        Shrinker shrinker = new Shrinker(draft, stillShows);
        List<Input> lastFirst = new ArrayList<>(inputs);
        Collections.reverse(lastFirst);
        // A row takes its values with it, which saves trying each.
        shrinker.drop(lastFirst.stream()
                .filter(input -> !input.dependents().isEmpty())
                .toList());
        shrinker.drop(
                lastFirst.stream().filter(input -> input.dependents().isEmpty()).toList());
        for (Input input : lastFirst) {
            if (shrinker.draft.has(input)
                    && !input.dependents().isEmpty()
                    && input.dependents().stream().noneMatch(shrinker.draft::has)) {
                shrinker.drop(List.of(input));
            }
        }
        return shrinker.draft;
    }

    private void drop(List<Input> inputs) {
        List<Input> present = inputs.stream()
                .filter(input -> draft.has(input) && !input.isFixed())
                .toList();
        if (present.size() <= MOST_SINGLY) {
            present.forEach(input -> take(draft.with(input, null)));
        } else if (!take(draft.without(present))) {
            drop(present.subList(0, present.size() / 2));
            drop(present.subList(present.size() / 2, present.size()));
        }
    }

    private boolean take(Draft smaller) {
        boolean shows = !smaller.equals(draft) && stillShows.test(smaller);
        draft = shows ? smaller : draft;
        return shows;
    }
}
