package org.rubric.launcher.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.rubric.toolkit.text.Display;

/** One line on a terminal that says how far long work has come. Only the main thread uses it. */
public final class Progress {
    private static final long FIRST_AFTER = Duration.ofSeconds(1).toNanos();
    private static final long THEN_EVERY = Duration.ofMillis(150).toNanos();

    /** A line that wraps could not be drawn over. */
    private static final int WIDEST = 70;

    private final PrintWriter terminal;
    private final LongSupplier clock;
    private boolean enabled;
    private long due;
    private int drawn;

    Progress(PrintWriter terminal, boolean enabled, LongSupplier clock) {
        this.terminal = terminal;
        this.enabled = enabled;
        this.clock = clock;
        this.due = clock.getAsLong() + FIRST_AFTER;
    }

    /** Shows a state such as {@code Running rules: 1,200 subjects}, if it is time to. */
    public void show(String activity, long count, String noun) {
        if (enabled && clock.getAsLong() - due >= 0) {
            String line = Display.cut(Display.line(activity + ": " + Display.count(count, noun)), WIDEST);
            terminal.append('\r')
                    .append(line)
                    .append(" ".repeat(Math.max(0, drawn - Display.width(line))))
                    .flush();
            drawn = Display.width(line);
            due = clock.getAsLong() + THEN_EVERY;
        }
    }

    void erase() {
        if (drawn > 0) {
            terminal.append('\r').append(" ".repeat(drawn)).append('\r').flush();
            drawn = 0;
        }
    }

    public void stop() {
        erase();
        enabled = false;
    }
}
