package org.rubric.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;

/**
 * What an evaluation runs in. It is the first argument of every call.
 *
 * @param now the clock, which stands still for the call
 * @param zone the study's, in which a datetime becomes a date
 */
public record Environment(Instant now, ZoneId zone, Map<String, Set<LocalDate>> holidays, TruffleLanguage.Env host) {
    /** The arguments that every call has: this, and the data. */
    public static final int ARGUMENTS = 2;

    public static Environment of(VirtualFrame frame) {
        return (Environment) frame.getArguments()[0];
    }

    /** The second argument of every call: a host's object, a casebook, or the value to convert. */
    public static Object data(VirtualFrame frame) {
        return frame.getArguments()[1];
    }
}
