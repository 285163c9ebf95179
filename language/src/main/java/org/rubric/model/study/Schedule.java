package org.rubric.model.study;

import java.util.List;
import java.util.stream.Stream;

/** The event groups of a study, in their order. Its instance is a casebook. */
public final class Schedule extends Definition {
    private final List<EventGroup> groups;

    public Schedule(Heading heading, List<EventGroup> groups) {
        super(Level.CASEBOOK, heading, false, groups, List.of());
        this.groups = List.copyOf(groups);
    }

    public List<EventGroup> groups() {
        return groups;
    }

    /** Every way down to a part of this level and name: each is an event group, then an event, then a form, as far as the level. */
    public List<List<Definition>> waysTo(Level level, String name) {
        Stream<List<Definition>> ways = children().stream().map(List::of);
        for (int depth = 1; depth < level.depth(); depth++) {
            ways = ways.flatMap(way -> way.get(way.size() - 1).children().stream()
                    .map(child -> Stream.concat(way.stream(), Stream.of(child)).toList()));
        }
        return ways.filter(way -> way.get(way.size() - 1).name().equals(name)).toList();
    }
}
