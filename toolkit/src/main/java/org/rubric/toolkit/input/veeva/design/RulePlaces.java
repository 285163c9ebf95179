package org.rubric.toolkit.input.veeva.design;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;
import org.rubric.model.study.Schedule;
import org.rubric.syntax.SourceText;

/** Where a rule runs, from its cells Event Group, Event and Rule Bindings. They hold labels, which parts may share. */
final class RulePlaces {
    private static final String GROUP = "Event Group";
    private static final String EVENT = "Event";
    private static final String BINDINGS = "Rule Bindings";

    /** A cell holds 32,767 characters, so a list this long may have been cut. */
    private static final int LONGEST_WHOLE_LIST = 32_000;

    private static final Pattern READS_EVENT = Pattern.compile("(?i)@(Previous)?Event\\b");

    private static final Pattern READS_OWN_PLACE = Pattern.compile("(?i)@(Form|Event|Item|PreviousEvent)");

    /** The form after {@code @Event}, or the event after {@code @EventGroup}. */
    private static final Pattern NEARBY_PART = Pattern.compile("(?i)@Event(Group)?(?:\\[[^\\]]*])?\\.(\\w+)");

    private static final Pattern SPACES = Pattern.compile("(?U)\\s+");

    private final SheetRow row;
    private final Schedule schedule;
    private final String form;
    private final List<Definition> groups;

    RulePlaces(SheetRow row, Schedule schedule) {
        this.row = row;
        this.schedule = schedule;
        this.form = row.name("Form Name");
        this.groups = row.has(GROUP) ? groupsMeant() : List.of();
    }

    private List<Definition> groupsMeant() {
        String paths = row.text(RuleRow.FORMULA) + " " + row.text(RuleRow.TARGET);
        List<Definition> found = DesignParts.children(schedule, row.text(GROUP));
        found = preferring(found, group -> group.label().equals(row.text(GROUP)));
        found = preferring(found, group -> group.children().stream().anyMatch(event -> event.child(form) != null));
        return preferring(
                found,
                group -> Pattern.compile("[$\\{]" + Pattern.quote(group.name()) + "[./\\[]")
                        .matcher(paths)
                        .find());
    }

    /** Those that pass the test, or all if none does. */
    private static <T> List<T> preferring(List<T> candidates, Predicate<T> test) {
        List<T> passing = candidates.stream().filter(test).toList();
        return passing.isEmpty() ? candidates : passing;
    }

    /** The group's name, or the cell as it is if the group is gone. Empty if the rule has no group, or several may be meant. */
    String eventGroup() {
        return groups.isEmpty()
                ? row.text(GROUP)
                : groups.size() == 1 ? groups.get(0).name() : "";
    }

    /** The only events in which the rule runs, or none if its form and event group say it all. */
    List<SourceText> events() {
        if (form.isEmpty()
                && groups.size() < 2
                && !READS_EVENT.matcher(row.text(RuleRow.FORMULA)).find()) {
            return List.of();
        }
        List<List<Definition>> all = form.isEmpty()
                ? schedule.children().stream()
                        .flatMap(group -> group.children().stream().map(event -> List.of(group, event)))
                        .toList()
                : schedule.waysTo(Level.FORM, form);
        List<List<Definition>> inGroup = all.stream()
                .filter(way -> groups.isEmpty() || groups.contains(way.get(0)))
                .toList();
        List<List<Definition>> ways = bound(
                preferring(
                        inGroup,
                        way -> row.is(EVENT, way.get(1).label())
                                || row.is(EVENT, way.get(1).name())),
                all);
        return ways.size() == inGroup.size() && groups.size() < 2
                ? List.of()
                : ways.stream()
                        .map(way -> row.standingFor(
                                BINDINGS,
                                "$" + way.get(0).name() + "." + way.get(1).name()))
                        .toList();
    }

    /**
     * The ways that Rule Bindings leaves to the rule. A rule that is wrongly left out of a place would be a missed query, so
     * the list limits nothing unless every entry for the rule's form is understood.
     */
    private List<List<Definition>> bound(List<List<Definition>> ways, List<List<Definition>> all) {
        String cell = row.text(BINDINGS);
        if (ways.isEmpty() || cell.isEmpty() || cell.length() > LONGEST_WHOLE_LIST) {
            return ways;
        }
        List<String> entries = Pattern.compile(",?\\s*\\n|,\\s*$")
                .splitAsStream(cell)
                .map(RulePlaces::plain)
                .toList();
        String ending = form.isEmpty() ? "" : ">" + plain(ways.get(0).get(2).label());
        boolean understood = entries.stream()
                .filter(entry -> entry.endsWith(ending))
                .allMatch(entry -> all.stream().anyMatch(way -> lists(entry, way)));
        if (!understood) {
            return ways;
        }
        // An event that the formula names in full is listed as a trigger, wherever else the rule runs.
        boolean choosesEvents =
                form.isEmpty() && ways.stream().anyMatch(way -> entries.contains(labels(way)) && !namesInFull(way));
        return preferring(
                ways, way -> entries.stream().anyMatch(entry -> lists(entry, way)) || (!choosesEvents && canRead(way)));
    }

    private boolean namesInFull(List<Definition> way) {
        return Pattern.compile("\\$" + Pattern.quote(way.get(0).name()) + "(\\[[^\\]]*])?\\."
                        + Pattern.quote(way.get(1).name()) + "\\b")
                .matcher(row.text(RuleRow.FORMULA))
                .find();
    }

    /**
     * Whether the formula reads from the place where it runs, and this place has the forms and events that it names there. The
     * vendor says that such a rule runs on each occurrence of its form.
     */
    private boolean canRead(List<Definition> way) {
        String formula = row.text(RuleRow.FORMULA);
        return READS_OWN_PLACE.matcher(formula).find()
                && NEARBY_PART
                        .matcher(formula)
                        .results()
                        .filter(path -> !path.group(2).endsWith("__v"))
                        .allMatch(path -> way.get(path.group(1) == null ? 1 : 0).child(path.group(2)) != null);
    }

    private static boolean lists(String entry, List<Definition> way) {
        return entry.equals(labels(way)) || entry.startsWith(labels(way) + ">");
    }

    private static String labels(List<Definition> way) {
        return way.stream().map(part -> plain(part.label())).collect(Collectors.joining(">"));
    }

    private static String plain(String labels) {
        return SPACES.matcher(labels).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
