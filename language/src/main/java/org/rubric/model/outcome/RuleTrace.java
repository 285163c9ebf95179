package org.rubric.model.outcome;

import static java.util.Objects.requireNonNullElse;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.ValueText;

/** Which rules ran, and the values behind each outcome. Many threads may report at once. */
public final class RuleTrace {
    private static final int MOST_LISTED = 20;

    private final Set<String> ran = ConcurrentHashMap.newKeySet();
    private final IdentityHashMap<Outcome, Map<String, String>> readsByOutcome = new IdentityHashMap<>();

    /** The text for a value that was read, with a long list cut short. */
    public static String text(Object value) {
        if (value instanceof ListValue list && list.size() > MOST_LISTED) {
            return ValueText.display(
                            new ListValue(list.asList().subList(0, MOST_LISTED).toArray())) + " and "
                    + (list.size() - MOST_LISTED) + " more";
        }
        return ValueText.display(value);
    }

    /** Notes that a rule had something to run on, whether or not it fired. */
    public void ran(String rule) {
        ran.add(rule);
    }

    public boolean hasRun(String rule) {
        return ran.contains(rule);
    }

    /** Keeps the text of each value that the rule read for this very outcome, by its path. */
    public synchronized void read(Outcome outcome, Map<String, String> values) {
        readsByOutcome.put(outcome, values);
    }

    /** Returns the values that were read for an outcome, and forgets them. */
    public synchronized Map<String, String> takeReads(Outcome outcome) {
        return requireNonNullElse(readsByOutcome.remove(outcome), Map.of());
    }
}
