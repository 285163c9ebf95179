package org.rubric.check.study;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Names;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Writes the rules that the properties of items and events stand for, as formulas like any other. */
final class SystemRules {
    private static final String REQUIRED = "required";
    private static final String RANGE = "range";
    private static final String FUTURE_DATE = "future_date";

    private static final String PROGRESSIVE_DISPLAY = "progressive_display";
    private static final List<String> NAMES =
            List.of(PROGRESSIVE_DISPLAY, REQUIRED, RANGE, FUTURE_DATE, EventWindows.NAME);

    private final Diagnostics diagnostics;
    private final List<Rule> rules = new ArrayList<>();

    private SystemRules(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static List<Rule> of(Study study, Diagnostics diagnostics) {
        SystemRules system = new SystemRules(diagnostics);
        for (Form form : study.forms().values()) {
            if (Names.fitsPath(form.name())
                    && !study.schedule().waysTo(Level.FORM, form.name()).isEmpty()) {
                form.groups().forEach(group -> group.items().forEach(item -> system.item(form, group, item)));
            }
        }
        study.schedule().groups().forEach(group -> group.events().forEach(event -> system.event(group, event)));
        system.rules.sort(Comparator.comparingInt(rule -> NAMES.indexOf(rule.name())));
        return system.rules;
    }

    private void item(Form form, ItemGroup group, Item item) {
        if (!Names.fitsPath(group.name())
                || !Names.fitsPath(item.name())
                || item.type().kind() == Kind.UNKNOWN) {
            return;
        }
        String path = "@Form." + group.name() + "." + item.name();
        Heading heading = item.heading();
        Item.Checks checks = item.checks();
        Kind kind = item.type().kind();
        if (checks.required() && kind != Kind.BLANK) {
            query(
                    REQUIRED,
                    heading,
                    form,
                    path,
                    "IsBlank(" + path + ") && Not(" + path + ".intentionally_left_blank__v)"
                            + " && Not(@Form.intentionally_left_blank__v) && Not(@Event.did_not_occur__v)",
                    "is required.");
        }
        // A date with unknown parts is out of bounds only if every day that it can be is.
        String earliest = kind.hasDate() ? bound("Min", kind, path) : path;
        String latest = kind.hasDate() ? bound("Max", kind, path) : path;
        Object min = checks.min();
        Object max = checks.max();
        if (min != null && max != null) {
            query(
                    RANGE,
                    heading,
                    form,
                    path,
                    latest + " < " + Literals.of(min) + " || " + earliest + " > " + Literals.of(max),
                    "is outside the range " + ValueText.of(min) + " to " + ValueText.of(max) + ".");
        } else if (min != null) {
            query(
                    RANGE,
                    heading,
                    form,
                    path,
                    latest + " < " + Literals.of(min),
                    "is below the minimum of " + ValueText.of(min) + ".");
        } else if (max != null) {
            query(
                    RANGE,
                    heading,
                    form,
                    path,
                    earliest + " > " + Literals.of(max),
                    "is above the maximum of " + ValueText.of(max) + ".");
        }
        if (!checks.allowsFuture()) {
            query(
                    FUTURE_DATE,
                    heading,
                    form,
                    path,
                    kind == Kind.DATE
                            ? earliest + " > Today()"
                            : "If(Right(" + path + ", 4) = \"UNKZ\", MinDate(" + path + ") > Today(), " + earliest
                                    + " > Now())",
                    "is in the future.");
        }
        if (item.shownWhen() != null) {
            progressiveDisplay(form, group, item.shownWhen(), path, heading.span());
        }
    }

    private static String bound(String end, Kind kind, String path) {
        return end + (kind == Kind.DATE ? "Date(" + path : "DateTime(" + path + ", @Site.timezone__v") + ")";
    }

    private void progressiveDisplay(Form form, ItemGroup own, Item.ShownWhen shown, String path, Span span) {
        String written = shown.controller().text().strip();
        String name = written.contains(".") ? written : own.name() + "." + written;
        ItemGroup group = form.child(name.substring(0, name.indexOf('.'))) instanceof ItemGroup found ? found : null;
        Item controller = group == null ? null : group.item(name.substring(name.indexOf('.') + 1));
        if (group == null || controller == null) {
            diagnostics.unknown(
                    "unknown-item",
                    shown.controller().whole(),
                    form + " has no item " + written,
                    name,
                    form.groups().stream()
                            .flatMap(each -> each.names().stream().map(item -> each.name() + "." + item))
                            .toList());
            return;
        } else if (group.repeating() && !group.equals(own)) {
            diagnostics.error(
                    "bad-value",
                    shown.controller().whole(),
                    group + " repeats, so it cannot decide for an item outside it");
            return;
        }
        List<String> differences = new ArrayList<>();
        for (SourceText value : shown.values()) {
            try {
                Object parsed = controller.type().parse(value.text(), ZoneOffset.UTC);
                differences.add(
                        parsed == Blank.BLANK
                                ? "Not(IsBlank(@Form." + name + "))"
                                : parsed instanceof Boolean
                                        ? "@Form." + name + " != " + parsed
                                        : "Not(FindValue(" + Literals.of(parsed) + ", @Form." + name + "))");
            } catch (InvalidValueException e) {
                diagnostics.error("bad-value", value.whole(), e.getMessage());
            }
        }
        add(
                PROGRESSIVE_DISPLAY,
                span,
                form,
                differences.isEmpty() ? "true" : String.join(" && ", differences),
                ActionKind.HIDE,
                path,
                Map.of());
    }

    private void event(EventGroup group, Event event) {
        if (!Names.fitsPath(group.name()) || !Names.fitsPath(event.name())) {
            return;
        }
        String date = "$" + group.name() + "." + event.name() + ".event_date__v";
        Heading heading = new Heading(event.name(), "The date of " + event.label(), event.span());
        if (!event.allowsFuture()) {
            query(FUTURE_DATE, heading, null, date, date + " > Today()", "is in the future.");
        }
        rules.addAll(new EventWindows(group, event).rules());
    }

    private void query(String name, Heading about, @Nullable Form form, String target, String when, String complaint) {
        add(
                name,
                about.span(),
                form,
                when,
                ActionKind.QUERY,
                target,
                Map.of(Outcome.MESSAGE, new Action.Fixed(about.label() + " " + complaint)));
    }

    private void add(
            String name,
            Span span,
            @Nullable Form form,
            String when,
            ActionKind kind,
            String target,
            Map<String, Action.Detail> details) {
        rules.add(new Rule(
                name,
                span,
                form == null ? null : SourceText.standingFor(span, form.name()),
                SourceText.standingFor(span, when),
                new Action(kind, span, List.of(SourceText.standingFor(span, target)), details),
                name.equals(REQUIRED)
                        ? Set.of(Rule.Option.BUILT_IN, Rule.Option.SPARES_SWITCHED_OFF)
                        : Set.of(Rule.Option.BUILT_IN)));
    }
}
