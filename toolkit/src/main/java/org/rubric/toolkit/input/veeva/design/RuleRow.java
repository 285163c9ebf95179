package org.rubric.toolkit.input.veeva.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Template;
import org.rubric.toolkit.text.Display;

/** One row of the sheet Rules. Every row gives a rule; one that cannot run says why. */
final class RuleRow {
    static final String FORMULA = "Vault Rule Syntax";
    static final String TARGET = "Action Target";

    private static final String ACTION = "Action";
    private static final String REACH = "Dynamic Scope";
    private static final String MESSAGE = "Query Text";
    private static final Map<String, ActionKind> ACTIONS = Map.of(
            "open query", ActionKind.QUERY,
            "query", ActionKind.QUERY,
            "set item value", ActionKind.DERIVE,
            "set derived value", ActionKind.DERIVE,
            "add form", ActionKind.ADD_FORM,
            "add event", ActionKind.ADD_EVENT,
            "add event group", ActionKind.ADD_EVENT_GROUP,
            "send email", ActionKind.SEND_EMAIL,
            "set subject status", ActionKind.SET_STATUS);

    /** The vendor's other actions, whose Action Target has no known form. */
    private static final Pattern OTHER_ACTIONS =
            Pattern.compile("(?i)disable|assessment|review|deviation|randomi|assign|progressive");

    private static final Pattern DELETED = Pattern.compile("[./]null\\b");
    private static final Pattern MAIL_LINE = Pattern.compile("(?i)\\s*(Email Groups?|Subject):(.*)\\n?");

    private final String name;
    private final SheetRow row;
    private final RulePlaces places;
    private final Targets targets;
    private final Diagnostics diagnostics;

    RuleRow(String name, SheetRow row, Study design, Diagnostics diagnostics) {
        this.name = name;
        this.row = row;
        this.places = new RulePlaces(row, design.schedule());
        this.targets = new Targets(
                design.schedule(), design.forms(), row.name("Form Name"), places.eventGroup(), row.text(FORMULA));
        this.diagnostics = diagnostics;
    }

    static @Nullable ActionKind kind(SheetRow row) {
        return ACTIONS.get(row.text(ACTION).toLowerCase(Locale.ROOT));
    }

    Rule rule() {
        Set<Rule.Option> options = options();
        Action action = Action.none(row.span(ACTION));
        String invalid = whyNoAction();
        if (invalid == null) {
            try {
                action = action();
            } catch (InvalidValueException e) {
                invalid = requireNonNull(e.getMessage());
                if (!options.contains(Rule.Option.INACTIVE)) {
                    diagnostics.error("bad-action", row.span(kind(row) == null ? ACTION : TARGET), invalid);
                }
            }
        }
        // One that names a deleted item is left to the checker, which says where.
        if (invalid == null && !namesDeleted()) {
            invalid = row.isYes("Invalid")
                    ? "the workbook marks it as invalid"
                    : targets.isUnscheduled() ? "its form is in no event" : null;
        }
        if (invalid == null
                && action.kind() == ActionKind.QUERY
                && lacksTarget()
                && !namesDeleted()
                && !row.text(FORMULA).contains("event_date")
                && !options.contains(Rule.Option.INACTIVE)) {
            diagnostics.warning(
                    "no-target",
                    row.span(TARGET),
                    "this query names no item, so it is raised on the event's date",
                    "if its item was deleted, give it another Action Target");
        }
        return new Rule(
                name,
                row.span("Name"),
                row.has("Form Name") ? row.standingFor("Form Name", row.name("Form Name")) : null,
                places.eventGroup().isEmpty() ? null : row.standingFor("Event Group", places.eventGroup()),
                places.events(),
                action.kind() == ActionKind.DERIVE ? null : row.source(FORMULA),
                action,
                row.text("Blank Handling").toLowerCase(Locale.ROOT).contains("zero")
                        ? BlankMode.AS_ZERO
                        : BlankMode.AS_NULL,
                options,
                row.text("Description"),
                invalid);
    }

    /** Null if the row has an action to read, or one that is a mistake. */
    private @Nullable String whyNoAction() {
        ActionKind kind = kind(row);
        if (kind == null && OTHER_ACTIONS.matcher(row.text(ACTION)).find()) {
            return "Rubric does not read the action " + row.text(ACTION) + " from a workbook";
        }
        boolean needsItem = kind == ActionKind.DERIVE || (kind == ActionKind.QUERY && !targets.hasEvent());
        return needsItem && lacksTarget() && !namesDeleted() ? "its Action Target is empty" : null;
    }

    private boolean lacksTarget() {
        return Targets.steps(row.text(TARGET)).isEmpty();
    }

    private boolean namesDeleted() {
        return DELETED.matcher(row.text(FORMULA) + " " + row.text(TARGET)).find();
    }

    private Set<Rule.Option> options() {
        String blanks = row.text("Handling Intentional Blanks").toLowerCase(Locale.ROOT);
        ActionKind kind = kind(row);
        boolean adds = kind != null && kind.addsEventOrForm();
        boolean scoped = row.is("Scope", "Event Group");
        // An event cannot be added inside an event, so there the nearest reach is the event group.
        boolean withinEvent = kind == ActionKind.ADD_FORM && row.is(REACH, "Event");
        boolean withinGroup = adds && !withinEvent && (row.is(REACH, "Event Group") || row.is(REACH, "Event"));
        Map<Rule.Option, Boolean> chosen = new EnumMap<>(Map.of(
                Rule.Option.READS_ONE_EVENT_GROUP,
                scoped && adds,
                Rule.Option.ADDS_WITHIN_EVENT,
                withinEvent,
                Rule.Option.ADDS_WITHIN_EVENT_GROUP,
                withinGroup,
                Rule.Option.INACTIVE,
                row.is("Status", "Inactive") || row.is("Status", "Archived"),
                Rule.Option.POST_SAVE,
                row.isYes("Post-save Rule"),
                Rule.Option.WITHIN_EVENT_GROUP,
                scoped,
                Rule.Option.NOT_RECIPROCAL,
                row.is("Reciprocal", "No") || row.is("Reciprocal", "false"),
                Rule.Option.SORT_BY_SCHEDULE,
                row.is("Sort Events By", "Schedule"),
                Rule.Option.KEEP_INTENTIONAL_BLANKS,
                blanks.matches("no|false|include.*|do(n't| not) skip.*")));
        chosen.values().removeIf(holds -> !holds);
        return Set.copyOf(chosen.keySet());
    }

    private Action action() {
        ActionKind kind = kind(row);
        if (kind == null) {
            throw new InvalidValueException(InvalidValueException.quote(row.text(ACTION)) + " is not an action");
        }
        Map<String, Action.Detail> details = new LinkedHashMap<>();
        List<String> paths = new ArrayList<>();
        switch (kind) {
            case QUERY -> {
                paths.add(targets.value(row.text(TARGET)));
                details.put(Outcome.MESSAGE, message(MESSAGE, row.text(MESSAGE)));
            }
            case DERIVE -> {
                paths.add(targets.value(row.text(TARGET)));
                details.put(Outcome.VALUE, new Action.Computed(row.source(FORMULA)));
            }
            case SET_STATUS -> status(details);
            case SEND_EMAIL -> mail(details);
            default -> paths.addAll(added(kind));
        }
        return new Action(
                kind,
                row.span(ACTION),
                paths.stream().map(path -> row.standingFor(TARGET, path)).toList(),
                details);
    }

    /** The vendor's system adds the good targets and passes over a deleted one. With no good target, the checker reports the first. */
    private List<String> added(ActionKind kind) {
        List<String> written = row.list(TARGET).stream()
                .filter(target -> !Targets.steps(target).isEmpty())
                .toList();
        if (written.isEmpty()) {
            throw new InvalidValueException("this rule names nothing to add");
        }
        Map<Boolean, List<String>> byExistence =
                written.stream().collect(Collectors.partitioningBy(target -> targets.exists(kind, target)));
        List<String> good = requireNonNull(byExistence.get(true));
        List<String> gone = requireNonNull(byExistence.get(false));
        if (!good.isEmpty() && !gone.isEmpty() && !options().contains(Rule.Option.INACTIVE) && !row.isYes("Invalid")) {
            diagnostics.warning(
                    "deleted-target",
                    row.span(TARGET),
                    "the schedule has no " + Display.some(gone) + ", so this rule adds only its other targets",
                    "correct the Action Target");
        }
        return (good.isEmpty() ? gone.subList(0, 1) : good)
                .stream()
                        .flatMap(target -> targets.added(kind, target).stream())
                        .distinct()
                        .toList();
    }

    private void status(Map<String, Action.Detail> details) {
        String[] parts = row.text(TARGET).split("\\n|(?=\\{)", 2);
        String status = parts[0].strip().replace('-', ' ');
        details.put(Outcome.VALUE, new Action.Fixed(SubjectStatus.parse(status).label()));
        if (parts.length > 1
                && (row.has("Form Name") || !Targets.steps(parts[1]).isEmpty())) {
            String path = targets.value(parts[1]);
            // The day that was entered, and not the day that it was then in UTC.
            String date =
                    targets.isDatetime(path) ? "SiteDateValue(MinDateTime(" + path + ", @Site.timezone__v))" : path;
            details.put(Action.DATE, new Action.Computed(row.standingFor(TARGET, date)));
        }
    }

    private void mail(Map<String, Action.Detail> details) {
        String text = row.text(TARGET);
        String groups = "";
        String title = "";
        int body = 0;
        for (Matcher line = MAIL_LINE.matcher(text);
                line.region(body, text.length()).lookingAt();
                body = line.end()) {
            if (line.group(1).equalsIgnoreCase("Subject")) {
                title = line.group(2).strip();
            } else {
                groups = line.group(2);
            }
        }
        details.put(
                "to",
                new Action.Fixed(Pattern.compile(",")
                        .splitAsStream(groups)
                        .map(String::strip)
                        .filter(group -> !group.isEmpty())
                        .toList()));
        details.put("title", message(TARGET, title));
        details.put(
                Outcome.MESSAGE, message(TARGET, text.substring(body).strip().replaceFirst("(?i)^Message:\\s*", "")));
    }

    /** {@link MessageTokens} fills in its tokens later. */
    private Action.Message message(String heading, String text) {
        return new Action.Message(row.standingFor(heading, Template.escape(text)));
    }
}
