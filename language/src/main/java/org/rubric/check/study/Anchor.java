package org.rubric.check.study;

import java.util.List;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;

/**
 * The part of the design that a rule runs on, once for each instance: a form, an event group, or the schedule.
 *
 * @param ways each place of it in the schedule that the rule covers, from the event group down
 * @param sequence the only instance of its event group that the rule covers, or {@link #EVERY_INSTANCE}
 */
public record Anchor(Definition part, List<List<Definition>> ways, int sequence) {
    public static final int EVERY_INSTANCE = 0;

    private static final int NO_INSTANCE = -1;

    public Anchor(Definition part, List<List<Definition>> ways) {
        this(part, ways, EVERY_INSTANCE);
    }

    /** The same part, for a rule whose scope leaves it no place. */
    Anchor nowhere() {
        return new Anchor(part, ways, NO_INSTANCE);
    }

    public boolean neverRuns() {
        return sequence == NO_INSTANCE;
    }

    public Level level() {
        return part.level();
    }

    /** The definitions that the current instance at a level can have. */
    List<Definition> partsAt(Level level) {
        return level == level()
                ? List.of(part)
                : ways.stream()
                        .map(way -> way.get(level.depth() - 1))
                        .distinct()
                        .toList();
    }
}
