package org.rubric.check.study;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Conversions;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.casebook.Move;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Template;

/** Checks one rule: where it runs, its condition, its action's fields and its targets. */
final class RuleChecker {
    private final Study study;
    private final Map<String, Expr.Reference> variables;
    private final Rule rule;
    private final Diagnostics diagnostics;
    private final FormulaParser.Defines defines = new FormulaParser.Defines();
    private final Set<Term> variableReads = new HashSet<>();

    RuleChecker(Study study, Map<String, Expr.Reference> variables, Rule rule, Diagnostics diagnostics) {
        this.study = study;
        this.variables = variables;
        this.rule = rule;
        this.diagnostics = diagnostics;
    }

    /** The checked rule, or null if it has an error. */
    @Nullable
    CheckedRule check() {
        Anchor anchor = anchor();
        return anchor == null ? null : checkAt(anchor);
    }

    /** The rule as it runs on the instances of one part, or null if it has an error there. */
    @Nullable
    CheckedRule checkAt(Anchor anchor) {
        CheckedRule checked = check(anchor, null);
        // A field of @PreviousEvent itself is read from the event that has the form which the rule names there.
        List<Move.PreviousEvent> previous = VendorRestrictions.previousEvents(checked);
        Form named = previous.stream()
                .flatMap(move -> Stream.ofNullable(move.form()))
                .findFirst()
                .orElse(null);
        if (named != null && previous.stream().anyMatch(move -> move.form() == null)) {
            checked = check(anchor, named);
        }
        if (diagnostics.hasErrors()) {
            return null;
        }
        defines.warnOfUnused(diagnostics);
        return rule.keepsToOneEventGroup() || rule.reach() != Level.CASEBOOK
                ? new ScopeLimits(checked, variableReads, diagnostics).apply()
                : checked;
    }

    private @Nullable Anchor anchor() {
        SourceText groupName = rule.eventGroup();
        Definition group =
                groupName == null ? study.schedule() : study.schedule().child(groupName.text());
        if (group == null) {
            return unknown(
                    "event group", requireNonNull(groupName), study.schedule().names());
        }
        Set<Definition> events = events();
        SourceText formName = rule.form();
        if (formName == null) {
            return new Anchor(group, groupName == null ? List.of() : List.of(List.of(group)));
        }
        Form form = study.forms().get(formName.text());
        if (form == null) {
            return unknown("form", formName, study.forms().keySet());
        }
        List<List<Definition>> ways = study.schedule().waysTo(Level.FORM, form.name()).stream()
                .filter(way -> groupName == null || way.contains(group))
                .filter(way -> events.isEmpty() || events.contains(way.get(1)))
                .toList();
        if (ways.isEmpty()) {
            diagnostics.warning(
                    "unscheduled-form",
                    formName.whole(),
                    form + " is in no event " + (events.isEmpty() ? "of " + group : "to which the rule is limited")
                            + ", so this rule never runs",
                    Advice.toSchedule(formName.whole()));
        }
        return new Anchor(form, ways);
    }

    /** The events to which the rule is limited. A name with no event group means every event of that name. */
    Set<Definition> events() {
        Set<Definition> events = new HashSet<>();
        for (SourceText path : rule.events()) {
            String written = path.text().strip().replaceFirst("^\\$", "");
            List<Definition> found =
                    study.schedule().waysTo(Level.EVENT, written.substring(written.indexOf('.') + 1)).stream()
                            .filter(way -> !written.contains(".")
                                    || written.startsWith(way.get(0).name() + "."))
                            .map(way -> way.get(1))
                            .toList();
            if (found.isEmpty()) {
                unknown(
                        "event",
                        path,
                        study.schedule().groups().stream()
                                .flatMap(group -> group.names().stream().map(event -> "$" + group.name() + "." + event))
                                .collect(Collectors.toCollection(LinkedHashSet::new)));
            }
            events.addAll(found);
        }
        return events;
    }

    private @Nullable Anchor unknown(String what, SourceText name, Set<String> known) {
        diagnostics.unknown(
                "unknown-" + what.replace(' ', '-'),
                name.whole(),
                "the study has no " + what + " " + name.text(),
                name.text(),
                known);
        return null;
    }

    private CheckedRule check(Anchor anchor, @Nullable Form previousForm) {
        Action action = rule.action();
        Expr condition = rule.when() == null ? new Expr.BooleanLiteral(true, rule.span()) : parse(rule.when());
        Map<String, Template> templates = new LinkedHashMap<>();
        Map<SourceText, Expr> holes = new HashMap<>();
        action.details().forEach((name, detail) -> {
            if (detail instanceof Action.Message message) {
                templates.put(name, Template.parse(message.template(), diagnostics));
                Template.warnOfSingleBraces(message.template(), defines::has, diagnostics);
            } else if (detail instanceof Action.Computed computed) {
                templates.put(name, new Template(List.of(), List.of(computed.formula())));
            }
        });
        templates.values().forEach(template -> template.holes().forEach(hole -> holes.put(hole, parse(hole))));
        List<Expr> paths = action.targets().stream().map(this::parse).toList();
        List<String> targetNames = !paths.isEmpty() && paths.get(0) instanceof Expr.Reference path
                ? path.segments().stream().map(Expr.Segment::name).toList()
                : List.of();

        RuleScope scope = new RuleScope(
                study,
                anchor,
                rule,
                new PathStart(study, anchor, variables, targetNames, diagnostics),
                previousForm,
                diagnostics);
        FormulaChecker checker = new FormulaChecker(scope, diagnostics);
        Term when = checker.check(condition);
        require(when, "a condition must be true or false", Kind.BOOLEAN);
        Map<String, CheckedRule.Detail> details = new LinkedHashMap<>();
        templates.forEach((name, template) -> details.put(
                name,
                new CheckedRule.Detail(
                        template.words(),
                        template.holes().stream()
                                .map(hole -> (template.words().isEmpty() ? checker : checker.forMessages())
                                        .check(requireNonNull(holes.get(hole))))
                                .toList())));
        TargetChecker targetChecker = new TargetChecker(rule, anchor, scope, diagnostics);
        // A workbook's target is worked out with the help of its formula, so an error there would only be repeated.
        boolean skipsTargets = rule.span().isInWorkbook() && diagnostics.hasErrors();
        List<Destination> targets = paths.stream()
                .filter(path -> !skipsTargets && !(path instanceof Expr.Invalid))
                .flatMap(path -> Stream.ofNullable(targetChecker.check(path)))
                .toList();
        if (action.kind().targetsOwnForm() && anchor.level() != Level.CASEBOOK) {
            targets = List.of(
                    new Destination(new Route(anchor.level(), List.of()), anchor.level(), null, "", action.span()));
        }
        checkValues(details, targets);
        List<Route> loops = scope.routes().stream()
                .flatMap(route -> route.loops().stream())
                .distinct()
                .toList();
        if (action.kind() == ActionKind.PROTOCOL_DEVIATION && paths.isEmpty()) {
            targets = placeOfDeviation(anchor, loops);
        }
        variableReads.addAll(scope.variableReads());
        return new CheckedRule(rule, anchor, loops, when, details, targets, scope.reads());
    }

    /**
     * The deepest instance that the rule runs for, so that deviations in different places stay apart. A form that a subject has
     * only once tells no deviations apart, so there the rows of another form do.
     */
    private List<Destination> placeOfDeviation(Anchor anchor, List<Route> loops) {
        Route place = new Route(anchor.level(), List.of());
        boolean single =
                anchor.ways().size() == 1 && anchor.ways().get(0).stream().noneMatch(Definition::repeating);
        for (Route loop : loops) {
            boolean inside =
                    anchor.level() != Level.FORM || (loop.start() == Level.FORM && !loop.has(Move.Linked.class));
            boolean deeper = place.end().isAbove(loop.end());
            if ((inside && deeper) || (single && (deeper || place.steps().isEmpty()))) {
                place = loop;
            }
        }
        return place.end() == Level.CASEBOOK
                ? List.of()
                : List.of(new Destination(
                        place, place.end(), null, "", rule.action().span()));
    }

    private void checkValues(Map<String, CheckedRule.Detail> details, List<Destination> targets) {
        CheckedRule.Detail date = details.get(Action.DATE);
        if (date != null) {
            require(
                    date.terms().get(0),
                    Advice.at(rule.span(), "date:", "the date of a status") + " must be a date or datetime",
                    Kind.DATE,
                    Kind.DATETIME);
        }
        CheckedRule.Detail value = details.get(Outcome.VALUE);
        Item item = targets.isEmpty() ? null : targets.get(0).item();
        if (value != null
                && item != null
                && item.type().kind() != Kind.UNKNOWN
                && !FormulaChecker.isEmptyText(value.terms().get(0))) {
            Kind kind = item.type().kind();
            Term term = Conversions.forItem(value.terms().get(0), kind);
            details.put(Outcome.VALUE, new CheckedRule.Detail(List.of(), List.of(term)));
            if (kind == Kind.TEXT
                    && !term.type().fits(Kind.TEXT)
                    && term.type().fits(Kind.NUMBER, Kind.DATE, Kind.DATETIME, Kind.TIME)) {
                diagnostics.warning(
                        "stored-as-text",
                        term.span(),
                        "item " + item.name() + " holds text, so " + term.type().phrase() + " is stored as its text",
                        "Text(...) says in which format");
                Term text = new Term.Call(Builtin.CONCAT, List.of(term), Type.of(Kind.TEXT), term.span());
                details.put(Outcome.VALUE, new CheckedRule.Detail(List.of(), List.of(text)));
                return;
            }
            require(
                    term,
                    "item " + item.name() + " holds " + kind.phrase(),
                    kind,
                    kind == Kind.DATE ? Kind.DATETIME : kind);
        }
    }

    private void require(Term term, String demand, Kind... kinds) {
        if (!term.type().fits(kinds)) {
            diagnostics.error(
                    "type-mismatch",
                    term.span(),
                    demand + ", but this is " + term.type().phrase(),
                    kinds[0] == Kind.TEXT && !term.type().list() ? "Text(...) makes text of it" : null);
        }
    }

    private Expr parse(SourceText source) {
        int before = diagnostics.errorCount();
        Expr expression = FormulaParser.parseInRule(source, diagnostics, defines);
        return diagnostics.errorCount() > before ? new Expr.Invalid(source.whole()) : expression;
    }
}
