package org.rubric.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The clock and the time zone of an evaluation. It is the first argument of every call.
 *
 * @param now the clock, which stands still for the call
 * @param zone the study's, in which a datetime becomes a date
 * @param caller null for a call through polyglot
 */
public record Environment(
        Instant now,
        ZoneId zone,
        Map<String, Set<LocalDate>> holidays,
        TruffleLanguage.Env host,
        @Nullable JavaCaller caller) {
    /** The arguments that every call has: this, and the data. */
    public static final int ARGUMENTS = 2;

    public Environment calledBy(JavaCaller direct) {
        return new Environment(now, zone, holidays, host, direct);
    }

    /** Whether the data is plain Java objects, and not interop values. */
    public boolean isDirect() {
        return caller != null;
    }

    /** Stops an evaluation whose {@link JavaCaller} has been closed. */
    public void requireOpen() {
        if (caller != null) {
            caller.requireOpen();
        }
    }

    public static Environment of(VirtualFrame frame) {
        return (Environment) frame.getArguments()[0];
    }

    /** The second argument of every call: a host's object, a casebook, or the value to convert. */
    public static Object data(VirtualFrame frame) {
        return frame.getArguments()[1];
    }
}
