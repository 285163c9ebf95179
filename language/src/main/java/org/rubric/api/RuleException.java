package org.rubric.api;

import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** A rule did not compile or could not be evaluated, or a change to a casebook was refused. The message gives the cause. */
public final class RuleException extends RuntimeException {
    private final transient List<Problem> problems;

    RuleException(String message, List<Problem> problems, @Nullable Throwable cause) {
        super(message, cause);
        this.problems = problems;
    }

    /** Translates an error of the language. What the host's own code threw, and a cancellation, pass as they are. */
    static RuntimeException of(PolyglotException e) {
        if (e.isHostException() && e.asHostException() instanceof RuntimeException own) {
            return own;
        }
        Value error = e.isHostException() ? null : e.getGuestObject();
        return error == null || !error.hasMember("diagnostics") ? e : of(error, e);
    }

    static RuleException of(Value error, @Nullable Throwable cause) {
        return new RuleException(error.getMember("message").asString(), Problem.allOf(error), cause);
    }

    /** The places in the source that the error is about, if it is about any. */
    public List<Problem> problems() {
        return problems;
    }
}
