package org.rubric.api;

import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * A compiled survey. It is immutable, and many threads may use it at once.
 *
 * <p>Answers go by the names of their blocks. Each is an answer's name, a number, a text, a {@code java.time} value, or a
 * {@code List} where the block takes several. A block that is left out, or null, is unanswered.
 */
public final class Survey {
    private final Value survey;

    Survey(Value survey) {
        this.survey = survey;
    }

    /** The name that its file gives it. */
    public String name() {
        return Values.member(survey, "name").asString();
    }

    /** The names of all its blocks, in their order. */
    public List<String> blocks() {
        return Values.list(Values.member(survey, "blocks"), Value::asString);
    }

    /** The names of its validations, in their order. */
    public List<String> validations() {
        return Values.list(Values.member(survey, "validations"), Value::asString);
    }

    /**
     * The names of the blocks to show, given the answers so far.
     *
     * @throws RuleException if an answer cannot be read
     */
    public List<String> visible(Map<String, ? extends @Nullable Object> answers) {
        return Values.list(Values.invoke(survey, "visible", answers), Value::asString);
    }

    /**
     * A {@code hide} outcome for each hidden block, a {@code validation} for each validation that is false, then a
     * {@code score} for each score. If an answer cannot be read, there are only {@code data_error} outcomes.
     */
    public List<Outcome> score(Map<String, ? extends @Nullable Object> answers) {
        return Outcome.allOf(Values.invoke(survey, "score", answers));
    }
}
