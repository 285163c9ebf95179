package org.rubric.toolkit.input.veeva.design;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.study.Event;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Span;

/** Reads event windows, from an event's row of the schedule and from the sheet Repeating Event Groups. */
final class WindowColumns {
    static final String SETTING = "Open Query on Out of Range Event Dates";

    private static final String IN_SCHEDULE = "Event Window: ";
    private static final String OPEN_QUERY = IN_SCHEDULE + "Open Query";
    private static final String TYPE = "Offset Type";
    private static final String OFFSET_GROUP = "Offset Event Group";
    private static final String OFFSET_EVENT = "Offset Event";
    private static final String DAYS = "Offset Days";
    private static final String SEQUENCE = "Sequence";

    private final Branch top;
    private final List<SheetRow> repeats;
    private final @Nullable Boolean setting;
    private final Diagnostics diagnostics;

    /** {@code setting} is the study's choice for the events that inherit it, or null if the workbook has none. */
    WindowColumns(Branch top, List<SheetRow> repeats, @Nullable Boolean setting, Diagnostics diagnostics) {
        this.top = top;
        this.repeats = repeats;
        this.setting = setting;
        this.diagnostics = diagnostics;
    }

    Event.@Nullable Window window(Branch group, Branch event) {
        SheetRow row = event.row();
        return event.hasOwnRow() && row.has(OPEN_QUERY) ? window(row, IN_SCHEDULE, group, event) : null;
    }

    /** The sheet names no event, so the window of a repeat is that of its first event. */
    Map<Integer, Event.Window> repeatWindows(Branch group, Branch event) {
        Map<Integer, Event.Window> windows = new HashMap<>();
        if (!group.isYes(ScheduleSheet.REPEATS) || !group.children().get(0).equals(event)) {
            return windows;
        }
        for (SheetRow row : repeats) {
            Event.Window window =
                    row.text(ScheduleSheet.GROUP).equals(group.row().text(ScheduleSheet.GROUP))
                            ? window(row, "", group, event)
                            : null;
            String sequence = row.text(SEQUENCE).replaceFirst("\\.0+$", "");
            if (window != null && sequence.matches("[1-9][0-9]{0,5}")) {
                windows.put(Integer.valueOf(sequence), window);
            } else if (window != null) {
                warn(row.span(SEQUENCE), event, InvalidValueException.quote(sequence) + " is not a sequence number");
            }
        }
        return windows;
    }

    private Event.@Nullable Window window(SheetRow row, String prefix, Branch group, Branch event) {
        SheetRow own = event.row();
        boolean inherits = !event.hasOwnRow() || !own.has(OPEN_QUERY) || own.is(OPEN_QUERY, "Inherit");
        if (inherits ? Boolean.FALSE.equals(setting) : !own.isYes(OPEN_QUERY)) {
            return null;
        }
        try {
            int days = requireNonNullElse(row.whole(prefix + DAYS), 0);
            int early = Math.abs(requireNonNullElse(row.whole(prefix + "Day Range Early"), 0));
            int late = Math.abs(requireNonNullElse(row.whole(prefix + "Day Range Late"), 0));
            if (days == 0 && early == 0 && late == 0) {
                return null;
            } else if (inherits && setting == null) {
                throw new InvalidValueException("Study Settings does not give " + SETTING);
            }
            String from = row.is(prefix + TYPE, "Previous Event")
                    ? Event.Window.PREVIOUS_EVENT
                    : offsetEvent(row, prefix, group, event, days);
            return new Event.Window(
                    row.standingFor(prefix + (row.has(prefix + OFFSET_EVENT) ? OFFSET_EVENT : TYPE), from),
                    days,
                    early,
                    late);
        } catch (InvalidValueException e) {
            warn(
                    row.span(prefix + (row.has(prefix + OFFSET_EVENT) ? OFFSET_EVENT : DAYS)),
                    event,
                    requireNonNull(e.getMessage()));
            return null;
        }
    }

    private void warn(Span place, Branch event, String cause) {
        diagnostics.warning(
                StudyChecker.NOT_RUN,
                place,
                "the window of event " + event.row().text(ScheduleSheet.EVENT) + " is not checked: " + cause,
                null);
    }

    private String offsetEvent(SheetRow row, String prefix, Branch own, Branch event, int days) {
        String written = row.text(prefix + OFFSET_EVENT);
        List<Branch> groups = row.has(prefix + OFFSET_GROUP)
                ? called(top.children(), row.text(prefix + OFFSET_GROUP), ScheduleSheet.GROUP, "Event Group")
                : top.children();
        List<Branch> nearby =
                groups.contains(own) ? called(own.children(), written, ScheduleSheet.EVENT, "Event") : List.of();
        List<Branch> events = nearby.isEmpty()
                ? called(
                        groups.stream()
                                .flatMap(group -> group.children().stream())
                                .toList(),
                        written,
                        ScheduleSheet.EVENT,
                        "Event")
                : nearby;
        if (events.size() != 1) {
            throw new InvalidValueException(
                    written.isEmpty()
                            ? "it names no event to count from"
                            : InvalidValueException.quote(written) + " is not one event of the schedule");
        }
        // Counting forward from the same or a later event of a repeating group can only mean the repeat before.
        boolean repeatBefore = days > 0
                && own.isYes(ScheduleSheet.REPEATS)
                && own.children().indexOf(events.get(0)) >= own.children().indexOf(event);
        SheetRow from = events.get(0).row();
        return "$" + from.name(ScheduleSheet.GROUP) + (repeatBefore ? "[-1]." : ".") + from.name(ScheduleSheet.EVENT);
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
