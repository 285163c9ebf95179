package org.rubric.launcher.harness;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.Settings;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;

/**
 * One checked file of rules, to be run on one subject at a time.
 *
 * @param <T> the data of a subject
 */
public interface Harness<T> {
    /** The subject of a case that names none. */
    String SUBJECT = "test";

    /** What it is, as in {@code study}. */
    String kind();

    /** Each rule by its name, with what it needs in order to run. */
    Map<String, String> rules();

    /** False for a display condition that only other conditions use. */
    default boolean givesOutcomes(String rule) {
        return true;
    }

    /** The name by which instruments know a rule. */
    default String rootOf(String rule) {
        return rule;
    }

    /** Whether it has a rule of this name that is switched off. */
    default boolean hasInactive(String rule) {
        return false;
    }

    /** Refuses a rule that it does not run. */
    default void requireRule(String rule) {
        if (!rules().containsKey(rule)) {
            throw new InvalidValueException(
                    hasInactive(rule)
                            ? "the rule " + rule + " is not active, so it never runs"
                            : Suggestions.withHint("the " + kind() + " runs no rule " + rule, rule, rules().keySet()));
        }
    }

    /** The rules that derive what a rule reads, directly or through others. */
    default Set<String> sources(String rule) {
        return Set.of();
    }

    /** What its rules can give. */
    Stream<Prospect> prospects();

    /** What else a reader should know of a case's outcomes, when one that was expected has not come. */
    default List<String> remarks(List<Outcome> outcomes) {
        return List.of();
    }

    /** The fields that its outcomes can have. */
    List<String> fields();

    /** Refuses a target that no outcome can have. */
    default void requireTarget(String target) {}

    /** The keys that a case may give. The first is the one that the cells of a table go under. */
    List<String> keys();

    /** The zone of a datetime with no offset. */
    ZoneId zone(Settings settings);

    /** The clock of a case that fixes none. */
    default Instant usualNow(Instant start) {
        return start;
    }

    /** Reads a case's data afresh. What it gives is not to be run if it reports an error. */
    T read(Given given, ZoneId zone);

    /** What runs the rules. It shows restricted values, for a test's data is in its own file. */
    Function<T, List<Outcome>> load(Evaluator evaluator, Settings settings);
}
