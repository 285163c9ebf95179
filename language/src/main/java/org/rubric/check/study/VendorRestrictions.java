package org.rubric.check.study;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Move;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Span;

/** Warns of rules that the vendor's system refuses, but that have one clear meaning and so run in Rubric. */
record VendorRestrictions(CheckedRule rule, Diagnostics diagnostics) {
    private static final int MOST_EVENT_GROUPS = 10;

    static List<Move.PreviousEvent> previousEvents(CheckedRule rule) {
        return rule.casebookReads()
                .flatMap(read -> read.route().steps().stream())
                .map(Route.Step::move)
                .filter(Move.PreviousEvent.class::isInstance)
                .map(Move.PreviousEvent.class::cast)
                .toList();
    }

    void check() {
        action();
        rule.casebookReads().forEach(this::reference);
        if (previousEvents(rule).stream()
                        .map(Move.PreviousEvent::form)
                        .distinct()
                        .count()
                > 1) {
            warn(
                    "previous-event-forms",
                    rule.rule().span(),
                    "@PreviousEvent may name only one form in a rule",
                    "Rubric finds the previous event for each form apart");
        }
    }

    private void action() {
        Span span = rule.rule().action().span();
        if (rule.kind() == ActionKind.ADD_EVENT_GROUP && rule.targets().size() > MOST_EVENT_GROUPS) {
            warn(
                    "too-many-event-groups",
                    span,
                    "a rule may add at most " + MOST_EVENT_GROUPS + " event groups",
                    "split it in two");
        }
        if (rule.kind().targetsOwnForm() && rule.anchor().level() != Level.FORM) {
            warn(
                    "no-form",
                    span,
                    rule.kind().word() + " is about a form, and this rule has none",
                    "give the rule a form:");
        }
        if (rule.kind() == ActionKind.DERIVE
                && !rule.loops().stream()
                        .filter(loop -> !isOwnInstance(loop))
                        .allMatch(loop -> isShared(loop, rule.targets().get(0).route()))) {
            warn(
                    "derived-many-times",
                    span,
                    "this rule runs for each instance of something that its target is not in, and the last value is kept",
                    "give that level an index, or [*] inside a function");
        }
        if (rule.kind() == ActionKind.DISABLE) {
            List<Item> items = rule.itemsRead().distinct().toList();
            if (items.size() > 1
                    || items.stream()
                            .anyMatch(item -> item.type().kind() != Kind.BOOLEAN
                                    && item.type().codelist() == null)) {
                warn(
                        "disable-controller",
                        rule.when().span(),
                        "the vendor's system disables on one checkbox or codelist item only",
                        null);
            } else if (rule.casebookReads()
                    .anyMatch(read ->
                            read.route().start() == Level.EVENT || read.route().start() == Level.EVENT_GROUP)) {
                warn(
                        "disable-controller",
                        rule.when().span(),
                        "the vendor's system takes no @Event or @EventGroup in a rule that disables",
                        "read an item of the rule's own form, from @Form");
            }
        }
        if (rule.kind().switchesOff() && rule.itemsRead().anyMatch(Item::derived)) {
            warn(
                    "reads-before-derived",
                    rule.when().span(),
                    "disabling and hiding come before derivations, so this reads a derived item as the data has it",
                    null);
        }
        CheckedRule.Detail date = rule.details().get(Action.DATE);
        if (rule.kind() == ActionKind.SET_STATUS && date == null && !setsFirstStatus()) {
            warn(
                    "status-date",
                    span,
                    "the vendor's system needs a date for this status",
                    "add date:, such as \"@Event.event_date__v\"");
        }
        if (rule.kind() == ActionKind.SET_STATUS
                && date != null
                && date.terms().get(0) instanceof CasebookReference read
                && read.route().end() == Level.ITEM_GROUP
                && read.route().last().parts().get(0).repeating()) {
            warn("status-date", read.span(), "the date of a status may not be in a repeating item group", null);
        }
    }

    /** The first status has no date. One that could not be read has been reported already. */
    private boolean setsFirstStatus() {
        return !(rule.rule().action().details().get(Outcome.VALUE) instanceof Action.Fixed fixed
                        && fixed.value() instanceof String status)
                || SubjectStatus.parse(status) == SubjectStatus.PRE_SCREEN;
    }

    private boolean isOwnInstance(Route loop) {
        Level level = loop.end();
        return !rule.anchor().level().isAbove(level)
                && rule.anchor().partsAt(level).equals(loop.last().parts());
    }

    private static boolean isShared(Route loop, Route target) {
        return target.steps().stream()
                .anyMatch(step -> step.spread() == Route.Spread.EACH
                        && step.parts().equals(loop.last().parts()));
    }

    private void reference(CasebookReference read) {
        Route route = read.route();

        if (read.field() == Field.HAS_CHANGED
                && (rule.kind() != ActionKind.SEND_EMAIL || route.start() != Level.FORM)) {
            warn(
                    "value-changed",
                    read.span(),
                    "the vendor's system has has_value_changed__v only on @Form, in a rule that sends mail",
                    null);
        }

        if (route.has(Move.Linked.class) && rule.casebookReads().anyMatch(this::isOnAnotherForm)) {
            warn(
                    "outside-link",
                    read.span(),
                    "a rule that reads a linked form may read no form but its own and those linked to it",
                    null);
        }
        int[] neighbours = IntStream.range(0, route.steps().size())
                .filter(i -> route.steps().get(i).move() instanceof Move.Neighbour)
                .toArray();
        if (neighbours.length > 1) {
            warn("two-neighbours", read.span(), "a path may have [-1] or [+1] only once", null);
        } else if (neighbours.length == 1
                && rule.casebookReads().noneMatch(other -> anchors(other.route(), route.prefix(neighbours[0])))) {
            warn(
                    "no-anchor",
                    read.span(),
                    "a path with [-1] or [+1] needs another through the current instance",
                    "read something there too");
        }
    }

    private boolean isOnAnotherForm(CasebookReference read) {
        return !read.route().has(Move.Linked.class)
                && read.route().steps().stream()
                        .anyMatch(step -> step.level() == Level.FORM
                                && !step.parts().contains(rule.anchor().part()));
    }

    private static boolean anchors(Route other, Route current) {
        return !other.has(Move.Neighbour.class)
                && (other.startsWith(current)
                        || (current.steps().isEmpty() && current.start().isAbove(other.start())));
    }

    private void warn(String code, Span span, String message, @Nullable String hint) {
        diagnostics.warning(code, span, message, hint);
    }
}
