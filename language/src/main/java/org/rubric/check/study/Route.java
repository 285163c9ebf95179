package org.rubric.check.study;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;

/**
 * A path resolved against the design.
 *
 * @param start the level at which it starts: the casebook, or one at which the rule has a current instance
 */
public record Route(Level start, List<Step> steps) {
    /** What a step does with the instances that its move finds. */
    public enum Spread {
        /** There is at most one. */
        ONE,
        /** The rule runs once for each. */
        EACH,
        /** They make a list. */
        ALL
    }

    /**
     * One move.
     *
     * @param parts the definitions at which it can end
     */
    public record Step(Move move, Spread spread, List<Definition> parts) {
        public Level level() {
            return parts.get(0).level();
        }

        /** Whether it leads down, and not across. */
        public boolean descends() {
            return move instanceof Move.Child || move instanceof Move.Children;
        }
    }

    /** The route of a read, or null if it reads outside the casebook's events. */
    static @Nullable Route of(Term.Reference read) {
        return read instanceof CasebookReference path
                ? path.route()
                : read instanceof CountReference count ? count.route() : null;
    }

    Route then(Move move, Spread spread, List<Definition> parts) {
        return new Route(
                start,
                Stream.concat(steps.stream(), Stream.of(new Step(move, spread, parts)))
                        .toList());
    }

    /** The route of the first so many steps. */
    public Route prefix(int length) {
        return new Route(start, steps.subList(0, length));
    }

    public Route parent() {
        return prefix(steps.size() - 1);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public Level end() {
        return steps.isEmpty() ? start : last().level();
    }

    /** The definitions at which it can end. */
    List<Definition> ends(Anchor anchor) {
        return steps.isEmpty() ? anchor.partsAt(start) : last().parts();
    }

    public boolean isList() {
        return steps.stream().anyMatch(step -> step.spread() == Spread.ALL);
    }

    boolean has(Class<? extends Move> kind) {
        return steps.stream().anyMatch(step -> kind.isInstance(step.move()));
    }

    boolean startsWith(Route other) {
        return steps.size() >= other.steps.size() && prefix(other.steps.size()).equals(other);
    }

    /** The prefixes that end in a loop, outermost first. */
    public List<Route> loops() {
        return IntStream.rangeClosed(1, steps.size())
                .mapToObj(this::prefix)
                .filter(route -> route.last().spread() == Spread.EACH)
                .toList();
    }
}
