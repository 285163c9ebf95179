package org.rubric.check.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.Rule;

/**
 * A rule with its paths resolved and its expressions typed.
 *
 * @param loops the repeating levels that it runs once for each instance of, outermost first
 * @param details the action's fields that have to be evaluated
 * @param reads every reference in its condition and details
 */
public record CheckedRule(
        Rule rule,
        Anchor anchor,
        List<Route> loops,
        Term when,
        Map<String, Detail> details,
        List<Destination> targets,
        List<Term.Reference> reads) {
    /** A field of an outcome: the value of one term, or, with words around them, the text of any number. */
    public record Detail(List<String> words, List<Term> terms) {}

    public String name() {
        return rule.name();
    }

    public ActionKind kind() {
        return rule.action().kind();
    }

    /** The item that the rule derives, if it does. */
    public @Nullable Item derivedItem() {
        return kind() == ActionKind.DERIVE && !targets.isEmpty()
                ? targets.get(0).item()
                : null;
    }

    public Stream<CasebookReference> casebookReads() {
        return reads.stream().filter(CasebookReference.class::isInstance).map(CasebookReference.class::cast);
    }

    /** The items whose present values it reads. */
    public Stream<Item> itemsRead() {
        return valueReads().flatMap(read -> Stream.ofNullable(read.item()));
    }

    private Stream<CasebookReference> valueReads() {
        return casebookReads()
                .filter(read -> read.field() == null || !read.field().isStored() || read.field() == Field.UNIT);
    }

    private Footprint target() {
        return Footprint.of(anchor, targets.get(0).route());
    }

    /** Whether two derivations of one item may store it in the same place. */
    boolean sharesTargetWith(CheckedRule other) {
        return target().overlaps(other.target());
    }

    /** Its reads that may be of what a derivation stores. */
    Stream<CasebookReference> readsOfTarget(CheckedRule writer) {
        return valueReads()
                .filter(read -> read.item() != null
                        && read.item().equals(writer.derivedItem())
                        && Footprint.of(anchor, read.route()).overlaps(writer.target()));
    }

    /** Whether a run may read the very place that it derives, and so what an earlier run left there. */
    public boolean readsOwnTarget() {
        return readsOfTarget(this)
                .anyMatch(read ->
                        !read.route().has(Move.Neighbour.class) && !read.route().has(Move.PreviousEvent.class));
    }

    /** Whether it derives from what it derives for other instances only, as a running total does. */
    public boolean buildsOnOtherInstances() {
        return !readsOwnTarget() && readsOfTarget(this).findAny().isPresent();
    }

    /** Whether all those other instances come after its own, as in a total of the rows that are left. */
    public boolean buildsOnLaterInstances() {
        return buildsOnOtherInstances()
                && readsOfTarget(this)
                        .flatMap(read -> read.route().steps().stream())
                        .allMatch(step -> step.descends()
                                || (step.move() instanceof Move.Neighbour neighbour && neighbour.direction() > 0));
    }

    /** The slots of the current instances with which a route shares its repeating levels. A linked form is only that link's. */
    public int[] sharers(Route route, int slots) {
        return IntStream.range(0, slots)
                .filter(slot -> slot == 0
                        || route.has(Move.Linked.class)
                        || !loops.get(slot - 1).has(Move.Linked.class))
                .toArray();
    }

    public boolean readsStatus() {
        return reads.stream().anyMatch(read -> read instanceof OwnerReference owner && owner.isStatus());
    }

    /** Its reads of {@code has_value_changed__v}. */
    public List<CasebookReference> watches() {
        return casebookReads().filter(read -> read.field() == Field.HAS_CHANGED).toList();
    }

    /** Whether two of its runs can have the same target. */
    public boolean mayRepeat() {
        if (targets.size() != 1) {
            return true;
        }
        Route target = targets.get(0).route();
        return target.start() != anchor.level()
                || !target.steps().stream().allMatch(Route.Step::descends)
                || !loops.stream().allMatch(target::startsWith);
    }

    public Set<Dependency> dependencies() {
        Set<Dependency> all = new LinkedHashSet<>(Dependency.of(anchor, new Route(anchor.level(), List.of()), null));
        for (Term.Reference read : reads) {
            if (read instanceof CasebookReference path) {
                all.addAll(Dependency.of(anchor, path.route(), path.item()));
            } else if (read instanceof CountReference count) {
                all.addAll(Dependency.of(anchor, count.route(), null));
            }
        }
        targets.forEach(target -> all.addAll(Dependency.of(anchor, target.route(), null)));
        return all;
    }
}
