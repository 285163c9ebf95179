package org.rubric.check.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;

/**
 * Something whose change can change a rule's outcomes.
 *
 * @param shared the deepest level at which the changed instance and the rule's own must be the same
 * @param item the item that is read there, if any
 */
public record Dependency(
        Definition part, Level shared, @Nullable Item item) {
    /** What reading at the end of a route depends on. */
    static List<Dependency> of(Anchor anchor, Route route, @Nullable Item item) {
        List<Dependency> all = new ArrayList<>();
        Level shared = route.start();
        if (route.start() == Level.FORM || (route.steps().isEmpty() && route.start() != Level.CASEBOOK)) {
            add(all, anchor.partsAt(route.start()), shared, item);
        }
        for (int i = 0; i < route.steps().size(); i++) {
            Route.Step step = route.steps().get(i);
            if (step.move() instanceof Move.Linked || step.move() instanceof Move.PreviousEvent) {
                shared = Level.CASEBOOK;
            } else if (!step.descends() && !shared.isAbove(step.level())) {
                shared = step.level().above();
            }
            if (step.move() instanceof Move.PreviousEvent previous && previous.form() != null) {
                add(all, List.of(previous.form()), shared, null);
            }
            // An event or group on the way is absent just when the form below it is.
            boolean passedThrough = step.move() instanceof Move.Child
                    && step.level().isAbove(Level.FORM)
                    && i < route.steps().size() - 1;
            if (!passedThrough && step.level() != Level.ITEM_GROUP) {
                add(all, step.parts(), shared, item);
            }
        }
        return all;
    }

    private static void add(List<Dependency> all, List<Definition> parts, Level shared, @Nullable Item item) {
        parts.forEach(part -> all.add(new Dependency(part, shared, part instanceof Form ? item : null)));
    }
}
