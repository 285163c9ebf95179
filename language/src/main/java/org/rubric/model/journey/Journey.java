package org.rubric.model.journey;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * The states that a participant moves through, and the transitions between them.
 *
 * @param states the transitions out of each, in their order. A state with none completes the journey.
 */
public record Journey(String name, String start, Map<String, List<Transition>> states) {
    /**
     * A way out of a state. It fires on a signal or on a timer.
     *
     * @param to the state that it leads to
     */
    public record Transition(
            String name,
            Span span,
            @Nullable SourceText signal,
            @Nullable Timer timer,
            @Nullable SourceText condition,
            List<Step> steps,
            String to) {}

    /** A time after the state was entered, or after the journey started. */
    public record Timer(Duration delay, boolean fromStart) {
        /** Its delay in the largest unit that it is a whole number of, as {@code 3 days}. */
        public String words() {
            ChronoUnit unit = Stream.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES)
                    .filter(whole -> delay.truncatedTo(whole).equals(delay))
                    .findFirst()
                    .orElse(ChronoUnit.SECONDS);
            long count = delay.dividedBy(unit.getDuration());
            String units = unit.name().toLowerCase(Locale.ROOT);
            return count + " " + (count == 1 ? units.substring(0, units.length() - 1) : units);
        }
    }

    /**
     * One action of a transition.
     *
     * @param key the extra or variable that it sets
     * @param value what it sends, adds, removes or stores; of {@code start_journey}, that journey's name
     * @param group the group of an extra
     */
    public record Step(
            Verb verb,
            @Nullable String key,
            Object value,
            @Nullable String group) {}

    /** What a transition can do. */
    public enum Verb {
        SEND_MESSAGE,
        ADD_CARD,
        ADD_TASK,
        ADD_TAG,
        REMOVE_TAG,
        ADD_GROUP,
        REMOVE_GROUP,
        SET_EXTRA,
        SET_VAR,
        START_JOURNEY;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
