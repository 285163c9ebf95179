package org.rubric.model.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The event groups of a study, in their order. Its instance is a casebook. */
public final class Schedule extends Definition {
    private final List<EventGroup> groups;
    private final Map<String, List<List<Definition>>> waysByName = new HashMap<>();

    public Schedule(Heading heading, List<EventGroup> groups) {
        super(Level.CASEBOOK, heading, false, groups, List.of());
        this.groups = List.copyOf(groups);
        groups.forEach(group -> addWays(List.of(group)));
    }

    private void addWays(List<Definition> way) {
        Definition end = way.get(way.size() - 1);
        waysByName.computeIfAbsent(end.name(), name -> new ArrayList<>()).add(way);
        if (end.level().isAbove(Level.FORM)) {
            end.children()
                    .forEach(child -> addWays(
                            Stream.concat(way.stream(), Stream.of(child)).toList()));
        }
    }

    public List<EventGroup> groups() {
        return groups;
    }

    /**
     * Every path to a part of this level and name. Each is an event group, then an event, then a form, as far as the
     * level.
     */
    public List<List<Definition>> waysTo(Level level, String name) {
        return waysByName.getOrDefault(name, List.of()).stream()
                .filter(way -> way.size() == level.depth())
                .toList();
    }
}
