package org.rubric.toolkit.input.veeva.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.Schedule;
import org.rubric.syntax.Diagnostics;

/** The sheet Schedule - Tree: a row for each event group, event and form. */
final class ScheduleSheet {
    static final String GROUP = "Event Group Name";
    static final String EVENT = "Event Name";
    private static final String FORM = "Form Name";
    static final String REPEATS = "Repeats";

    private final Branch top;
    private final WindowColumns windows;
    private final Map<String, List<SheetRow>> formRows = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    /** Takes the rows of Repeating Event Groups too, and whether the study queries dates outside their windows. */
    ScheduleSheet(
            List<SheetRow> rows, List<SheetRow> repeats, @Nullable Boolean queriesWindows, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.top = Branch.of(rows, List.of(GROUP, EVENT, FORM), diagnostics);
        this.windows = new WindowColumns(top, repeats, queriesWindows, diagnostics);
        rows.stream()
                .filter(row -> row.has(FORM))
                .forEach(row -> formRows.computeIfAbsent(row.name(FORM), name -> new ArrayList<>())
                        .add(row));
    }

    /** The first row of each form. */
    List<SheetRow> forms() {
        return formRows.values().stream().map(rows -> rows.get(0)).toList();
    }

    /** The External ID that the schedule gives a form, or else empty. */
    String externalId(String form) {
        return formRows.getOrDefault(form, List.of()).stream()
                .findFirst()
                .map(row -> row.text("External ID"))
                .orElse("");
    }

    /** A form is one definition wherever it stands, so it repeats if it does anywhere. */
    boolean repeats(String form) {
        return formRows.getOrDefault(form, List.of()).stream().anyMatch(row -> row.isYes(REPEATS));
    }

    boolean isDynamicEverywhere(String form) {
        List<SheetRow> rows = formRows.getOrDefault(form, List.of());
        return !rows.isEmpty() && rows.stream().allMatch(ScheduleSheet::isDynamic);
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
            Function<Branch, Form> definition =
                    form -> requireNonNull(forms.get(form.row().name(FORM)));
            events.add(new Event(
                    row.heading(EVENT, "Event", event.hasOwnRow()),
                    event.children().stream().map(definition).toList(),
                    event.hasOwnRow() && isDynamic(row),
                    event.children().stream()
                            .filter(form -> isDynamic(form.row()))
                            .map(definition)
                            .collect(Collectors.toSet()),
                    !event.isYes("Event: No Future Date"),
                    windows.window(group, event),
                    windows.repeatWindows(group, event)));
        }
        return new EventGroup(group.row().heading(GROUP, "Event Group", group.hasOwnRow()), repeats, events);
    }
}
