package org.rubric.toolkit.input.mapped;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Level;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Table;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.MisplacedRowException;

/** Finds which of the events that have a form is meant by a name or label, in any letter case. */
final class EventFinder {
    private final Schedule schedule;
    private final Form form;
    private final ToIntFunction<Table.Key> columns;
    private final List<Way> ways;
    private final Map<String, Map<String, Way>> foundByGroup = new ConcurrentHashMap<>();

    /** One place of the form in the schedule, with the slots that lead to it. */
    record Way(Definition group, Definition event, int groupSlot, int eventSlot, int formSlot) {}

    /** {@code columns} gives the column of a key, for a row that is refused. */
    EventFinder(Schedule schedule, Form form, ToIntFunction<Table.Key> columns) {
        this.columns = columns;
        this.schedule = schedule;
        this.form = form;
        this.ways = schedule.waysTo(Level.FORM, form.name()).stream()
                .map(way -> way(way.get(0), way.get(1)))
                .toList();
    }

    private Way way(Definition group, Definition event) {
        return new Way(
                group, event, schedule.slotOf(group.name()), group.slotOf(event.name()), event.slotOf(form.name()));
    }

    /** All events have the same fields, so any can stand for them. */
    Definition anyEvent() {
        return ways.get(0).event();
    }

    /** Takes the cells for the event group and the event. One that is empty rules nothing out. Many threads may call it at once. */
    Way find(String group, String event) {
        Way way = foundByGroup.getOrDefault(group, Map.of()).get(event);
        if (way == null) {
            way = search(group, event);
            foundByGroup
                    .computeIfAbsent(group, key -> new ConcurrentHashMap<>())
                    .put(event, way);
        }
        return way;
    }

    private Way search(String group, String event) {
        List<Way> inGroup = narrow(ways, Way::group, group, Table.Key.EVENT_GROUP);
        List<Way> matches = narrow(inGroup, Way::event, event, Table.Key.EVENT);
        if (matches.size() == 1) {
            return matches.get(0);
        } else if (event.isEmpty()) {
            throw new MisplacedRowException(
                    columns.applyAsInt(Table.Key.EVENT),
                    "the row names no event, and " + form + " is in more than one");
        }
        String paths = matches.stream()
                .map(way -> "$" + way.group().name() + "." + way.event().name())
                .collect(Collectors.joining(" or "));
        throw new MisplacedRowException(
                columns.applyAsInt(Table.Key.EVENT),
                InvalidValueException.quote(event) + " could be " + paths
                        + "; give the event's name, and its group in an event_group column");
    }

    private List<Way> narrow(List<Way> candidates, Function<Way, Definition> part, String cell, Table.Key key) {
        if (cell.isEmpty()) {
            return candidates;
        }
        List<Predicate<Definition>> fits = List.of(
                definition -> definition.name().equals(cell),
                definition -> definition.name().equalsIgnoreCase(cell)
                        || definition.label().strip().equalsIgnoreCase(cell));
        for (Predicate<Definition> fit : fits) {
            List<Way> matches =
                    candidates.stream().filter(way -> fit.test(part.apply(way))).toList();
            if (!matches.isEmpty()) {
                return matches;
            }
        }
        List<String> labels =
                candidates.stream().map(part).map(Definition::label).distinct().toList();
        String level = part.apply(candidates.get(0)).level().word();
        throw new MisplacedRowException(
                columns.applyAsInt(key),
                Suggestions.withHint(
                        InvalidValueException.quote(cell) + " is not an " + level + " that has " + form, cell, labels));
    }
}
