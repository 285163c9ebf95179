package org.rubric.check.study;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Fix;
import org.rubric.syntax.Suggestions;

/** Walks one path through the design, step by step. */
final class PathResolver {
    static final String COUNT = "count__v";

    private final Study study;
    private final Anchor anchor;
    private final Rule rule;
    private final Diagnostics diagnostics;
    private final List<Expr.Segment> segments;
    private Route route = new Route(Level.CASEBOOK, List.of());
    private List<Definition> parts;
    private int at;

    /**
     * Where a path ends.
     *
     * @param counts whether it ends in {@code count__v}
     */
    record End(
            Route route,
            List<Definition> parts,
            @Nullable Item item,
            @Nullable Field field,
            boolean counts) {}

    PathResolver(Study study, Anchor anchor, Rule rule, Expr.Reference path, Diagnostics diagnostics) {
        this.study = study;
        this.anchor = anchor;
        this.rule = rule;
        this.diagnostics = diagnostics;
        this.segments = path.segments();
        this.parts = List.of(study.schedule());
        this.at = path.sigil() == Expr.Sigil.AT ? 1 : 0;
    }

    /**
     * The end of the path, or null after an error.
     *
     * @param previousForm the form that {@code @PreviousEvent} looks for if the path names none
     */
    @Nullable
    End resolve(@Nullable Form previousForm) {
        if (at == 1 && !start(segments.get(0), previousForm)) {
            return null;
        }
        while (at < segments.size()) {
            Expr.Segment segment = segments.get(at++);
            List<Definition> children = parts.stream()
                    .flatMap(part -> Stream.ofNullable(part.child(segment.name())))
                    .distinct()
                    .toList();
            if (!segment.linked() && children.isEmpty()) {
                return leaf(segment);
            } else if (!(segment.linked() ? link(segment) : descend(segment, children))) {
                return null;
            }
        }
        return new End(route, parts, null, null, false);
    }

    private boolean start(Expr.Segment first, @Nullable Form previousForm) {
        Level level = PathStart.LEVELS.getOrDefault(first.name().toLowerCase(Locale.ROOT), Level.EVENT);
        if (anchor.level().isAbove(level)) {
            return fail(
                    "no-form",
                    first,
                    "@" + first.name() + " needs a rule that runs on "
                            + (level == Level.EVENT_GROUP ? "a form or an event group" : "a form"),
                    Advice.at(first.span(), "give the rule a form:", "give the rule a Form Name")
                            + ", or write the path from $");
        }
        route = new Route(level, List.of());
        parts = anchor.partsAt(level);
        if (parts.isEmpty()) {
            return fail("unscheduled-form", first, anchor.part() + " is in no event", Advice.toSchedule(first.span()));
        }
        if (first.name().equalsIgnoreCase(PathStart.PREVIOUS_EVENT)) {
            previousEvent(previousForm);
        }
        Expr.Index index = first.index();
        if (index == null) {
            return true;
        } else if (parts.stream().noneMatch(Definition::repeating)) {
            return indexOnFixedPart(first);
        }
        if (index instanceof Expr.Index.Sequence sequence) {
            route = route.then(new Move.Peer(sequence.number()), Route.Spread.ONE, parts);
        } else if (index instanceof Expr.Index.Neighbour neighbour) {
            route = route.then(new Move.Neighbour(neighbour.direction()), Route.Spread.ONE, parts);
        } else {
            route = route.then(new Move.Peers(), Route.Spread.ALL, parts);
        }
        return true;
    }

    private void previousEvent(@Nullable Form otherwise) {
        Form named = study.forms().get(nameAt(1));
        Item item = named != null && named.child(nameAt(2)) instanceof ItemGroup group ? group.item(nameAt(3)) : null;
        parts = study.schedule().groups().stream()
                .flatMap(group -> group.children().stream())
                .toList();
        route = route.then(
                new Move.PreviousEvent(
                        named == null ? otherwise : named,
                        item,
                        rule.has(Rule.Option.SORT_BY_SCHEDULE),
                        !rule.has(Rule.Option.KEEP_INTENTIONAL_BLANKS)),
                Route.Spread.ONE,
                parts);
    }

    private String nameAt(int index) {
        return index < segments.size() ? segments.get(index).name() : "";
    }

    private boolean descend(Expr.Segment segment, List<Definition> children) {
        Set<Integer> slots =
                parts.stream().map(part -> part.slotOf(segment.name())).collect(Collectors.toSet());
        Move.Slot slot = new Move.Slot(
                segment.name(), slots.size() == 1 ? slots.iterator().next() : Move.Slot.VARIES);
        parts = children;
        Expr.Index index = segment.index();
        if (!children.get(0).repeating()) {
            route = route.then(new Move.Child(slot, 1), Route.Spread.ONE, parts);
            return index == null || indexOnFixedPart(segment);
        }
        if (index instanceof Expr.Index.Sequence sequence) {
            route = route.then(new Move.Child(slot, sequence.number()), Route.Spread.ONE, parts);
        } else if (index instanceof Expr.Index.Neighbour neighbour) {
            if (route.isList()) {
                return fail("bad-index", segment, "below [*] there is no current instance to have a neighbour", null);
            }
            route = route.then(new Move.Children(slot), Route.Spread.EACH, parts)
                    .then(new Move.Neighbour(neighbour.direction()), Route.Spread.ONE, parts);
        } else {
            route = route.then(new Move.Children(slot), spread(segment), parts);
        }
        return true;
    }

    private Route.Spread spread(Expr.Segment segment) {
        return segment.index() != null || nameAt(at).equals(COUNT) || route.isList()
                ? Route.Spread.ALL
                : Route.Spread.EACH;
    }

    private boolean indexOnFixedPart(Expr.Segment segment) {

        if (segment.index() instanceof Expr.Index.All) {
            route = route.then(new Move.Peers(), Route.Spread.ALL, parts);
        } else if (!new Expr.Index.Sequence(1).equals(segment.index())) {
            return fail("bad-index", segment, parts.get(0) + " does not repeat", "remove the index");
        }

        return true;
    }

    private boolean link(Expr.Segment segment) {
        if (!(parts.get(0) instanceof Form from)) {
            return fail("unknown-link", segment, "only a form has links", null);
        }
        Form to = study.forms().get(segment.name());
        if (to == null || !from.linksWith(to)) {
            return fail(
                    "unknown-link",
                    segment,
                    from + " has no link to " + segment.name(),
                    to != null
                            ? Advice.at(
                                    segment.span(),
                                    "list it under the form's links:",
                                    "add it to the form's Linked Form(s)")
                            : Suggestions.hint(
                                    segment.name(),
                                    study.forms().values().stream()
                                            .filter(from::linksWith)
                                            .map(Form::name)
                                            .toList()));
        }
        if (segment.index() != null && !(segment.index() instanceof Expr.Index.All)) {
            return fail("bad-index", segment, "a linked form takes no index but [*]", null);
        }
        parts = List.of(to);
        route = route.then(new Move.Linked(to), spread(segment), parts);
        return true;
    }

    private @Nullable End leaf(Expr.Segment segment) {
        Item item = parts.get(0) instanceof ItemGroup group ? group.item(segment.name()) : null;
        Expr.Segment last = item != null && at < segments.size() ? segments.get(at++) : segment;
        Level level = item == null ? route.end() : Level.ITEM;
        boolean counts = item == null && last.name().equals(COUNT) && route.isList();
        Field field = item != null && last.equals(segment) ? null : Field.find(level, last.name());
        if (field == null && !counts && (item == null || !last.equals(segment))) {
            unknown(last, level, item);
        } else if (segment.index() != null || last.index() != null) {
            fail(
                    "bad-index",
                    segment.index() != null ? segment : last,
                    (item == null ? "a field" : "an item") + " takes no index",
                    "put it on the item group or form");
        } else if (at < segments.size()) {
            fail("unknown-field", segments.get(at), "nothing can follow " + last.name(), null);
        } else {
            return new End(route, parts, item, field, counts);
        }
        return null;
    }

    private void unknown(Expr.Segment segment, Level level, @Nullable Item item) {
        String name = segment.name();
        String owner = item != null
                ? "item " + item.name()
                : parts.size() == 1 ? parts.get(0).toString() : "this " + level.word();
        if (item != null || (name.endsWith("__v") && level != Level.CASEBOOK)) {
            diagnostics.unknown(
                    "unknown-field",
                    segment.span(),
                    owner + " has no field " + name,
                    name,
                    Field.of(level).stream().map(Field::spelling).toList());
            return;
        }
        List<String> known =
                parts.stream().flatMap(part -> part.names().stream()).distinct().toList();
        String hint = Suggestions.hint(name, known);
        Fix fix = Suggestions.fix(segment.span(), name, known);
        for (Definition group : route.end() == Level.FORM ? parts.get(0).children() : List.<Definition>of()) {
            if (group.slotOf(name) >= 0) {
                hint = "did you mean " + group.name() + "." + name + "?";
                fix = Fix.replace(segment.span(), group.name() + "." + name);
            }
        }
        String missing = level.below().word();
        if (name.equals("null")) {
            hint = "the vendor's system writes null where the " + missing + " was deleted";
            fix = null;
        }
        diagnostics.error(
                "unknown-" + missing.replace(' ', '-'),
                segment.span(),
                owner + " has no " + missing + " " + name,
                hint,
                fix);
    }

    private boolean fail(String code, Expr.Segment segment, String message, @Nullable String hint) {
        diagnostics.error(code, segment.span(), message, hint);
        return false;
    }
}
