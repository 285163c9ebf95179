package org.rubric.check.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Fix;

/** Rewrites the short ways to begin a path into the plain ones: {@code $EventGroup} or {@code @Level}. */
final class PathStart {
    static final String PREVIOUS_EVENT = "PreviousEvent";
    static final String VAR = "Var";
    static final Map<String, Level> LEVELS =
            Map.of("eventgroup", Level.EVENT_GROUP, "event", Level.EVENT, "form", Level.FORM);
    private static final String ITEM_GROUP = "ItemGroup";
    private static final String ITEM = "Item";
    private static final List<String> VARIABLES = Stream.concat(
                    Stream.of("Form", "Event", "EventGroup", ITEM_GROUP, ITEM, PREVIOUS_EVENT, VAR),
                    Stream.of(Owner.values()).map(Owner::variable))
            .toList();

    private final Study study;
    private final Anchor anchor;
    private final Map<String, Expr.Reference> variables;
    private final Diagnostics diagnostics;
    private final List<String> targetNames;

    /** The names in the path of the rule's target say what {@code @ItemGroup} and {@code @Item} are. */
    PathStart(
            Study study,
            Anchor anchor,
            Map<String, Expr.Reference> variables,
            List<String> targetNames,
            Diagnostics diagnostics) {
        this.study = study;
        this.anchor = anchor;
        this.variables = variables;
        this.targetNames = targetNames;
        this.diagnostics = diagnostics;
    }

    /** The path with a plain start, or null after an error. */
    Expr.@Nullable Reference plain(Expr.Reference path) {
        Expr.Segment first = path.segments().get(0);
        String name = first.name();
        if (path.sigil() == Expr.Sigil.DOLLAR) {
            return full(path);
        }
        if (path.sigil() == Expr.Sigil.AT) {
            if (name.equalsIgnoreCase(VAR)) {
                return variable(path);
            } else if (name.equalsIgnoreCase(ITEM_GROUP) || name.equalsIgnoreCase(ITEM)) {
                return onOwnForm(path);
            } else if (VARIABLES.stream().anyMatch(name::equalsIgnoreCase)) {
                return path;
            }
        }
        if (study.schedule().child(name) != null && path.segments().size() > 1) {
            diagnostics.warning(
                    "path-start",
                    first.span(),
                    "a path from an event group starts with $",
                    "write $" + name,
                    Fix.replace(first.span(), "$" + name));
            return new Expr.Reference(Expr.Sigil.DOLLAR, path.segments(), path.span());
        }
        if (path.sigil() == Expr.Sigil.AT) {
            diagnostics.unknown(
                    "unknown-name",
                    first.span(),
                    "there is no @" + name,
                    "@" + name,
                    VARIABLES.stream().map(known -> "@" + known).toList());
        } else {
            String meant = pathOfItem(name);
            diagnostics.error(
                    "unknown-name",
                    first.span(),
                    name + " is not defined",
                    meant == null
                            ? "a path starts with $ or @, a text is in quotes, and other names need a #define"
                            : "did you mean " + meant + "?",
                    meant == null ? null : Fix.replace(first.span(), meant));
        }
        return null;
    }

    /** The item of this name on the rule's form, or else in the only place that the schedule has for one. */
    private @Nullable String pathOfItem(String name) {
        List<ItemGroup> own = groupsWith(name);
        if (!own.isEmpty()) {
            return "@Form." + own.get(0).name() + "." + name;
        }
        List<String> paths = new ArrayList<>();
        for (Form form : study.forms().values()) {
            for (ItemGroup group : form.groups()) {
                if (group.item(name) != null) {
                    study.schedule()
                            .waysTo(Level.FORM, form.name())
                            .forEach(way -> paths.add(way.stream()
                                    .map(Definition::name)
                                    .collect(Collectors.joining(".", "$", "." + group.name() + "." + name))));
                }
            }
        }
        return paths.size() == 1 ? paths.get(0) : null;
    }

    /** A {@code $} path may start at an event or a form that has only one place in the schedule. */
    private Expr.@Nullable Reference full(Expr.Reference path) {
        Expr.Segment first = path.segments().get(0);
        if (study.schedule().child(first.name()) != null) {
            return path;
        }
        for (Level level : List.of(Level.EVENT, Level.FORM)) {
            List<List<Definition>> ways = study.schedule().waysTo(level, first.name());
            if (ways.size() == 1) {
                Stream<Expr.Segment> above =
                        ways.get(0).stream().limit(level.depth() - 1).map(part -> segment(part.name(), null, first));
                return join(Expr.Sigil.DOLLAR, above, path, 0);
            } else if (!ways.isEmpty()) {
                diagnostics.error(
                        "ambiguous-path",
                        first.span(),
                        level.word() + " " + first.name() + " has " + ways.size() + " places in the schedule",
                        "start with the event group, as in $"
                                + ways.get(0).stream().map(Definition::name).collect(Collectors.joining(".")));
                return null;
            }
        }
        return path;
    }

    private Expr.@Nullable Reference variable(Expr.Reference path) {
        Expr.Segment name = path.segments().get(Math.min(1, path.segments().size() - 1));
        if (path.segments().size() < 2 || !study.variables().containsKey(name.name())) {
            diagnostics.unknown(
                    "unknown-variable",
                    name.span(),
                    path.segments().size() < 2
                            ? "@Var needs the name of a variable"
                            : "the study has no variable " + name.name(),
                    name.name(),
                    study.variables().keySet());
            return null;
        }
        Expr.Reference target = variables.get(name.name());
        if (target == null || name.index() != null) {
            diagnostics.error(
                    "bad-variable",
                    name.span(),
                    "the variable " + name.name() + (target == null ? " has an error" : " takes no index"));
            return null;
        }
        return full(join(Expr.Sigil.DOLLAR, target.segments().stream(), path, 2));
    }

    private Expr.@Nullable Reference onOwnForm(Expr.Reference path) {
        Expr.Segment first = path.segments().get(0);
        boolean item = first.name().equalsIgnoreCase(ITEM);
        String next = path.segments().size() > 1 ? path.segments().get(1).name() : "";
        List<String> names = targetNames.stream()
                .filter(name -> !name.equals(Field.VALUE.spelling()))
                .toList();
        String targetItem = names.isEmpty() ? "" : names.get(names.size() - 1);
        List<ItemGroup> groups = groupsWith(targetItem).stream()
                .filter(group -> names.size() < 2
                        || names.get(names.size() - 2).equalsIgnoreCase(ITEM_GROUP)
                        || names.get(names.size() - 2).equals(group.name()))
                .toList();
        if (groups.size() != 1 && !item) {
            groups = anchor.part() instanceof Form form && form.groups().size() == 1 ? form.groups() : groupsWith(next);
        }
        if (groups.size() != 1) {
            diagnostics.error(
                    "no-current-item",
                    first.span(),
                    "@" + first.name() + " means the " + (item ? "item" : "item group")
                            + " that the rule targets on its own form, and this rule has none",
                    "write the path from @Form");
            return null;
        }
        Expr.Segment form = segment("Form", null, first);
        String group = groups.get(0).name();
        return join(
                Expr.Sigil.AT,
                item
                        ? Stream.of(form, segment(group, null, first), segment(targetItem, first.index(), first))
                        : Stream.of(form, segment(group, first.index(), first)),
                path,
                1);
    }

    private List<ItemGroup> groupsWith(String item) {
        return anchor.part() instanceof Form form
                ? form.groups().stream()
                        .filter(group -> group.item(item) != null)
                        .toList()
                : List.of();
    }

    private static Expr.Segment segment(String name, Expr.@Nullable Index index, Expr.Segment written) {
        return new Expr.Segment(name, index, false, written.span());
    }

    private static Expr.Reference join(Expr.Sigil sigil, Stream<Expr.Segment> start, Expr.Reference path, int from) {
        return new Expr.Reference(
                sigil, Stream.concat(start, path.segments().stream().skip(from)).toList(), path.span());
    }
}
