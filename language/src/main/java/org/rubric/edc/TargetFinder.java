package org.rubric.edc;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.Destination;
import org.rubric.check.study.Route;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;

/** Finds the places of a rule's outcomes, from the instances that the rule is at. */
final class TargetFinder {
    private final Destination destination;

    /** The frame slot to start from, and the steps that are left from there. */
    private final int slot;

    private final List<Route.Step> steps;

    /** A target. It has a path even where the casebook has no instance for it. */
    record Target(
            @Nullable Instance place,
            @Nullable Item item,
            @Nullable String path) {
        static final Target NONE = new Target(null, null, null);
    }

    private final int[] sharers;
    private final boolean needsOpenedForm;
    private final Level start;

    /** What ends each path: a dot and the destination's suffix, or nothing. */
    private final String ending;

    TargetFinder(Destination destination, CheckedRule rule) {
        Route route = destination.route();
        List<Route> loops = rule.loops();
        this.sharers = rule.sharers(route, loops.size() + 1);
        Route known = route.loops().stream()
                .filter(loops::contains)
                .reduce((outer, inner) -> inner)
                .orElse(route.prefix(0));
        this.destination = destination;
        this.start = route.start();
        this.ending = destination.suffix().isEmpty() ? "" : "." + destination.suffix();
        this.needsOpenedForm = (rule.kind() == ActionKind.QUERY || !rule.kind().waitsForSubmission())
                && !rule.rule().action().targets().isEmpty();
        this.slot = loops.indexOf(known) + 1;
        this.steps = List.copyOf(
                route.steps().subList(known.steps().size(), route.steps().size()));
    }

    void find(Instance[] current, Casebook casebook, List<Target> found) {
        int before = found.size();
        walk(slot == 0 ? current[0].ancestor(start) : current[slot], 0, current, casebook, found);
        if (destination.reach() != Level.CASEBOOK) {
            keepWithin(current[0].ancestor(destination.reach()), found.subList(before, found.size()));
        }
    }

    private static void keepWithin(Instance home, List<Target> targets) {
        if (home.level() != Level.CASEBOOK) {
            String prefix = home.pathWith(".");
            targets.removeIf(target -> !requireNonNull(target.path()).startsWith(prefix));
        }
    }

    private void walk(Instance at, int index, Instance[] current, Casebook casebook, List<Target> found) {
        if (needsOpenedForm
                && !at.level().isAbove(Level.FORM)
                && isLastForm(index)
                && !FormStatus.isOpened(at.ancestor(Level.FORM))) {
            return;
        }
        if (index == steps.size()) {
            if (destination.fits(at.definition())) {
                found.add(new Target(at, destination.item(), at.pathWith(ending)));
            }
        } else {
            step(at, index, current, casebook, found);
        }
    }

    private void step(Instance at, int index, Instance[] current, Casebook casebook, List<Target> found) {
        Route.Step step = steps.get(index);
        List<Instance> next = step.spread() == Route.Spread.EACH && step.move() instanceof Move.Children children
                ? Arrays.asList(children.sharedWith(at, current, sharers))
                : step.move().from(at, casebook);
        for (Instance instance : next) {
            walk(instance, index + 1, current, casebook, found);
        }
        if (next.isEmpty() && destination.mustExist().isAbove(step.level())) {
            absent(at, index, found);
        }
    }

    /** Whether no later step leads to another form. */
    private boolean isLastForm(int index) {
        return index == steps.size() || steps.get(index).level() == Level.ITEM_GROUP;
    }

    /** Spells out the rest of the path, if it names one place of the design. */
    private void absent(Instance deepest, int index, List<Target> found) {
        String path = deepest.path();
        Definition part = deepest.definition();
        for (Route.Step step : steps.subList(index, steps.size())) {
            if (!(step.move() instanceof Move.Child child)
                    || part.slotOf(child.child().name()) < 0) {
                return;
            }
            part = requireNonNull(part.child(child.child().name()));
            path = Instance.path(path, part, child.sequence(), "");
        }
        if (destination.fits(part)) {
            found.add(new Target(null, destination.item(), path + ending));
        }
    }
}
