package org.rubric.check.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Span;

/** Checks that the target of an action is something that the action can act on. */
record TargetChecker(Rule rule, Anchor anchor, RuleScope scope, Diagnostics diagnostics) {
    /** The destination, or null after an error. */
    @Nullable
    Destination check(Expr target) {
        Span span = target.span();
        if (!(target instanceof Expr.Reference path)) {
            return wrong(span, "a path");
        }
        PathResolver.End end = scope.end(path);
        if (end == null) {
            return null;
        } else if (end.counts()
                || (end.route().isList() && !rule.action().kind().switchesOff() && addedLevel() == null)) {
            diagnostics.error(
                    "bad-target",
                    span,
                    "a target is one place, not a list",
                    "give a sequence number, or no index for each instance");
            return null;
        }
        Item item = end.field() == null || end.field() == Field.VALUE ? end.item() : null;
        boolean part = end.item() == null && end.field() == null;
        Route route = end.route();
        return switch (rule.action().kind()) {
            case QUERY -> {
                if (end.field() == Field.EVENT_DATE || (part && route.end() == Level.EVENT)) {
                    yield new Destination(route, Level.EVENT, null, Field.EVENT_DATE.spelling(), span);
                }
                yield item == null
                        ? wrong(span, "an item or an event date")
                        : new Destination(route, Level.FORM, item, item.name(), span);
            }
            case DERIVE -> {
                if (item != null && !item.derived()) {
                    diagnostics.error(
                            "not-derived",
                            span,
                            "item " + item.name() + " is entered, and a rule would overwrite it",
                            "give the item derived: true");
                }
                yield item == null
                        ? wrong(span, "an item")
                        : new Destination(route, Level.ITEM_GROUP, item, item.name(), span);
            }
            case DISABLE, HIDE ->
                item != null || (part && route.end() == Level.ITEM_GROUP)
                        ? new Destination(route, Level.FORM, item, item == null ? "" : item.name(), span)
                        : wrong(span, "an item or an item group");
            case ADD_EVENT_GROUP, ADD_EVENT, ADD_FORM -> added(end, part, span);
            default ->
                new Destination(
                        route,
                        Level.CASEBOOK,
                        end.item(),
                        end.item() != null
                                ? end.item().name()
                                : end.field() != null ? end.field().spelling() : "",
                        span);
        };
    }

    private @Nullable Level addedLevel() {
        return switch (rule.action().kind()) {
            case ADD_EVENT_GROUP -> Level.EVENT_GROUP;
            case ADD_EVENT -> Level.EVENT;
            case ADD_FORM -> Level.FORM;
            default -> null;
        };
    }

    private @Nullable Destination added(PathResolver.End end, boolean part, Span span) {
        Level level = requireNonNull(addedLevel());
        Route route = end.route();
        if (!part
                || route.end() != level
                || route.steps().isEmpty()
                || !route.last().descends()) {
            return wrong(span, "the path of " + (level == Level.FORM ? "a " : "an ") + level.word());
        }
        Definition added = end.parts().get(0);
        if (!mayBeDynamic(end)) {
            diagnostics.warning(
                    "not-dynamic",
                    span,
                    added + " is always there, so no rule can add it",
                    Advice.at(
                            span, "give it dynamic: true", "mark it as Dynamic, or take it out of the Action Target"));
        }
        boolean everywhere = !rule.has(Rule.Option.WITHIN_EVENT_GROUP) && rule.reach() == Level.CASEBOOK;
        List<Route.Step> steps = route.parent().steps().stream()
                .map(step -> everywhere
                                && step.spread() == Route.Spread.EACH
                                && route.steps().stream().allMatch(Route.Step::descends)
                        ? new Route.Step(step.move(), Route.Spread.ALL, step.parts())
                        : step)
                .toList();
        String index = added.repeating() && route.last().move() instanceof Move.Child child
                ? "[" + child.sequence() + "]"
                : "";
        return new Destination(
                new Route(route.start(), steps), Level.CASEBOOK, null, added.name() + index, span, rule.reach());
    }

    /** Whether any of the places that a target can mean is one that a rule must add. */
    private boolean mayBeDynamic(PathResolver.End end) {
        if (!(end.parts().get(0) instanceof Form form)) {
            return end.parts().stream().anyMatch(part -> !(part instanceof Event event) || event.dynamic());
        }
        return end.route().parent().ends(anchor).stream()
                .anyMatch(parent -> parent instanceof Event event && event.isDynamic(form));
    }

    private @Nullable Destination wrong(Span span, String wanted) {
        diagnostics.error(
                "bad-target",
                span,
                Advice.at(span, "the target of " + rule.action().kind().word(), "the Action Target") + " must be "
                        + wanted);
        return null;
    }
}
