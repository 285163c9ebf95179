package org.rubric.api;

import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.rubric.nodes.EvaluationException;

/** A rule did not compile or could not be evaluated, or a change to a casebook was refused. The message gives the cause. */
public final class RuleException extends RuntimeException {
    private final transient List<Problem> problems;

    RuleException(String message, List<Problem> problems, @Nullable Throwable cause) {
        super(message, cause);
        this.problems = problems;
    }

    /** Translates an error of the language. What the host's own code threw passes as it is. */
    static RuntimeException of(PolyglotException e) {
        if (e.isHostException() && e.asHostException() instanceof RuntimeException own) {
            return own;
        } else if (e.isCancelled()) {
            return closed(e);
        }
        Value error = e.isHostException() ? null : e.getGuestObject();
        return error == null || !error.hasMember("diagnostics") ? e : of(error, e);
    }

    static RuleException of(Value error, @Nullable Throwable cause) {
        String message = error.getMember("message").asString();
        List<Problem> problems = Problem.allOf(error);
        return new RuleException(
                message,
                problems.isEmpty()
                        ? List.of(Problem.withoutPlace(error.getMember("code").asString(), message))
                        : problems,
                cause);
    }

    static RuleException of(EvaluationException error) {
        String message = String.valueOf(error.getMessage());
        List<Problem> problems = error.diagnostics().stream().map(Problem::of).toList();
        return new RuleException(
                message, problems.isEmpty() ? List.of(Problem.withoutPlace("evaluation", message)) : problems, null);
    }

    static IllegalStateException closed(@Nullable Throwable cause) {
        return new IllegalStateException(
                "this Rubric is closed, so nothing that it compiled can be used any more", cause);
    }

    /** The errors, each with its code. A refused change has one, with the code {@code refused} and no place. */
    public List<Problem> problems() {
        return problems;
    }
}
