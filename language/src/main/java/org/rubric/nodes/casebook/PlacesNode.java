package org.rubric.nodes.casebook;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.Route;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;

/**
 * Finds the instances that a path with {@code [*]} leads to. Where one lacks a part that the path goes on to, it gives
 * null, so that lists along the same path stay in step.
 */
public final class PlacesNode extends Node {
    @Child
    private PlaceNode start;

    private final List<Route.Step> steps;

    public PlacesNode(PlaceNode start, List<Route.Step> steps) {
        this.start = start;
        this.steps = steps;
    }

    public @Nullable Instance[] execute(VirtualFrame frame) {
        return follow(start.execute(frame), PlaceNode.casebook(frame));
    }

    @TruffleBoundary
    private @Nullable Instance[] follow(@Nullable Instance from, Casebook casebook) {
        List<@Nullable Instance> places = Collections.singletonList(from);
        for (Route.Step step : steps) {
            List<@Nullable Instance> next = new ArrayList<>();
            for (Instance place : places) {
                List<Instance> found = place == null ? List.of() : step.move().from(place, casebook);
                if (step.spread() == Route.Spread.ONE) {
                    next.add(found.isEmpty() ? null : found.get(0));
                } else {
                    next.addAll(found);
                }
            }
            places = next;
        }
        return places.toArray(new Instance[0]);
    }
}
