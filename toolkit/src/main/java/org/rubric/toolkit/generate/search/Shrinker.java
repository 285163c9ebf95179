package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Takes out of the drafts of one setup all that a case does not need. */
final class Shrinker {
    /** With more inputs than this, it pays to try to leave out half of them at once. */
    private static final int MOST_SINGLY = 6;

    private final List<Input> own;
    private final List<Input> prelude;

    /**
     * What the prelude could do without, for each set of forms and rows. A late visit may be added by a long chain of rules,
     * which is the same for most cases and too costly to try again for each.
     */
    private final Map<List<Input>, List<Input>> spareByParts = new HashMap<>();

    Shrinker(Inputs inputs) {
        own = lastFirst(inputs.all().subList(0, inputs.preludeStart()));
        prelude = lastFirst(
                inputs.all().subList(inputs.preludeStart(), inputs.all().size()));
    }

    private static List<Input> lastFirst(List<Input> inputs) {
        List<Input> reversed = new ArrayList<>(inputs);
        Collections.reverse(reversed);
        return reversed;
    }

    Draft shrink(Draft draft, Predicate<Draft> stillShows) {
        Attempt attempt = new Attempt(draft, stillShows);
        attempt.dropAll(own);
        List<Input> parts = own.stream()
                .filter(input -> attempt.draft.has(input) && !input.dependents().isEmpty())
                .toList();
        List<Input> spare = spareByParts.get(parts);
        if (spare == null
                || (spare.stream().anyMatch(attempt.draft::has) && !attempt.take(attempt.draft.without(spare)))) {
            attempt.dropValues(prelude);
            spareByParts.put(
                    parts,
                    prelude.stream().filter(input -> !attempt.draft.has(input)).toList());
        }
        attempt.dropEmptyParts(own);
        return attempt.draft;
    }

    private static final class Attempt {
        private final Predicate<Draft> stillShows;
        private Draft draft;

        Attempt(Draft draft, Predicate<Draft> stillShows) {
            this.draft = draft;
            this.stillShows = stillShows;
        }

        /** A row takes its values with it, which saves trying each. */
        void dropAll(List<Input> inputs) {
            drop(inputs.stream().filter(input -> !input.dependents().isEmpty()).toList());
            drop(inputs.stream().filter(input -> input.dependents().isEmpty()).toList());
            dropEmptyParts(inputs);
        }

        /** For inputs of which most are needed, or else none. */
        void dropValues(List<Input> inputs) {
            if (!take(draft.without(inputs))) {
                inputs.stream()
                        .filter(input -> input.dependents().isEmpty())
                        .forEach(input -> take(draft.with(input, null)));
                dropEmptyParts(inputs);
            }
        }

        void dropEmptyParts(List<Input> inputs) {
            for (Input input : inputs) {
                if (draft.has(input)
                        && !input.dependents().isEmpty()
                        && input.dependents().stream().noneMatch(draft::has)) {
                    take(draft.with(input, null));
                }
            }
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

        boolean take(Draft smaller) {
            boolean shows = !smaller.equals(draft) && stillShows.test(smaller);
            draft = shows ? smaller : draft;
            return shows;
        }
    }
}
