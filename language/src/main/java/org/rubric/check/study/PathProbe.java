package org.rubric.check.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Action;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Study;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;

/** Finds where a path leads, even if it ends before an item or a field. It takes the same steps as the check of a rule. */
public final class PathProbe {
    private final Study study;
    private final List<Anchor> anchors;
    private final List<String> targetNames;

    /**
     * Where a path ends.
     *
     * @param parts the deepest part on its way, which may be one of several
     * @param countable whether {@code count__v} may follow
     */
    public record End(
            List<Definition> parts,
            @Nullable Item item,
            @Nullable Field field,
            boolean countable) {}

    /** Takes a rule's form, event group and target. Any of them may be empty, or name nothing. */
    public PathProbe(Study study, String form, String eventGroup, SourceText target) {
        this.study = study;
        this.anchors = anchors(
                study.schedule(), study.forms().get(form), study.schedule().child(eventGroup));
        this.targetNames = parse(target) instanceof Expr.Reference path
                ? path.segments().stream().map(Expr.Segment::name).toList()
                : List.of();
    }

    /** A rule with no form runs on each event that has what it reads, so any event may be meant. */
    private static List<Anchor> anchors(Schedule schedule, @Nullable Form form, @Nullable Definition named) {
        if (form != null) {
            return List.of(new Anchor(
                    form,
                    schedule.waysTo(Level.FORM, form.name()).stream()
                            .filter(way -> named == null || way.contains(named))
                            .toList()));
        }
        return schedule.groups().stream()
                .filter(group -> named == null || named.equals(group))
                .flatMap(group ->
                        group.events().stream().map(event -> new Anchor(event, List.of(List.of(group, event)))))
                .toList();
    }

    /** None if the path has an error. */
    public List<End> ends(Expr.Reference path) {
        Map<String, Expr.Reference> variables = new HashMap<>();
        study.variables().forEach((name, source) -> {
            if (parse(source) instanceof Expr.Reference target) {
                variables.put(name, target);
            }
        });
        Rule rule = new Rule("", path.span(), null, null, Action.none(path.span()), Set.of());
        Diagnostics unheard = new Diagnostics();
        return anchors.stream()
                .flatMap(anchor -> Stream.ofNullable(new RuleScope(
                                study,
                                anchor,
                                rule,
                                new PathStart(study, anchor, variables, targetNames, unheard),
                                null,
                                unheard)
                        .end(path)))
                .filter(end -> !end.counts())
                .map(end -> new End(end.parts(), end.item(), end.field(), isCountable(end.route())))
                .distinct()
                .toList();
    }

    private static boolean isCountable(Route route) {
        return !route.steps().isEmpty() && route.last().spread() != Route.Spread.ONE;
    }

    private static Expr parse(SourceText source) {
        return FormulaParser.parseInRule(source, new Diagnostics(), new FormulaParser.Defines());
    }
}
