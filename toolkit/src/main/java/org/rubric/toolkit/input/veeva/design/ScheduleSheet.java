package org.rubric.toolkit.input.veeva.design;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.Schedule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;

/** The sheet Schedule - Tree: a row for each event group, event and form. */
final class ScheduleSheet {
    private static final String GROUP = "Event Group Name";
    private static final String EVENT = "Event Name";
    private static final String FORM = "Form Name";
    private static final String REPEATS = "Repeats";
    private static final String OFFSET_GROUP = "Event Window: Offset Event Group";
    private static final String OFFSET_EVENT = "Event Window: Offset Event";

    private final Branch top;
    private final Map<String, List<SheetRow>> formRows = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    ScheduleSheet(List<SheetRow> rows, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.top = Branch.of(rows, List.of(GROUP, EVENT, FORM), diagnostics);
        rows.stream()
                .filter(row -> row.has(FORM))
                .forEach(row -> formRows.computeIfAbsent(row.name(FORM), name -> new ArrayList<>())
                        .add(row));
    }

    /** The first row of each form. */
    List<SheetRow> forms() {
        return formRows.values().stream().map(rows -> rows.get(0)).toList();
    }

    /** A form is one definition wherever it stands, so it repeats if it does anywhere. */
    boolean repeats(String form) {
        return formRows.getOrDefault(form, List.of()).stream().anyMatch(row -> row.isYes(REPEATS));
    }

    boolean isDynamic(String form) {
        return formRows.getOrDefault(form, List.of()).stream().anyMatch(ScheduleSheet::isDynamic);
    }

    private static boolean isDynamic(SheetRow row) {
        return row.has("Dynamic Rule") && !row.is("Dynamic Rule", "No");
    }

    Schedule schedule(Heading heading, Map<String, Form> forms) {
        return new Schedule(
                heading,
                top.children().stream().map(group -> group(group, forms)).toList());
    }

    private EventGroup group(Branch group, Map<String, Form> forms) {
        boolean repeats = group.isYes(REPEATS);
        List<Event> events = new ArrayList<>();
        for (Branch event : group.children()) {
            SheetRow row = event.row();
            if (event.isYes(REPEATS) && !repeats) {
                diagnostics.warning(
                        "bad-value",
                        row.span(REPEATS),
                        "an event repeats only with its event group, so this one does not",
                        null);
            }
            events.add(new Event(
                    row.heading(EVENT, "Event"),
                    event.children().stream()
                            .map(form -> requireNonNull(forms.get(form.row().name(FORM))))
                            .toList(),
                    event.hasOwnRow() && isDynamic(row),
                    !event.isYes("Event: No Future Date"),
                    event.isYes("Event Window: Open Query") ? window(row, group) : null));
        }
        return new EventGroup(group.row().heading(GROUP, "Event Group"), repeats, events);
    }

    private Event.@Nullable Window window(SheetRow row, Branch own) {
        try {
            return new Event.Window(
                    row.standingFor(OFFSET_EVENT, offsetEvent(row, own)),
                    requireNonNullElse(row.whole("Event Window: Offset Days"), 0),
                    Math.abs(requireNonNullElse(row.whole("Event Window: Day Range Early"), 0)),
                    Math.abs(requireNonNullElse(row.whole("Event Window: Day Range Late"), 0)));
        } catch (InvalidValueException e) {
            diagnostics.warning(
                    StudyChecker.NOT_RUN,
                    row.span(OFFSET_EVENT),
                    "the window of event " + row.text(EVENT) + " is not checked: " + e.getMessage(),
                    null);
            return null;
        }
    }

    private String offsetEvent(SheetRow row, Branch own) {
        List<Branch> groups = row.has(OFFSET_GROUP)
                ? called(top.children(), row.text(OFFSET_GROUP), GROUP, "Event Group")
                : called(own.children(), row.text(OFFSET_EVENT), EVENT, "Event").isEmpty()
                        ? top.children()
                        : List.of(own);
        List<Branch> events = called(
                groups.stream().flatMap(group -> group.children().stream()).toList(),
                row.text(OFFSET_EVENT),
                EVENT,
                "Event");
        if (events.size() != 1) {
            throw new InvalidValueException(
                    row.has(OFFSET_EVENT)
                            ? InvalidValueException.quote(row.text(OFFSET_EVENT)) + " is not one event of the schedule"
                            : "it names no event to count from");
        }
        SheetRow event = events.get(0).row();
        return "$" + event.name(GROUP) + "." + event.name(EVENT);
    }

    private static List<Branch> called(List<Branch> branches, String written, String name, String label) {
        List<Branch> named = branches.stream()
                .filter(branch -> branch.row().text(name).equals(written))
                .toList();
        return named.isEmpty() && !written.isEmpty()
                ? branches.stream()
                        .filter(branch -> branch.row().is(label, written))
                        .toList()
                : named;
    }
}
