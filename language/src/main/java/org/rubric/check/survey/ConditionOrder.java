package org.rubric.check.survey;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Condition;
import org.rubric.model.survey.Survey;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Limits;
import org.rubric.syntax.SourceText;

/**
 * Orders conditions. Each comes after the conditions that it joins, and after the display condition of the block that
 * it reads.
 */
final class ConditionOrder {
    private static final int MOST_LISTED = 12;

    private final Survey survey;
    private final Diagnostics diagnostics;

    /** The conditions that have their place, with how deep each is nested. */
    private final Map<String, Integer> placed = new LinkedHashMap<>();

    /** A condition whose needs are being placed. A stack of these, and not recursion, lets a chain be of any length. */
    private record Visit(Condition condition, Iterator<SourceText> needs) {}

    private ConditionOrder(Survey survey, Diagnostics diagnostics) {
        this.survey = survey;
        this.diagnostics = diagnostics;
    }

    /** The names of all the conditions. Cycles and nesting past the limit are reported. */
    static List<String> of(Survey survey, Diagnostics diagnostics) {
        ConditionOrder order = new ConditionOrder(survey, diagnostics);
        survey.conditions().values().forEach(order::placeWithNeeds);
        return List.copyOf(order.placed.keySet());
    }

    private void placeWithNeeds(Condition start) {
        if (placed.containsKey(start.name().text())) {
            return;
        }
        Deque<Visit> visits = new ArrayDeque<>(List.of(visit(start)));
        Set<String> open = new LinkedHashSet<>(List.of(start.name().text()));
        while (!visits.isEmpty()) {
            Visit visit = visits.getLast();
            if (!visit.needs().hasNext()) {
                open.remove(visits.removeLast().condition().name().text());
                place(visit.condition());
                continue;
            }
            SourceText need = visit.needs().next();
            Condition needed = survey.conditions().get(need.text());
            if (needed == null || placed.containsKey(need.text())) {
                continue;
            }
            if (open.add(need.text())) {
                visits.addLast(visit(needed));
            } else {
                reportCycle(need, open);
            }
        }
    }

    private Visit visit(Condition condition) {
        Block block = condition instanceof Condition.Single single
                ? survey.blocks().get(single.block().text())
                : null;
        return new Visit(
                condition,
                condition instanceof Condition.Compound compound
                        ? compound.parts().iterator()
                        : Stream.ofNullable(block == null ? null : block.condition())
                                .iterator());
    }

    private void place(Condition condition) {
        int depth = condition instanceof Condition.Compound compound
                ? 1
                        + compound.parts().stream()
                                .mapToInt(part -> placed.getOrDefault(part.text(), 0))
                                .max()
                                .orElse(0)
                : 0;
        if (depth == Limits.NESTING + 1) {
            diagnostics.error(
                    "too-deep",
                    condition.name().whole(),
                    "this condition is nested deeper than the limit of " + Limits.NESTING + " levels");
        }
        placed.put(condition.name().text(), depth);
    }

    private void reportCycle(SourceText need, Set<String> open) {
        List<String> cycle = open.stream()
                .dropWhile(name -> !name.equals(need.text()))
                .limit(MOST_LISTED + 1)
                .map(this::step)
                .toList();
        String way = cycle.stream().limit(MOST_LISTED).collect(Collectors.joining(" -> "))
                + (cycle.size() > MOST_LISTED ? " -> ..." : "");
        diagnostics.error(
                "cycle",
                need.whole(),
                "these conditions form a cycle: " + way + " -> " + need.text(),
                "a condition cannot depend on itself, or on a block that it shows");
    }

    private String step(String name) {
        return survey.conditions().get(name) instanceof Condition.Single single
                ? name + " (on block " + single.block().text() + ")"
                : name;
    }
}
