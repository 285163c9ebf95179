package org.rubric.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.SourceText;

/** Reads one rule of a study: its properties, and the one key that is its action. */
final class RuleReader {
    private static final Map<String, ActionKind> ACTIONS = actionsByKey();

    private static final Map<String, Status> STATUSES = Map.of(
            "active",
            Status.ACTIVE,
            "inactive",
            Status.INACTIVE,
            "archived",
            Status.INACTIVE,
            "invalid",
            Status.INVALID);

    private final Section rule;
    private final List<SourceText> targets = new ArrayList<>();
    private final Map<String, Action.Detail> details = new LinkedHashMap<>();

    private enum Status {
        ACTIVE,
        INACTIVE,
        INVALID
    }

    private RuleReader(Section rule) {
        this.rule = rule;
    }

    private static Map<String, ActionKind> actionsByKey() {
        Map<String, ActionKind> actions = new LinkedHashMap<>();
        for (ActionKind kind : ActionKind.values()) {
            switch (kind) {
                case HIDE -> {}
                case ADD_EVENT_GROUP, ADD_EVENT, ADD_FORM -> actions.put(kind.word() + "s", kind);
                default -> actions.put(kind.word(), kind);
            }
        }
        return actions;
    }

    /** The rule, or null if it has no action to check. */
    static @Nullable Rule read(Section section) {
        return new RuleReader(section).rule();
    }

    private @Nullable Rule rule() {
        List<String> keys = ACTIONS.keySet().stream().filter(rule::has).toList();
        List<Action> actions = keys.stream()
                .map(key -> action(requireNonNull(ACTIONS.get(key)), rule.require(key)))
                .toList();
        Status status = requireNonNullElse(rule.get("status").choice(STATUSES), Status.ACTIVE);
        SourceText when = (keys.isEmpty() || status != Status.ACTIVE || keys.contains(ActionKind.DERIVE.word())
                        ? rule.get("when")
                        : rule.require("when"))
                .source();
        BlankMode blanks = requireNonNullElse(rule.get("blanks").value(BlankMode::parse), BlankMode.AS_NULL);
        SourceText form = rule.get("form").source();
        SourceText eventGroup = rule.get("event_group").source();
        List<SourceText> events = rule.get("events").sources();
        Set<Rule.Option> options =
                options(status, reach(actions.size() == 1 ? actions.get(0).kind() : null));
        String description = rule.get("description").text("");
        String reason = rule.get("reason").text("its status is invalid");
        rule.ignoreWarnings();
        rule.finish();
        boolean mayLackAction = keys.isEmpty() && status != Status.ACTIVE;
        if (keys.isEmpty() && !mayLackAction && !rule.diagnostics().hasErrors()) {
            rule.diagnostics()
                    .error(
                            "missing-key",
                            rule.span(),
                            "this rule has no action",
                            "add query:, derive: or another action");
        } else if (keys.size() > 1) {
            rule.diagnostics()
                    .error(
                            "two-actions",
                            rule.get(keys.get(1)).span(),
                            "this rule has more than one action: " + String.join(" and ", keys),
                            "write a rule for each");
        }
        return keys.size() == 1 || mayLackAction
                ? new Rule(
                        rule.name(),
                        rule.span(),
                        form,
                        eventGroup,
                        events,
                        when,
                        mayLackAction ? Action.none(rule.span()) : actions.get(0),
                        blanks,
                        options,
                        description,
                        status == Status.INVALID ? reason : null)
                : null;
    }

    /** Takes null where the rule does not have exactly one action. */
    private Level reach(@Nullable ActionKind kind) {
        Section key = rule.get("add_within");
        Level reach = requireNonNullElse(
                key.choice(Map.of("event_group", Level.EVENT_GROUP, "event", Level.EVENT)), Level.CASEBOOK);
        if (kind != null
                && reach != Level.CASEBOOK
                && kind != ActionKind.ADD_FORM
                && (kind != ActionKind.ADD_EVENT || reach == Level.EVENT)) {
            rule.diagnostics()
                    .error(
                            "misplaced-key",
                            key.span(),
                            reach == Level.EVENT
                                    ? "add_within: event is only for add_forms"
                                    : "add_within: is only for add_events and add_forms",
                            kind == ActionKind.ADD_EVENT ? "write add_within: event_group" : "remove it");
        }
        return reach;
    }

    private Set<Rule.Option> options(Status status, Level reach) {
        Map<Rule.Option, Boolean> chosen = Map.of(
                Rule.Option.ADDS_WITHIN_EVENT_GROUP,
                reach == Level.EVENT_GROUP,
                Rule.Option.ADDS_WITHIN_EVENT,
                reach == Level.EVENT,
                Rule.Option.READS_ONE_EVENT_GROUP,
                rule.get("reads_one_event_group").flag(false),
                Rule.Option.INACTIVE,
                status == Status.INACTIVE,
                Rule.Option.POST_SAVE,
                rule.get("post_save").flag(false),
                Rule.Option.WITHIN_EVENT_GROUP,
                rule.get("within_event_group").flag(false),
                Rule.Option.ON_EVENT_GROUP_CREATION,
                rule.get("on_event_group_creation").flag(false),
                Rule.Option.NOT_RECIPROCAL,
                !rule.get("reciprocal").flag(true),
                Rule.Option.SORT_BY_SCHEDULE,
                requireNonNullElse(
                        rule.get("sort_events_by").choice(Map.of("event_date", false, "schedule", true)), false),
                Rule.Option.KEEP_INTENTIONAL_BLANKS,
                !rule.get("skip_intentional_blanks").flag(true));
        return chosen.keySet().stream()
                .filter(option -> chosen.getOrDefault(option, false))
                .collect(Collectors.toUnmodifiableSet());
    }

    private Action action(ActionKind kind, Section action) {
        switch (kind) {
            case DERIVE -> {
                target(action);
                detail(Outcome.VALUE, rule.require("value"), Action.Computed::new);
            }
            case DISABLE, HIDE, ADD_EVENT_GROUP, ADD_EVENT, ADD_FORM -> {
                targets.addAll(action.sources());
                if (targets.isEmpty() && action.isPresent()) {
                    rule.diagnostics().error("bad-value", action.span(), action.name() + " needs at least one path");
                }
            }
            case ADD_ASSESSMENT, ASSIGN_ARM, ASSIGN_COHORT, ASSIGN_SUBSTUDY ->
                detail(Outcome.VALUE, action, RuleReader::fixed);
            case READY_TO_RANDOMIZE -> action.choice(Map.of("true", true, "yes", true));
            default -> {
                fields(kind, action);
                action.finish();
            }
        }
        return new Action(kind, action.span(), List.copyOf(targets), details);
    }

    private void fields(ActionKind kind, Section action) {
        switch (kind) {
            case QUERY -> {
                action.requireKeys("{target: \"@Form.GROUP.ITEM\", message: Please check.}");
                target(action.require("target"));
                detail(Outcome.MESSAGE, action.require("message"), Action.Message::new);
            }
            case SET_STATUS -> {
                action.requireKeys("{status: Enrolled, date: \"@Event.event_date__v\"}");
                SubjectStatus status = action.require("status").value(SubjectStatus::parse);
                details.put(
                        Outcome.VALUE,
                        new Action.Fixed(
                                status == null
                                        ? Blank.BLANK
                                        : action.get("status").text("")));
                detail(Action.DATE, action.get("date"), Action.Computed::new);
            }
            case SEND_EMAIL -> {
                action.requireKeys("{to: [Monitors], title: A serious event, message: Please review.}");
                details.put(
                        "to",
                        new Action.Fixed(action.require("to").sources().stream()
                                .map(SourceText::text)
                                .toList()));
                detail("title", action.require("title"), Action.Message::new);
                detail(Outcome.MESSAGE, action.require("message"), Action.Message::new);
            }
            case OVERRIDE_REVIEW -> {
                action.requireKeys("{task: SDV, plan: Full}");
                detail("task", action.require("task"), RuleReader::fixed);
                detail(Outcome.VALUE, action.require("plan"), RuleReader::fixed);
            }
            case PROTOCOL_DEVIATION -> {
                action.requireKeys("{summary: Visit missed, severity: Minor}");
                target(action.get("target"));
                detail("summary", action.require("summary"), Action.Message::new);
                Stream.of("category", "subcategory", "severity")
                        .forEach(key -> detail(key, action.get(key), RuleReader::fixed));
                detail(Action.DATE, action.get("date"), Action.Computed::new);
                detail("description", action.get("description"), Action.Message::new);
            }
            default -> throw new IllegalArgumentException(kind + " has no fields");
        }
    }

    private void target(Section section) {
        SourceText path = section.source();
        if (path != null) {
            targets.add(path);
        }
    }

    private void detail(String name, Section section, Function<SourceText, Action.Detail> kind) {
        SourceText source = section.source();
        if (source != null) {
            details.put(
                    name,
                    kind.apply(source.slice(0, source.text().stripTrailing().length())));
        }
    }

    private static Action.Detail fixed(SourceText source) {
        return new Action.Fixed(source.text());
    }
}
