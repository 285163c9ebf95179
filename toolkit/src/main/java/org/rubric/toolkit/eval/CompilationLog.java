package org.rubric.toolkit.eval;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts the units that Graal compiles, from the engine's own trace. */
final class CompilationLog extends Handler {
    private static final Pattern DONE = Pattern.compile("opt done .*?\\bid=(\\d+)");

    private final Set<String> units = ConcurrentHashMap.newKeySet();

    int units() {
        return units.size();
    }

    @Override
    public void publish(LogRecord record) {
        Matcher done = DONE.matcher(String.valueOf(record.getMessage()));
        if (done.lookingAt()) {
            units.add(done.group(1));
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
