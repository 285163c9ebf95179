package org.rubric.check.study;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;

/**
 * The places that a route can lead to, as far as the design tells. A level that is missing from a map can be anything.
 *
 * @param parts the definitions that each level can have
 * @param sequences the levels that have a fixed sequence number
 */
record Footprint(Map<Level, List<Definition>> parts, Map<Level, Integer> sequences) {
    static Footprint of(Anchor anchor, Route route) {
        Footprint footprint = new Footprint(new EnumMap<>(Level.class), new EnumMap<>(Level.class));
        for (Level level = route.start(); level != Level.CASEBOOK; level = level.above()) {
            footprint.parts.put(level, anchor.partsAt(level));
        }
        for (Route.Step step : route.steps()) {
            if (step.move() instanceof Move.Linked || step.move() instanceof Move.PreviousEvent) {
                footprint.parts.clear();
                footprint.sequences.clear();
            }
            footprint.parts.put(step.level(), step.parts());
            footprint.sequences.compute(
                    step.level(),
                    (level, earlier) -> step.move() instanceof Move.Child child
                            ? (Integer) child.sequence()
                            : step.move() instanceof Move.Peer peer ? (Integer) peer.sequence() : null);
        }
        return footprint;
    }

    boolean overlaps(Footprint other) {
        return parts.entrySet().stream()
                        .noneMatch(level -> Collections.disjoint(
                                level.getValue(), other.parts.getOrDefault(level.getKey(), level.getValue())))
                && sequences.entrySet().stream()
                        .allMatch(level -> level.getValue()
                                .equals(other.sequences.getOrDefault(level.getKey(), level.getValue())));
    }
}
