package org.rubric.toolkit.testing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;

/** A case that has passed, kept so that it can be run again on changed rules. */
public final class PassedCase<S> {
    private final CheckedCase<S> checked;
    private final Instant now;
    private final List<Outcome> outcomes;

    /** What one expectation is about. Each is null if it names none. */
    public record Topic(@Nullable String rule, @Nullable String target) {}

    /** Hears of the cases that pass. */
    public interface Listener {
        <S> void passed(PassedCase<S> passed);
    }

    PassedCase(CheckedCase<S> checked, Instant now, List<Outcome> outcomes) {
        this.checked = checked;
        this.now = now;
        this.outcomes = outcomes;
    }

    public RuleSet<S> rules() {
        return checked.ruleSet();
    }

    /** Its settings, with the clock fixed where it stood. */
    public RunOptions options() {
        return RunOptions.ofTest(checked.settings()).at(now);
    }

    /** Its data, as it was before any rule ran. */
    public S data() {
        return checked.freshData();
    }

    /** All that the rules gave. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    public List<Topic> topics() {
        return checked.expectations().stream()
                .map(each -> new Topic(each.rule(), each.target()))
                .toList();
    }

    /** Whether it would also pass if the rules gave these outcomes. */
    public boolean passesWith(List<Outcome> others) {
        return checked.errorsAmong(others).isEmpty()
                && checked.expectations().stream()
                        .allMatch(each ->
                                each.isMetBy(checked.matches(each, others).size()));
    }
}
