package org.rubric.check.study;

import java.util.List;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;

/**
 * What a rule runs once for each instance of: a form, an event group, or the schedule.
 *
 * @param ways each place of it in the schedule that the rule covers, from the event group down
 */
public record Anchor(Definition part, List<List<Definition>> ways) {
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
