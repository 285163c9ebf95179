package org.rubric.model.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;

/** A visit, or any other occasion on which forms are filled in. */
public final class Event extends Definition {
    private final boolean dynamic;
    private final boolean allowsFuture;
    private final @Nullable Window window;

    /**
     * When an event is due: some days after another, give or take.
     *
     * @param from the other event's path
     */
    public record Window(SourceText from, int days, int early, int late) {}

    public Event(Heading heading, List<Form> forms, boolean dynamic, boolean allowsFuture, @Nullable Window window) {
        super(Level.EVENT, heading, false, forms, List.of());
        this.dynamic = dynamic;
        this.allowsFuture = allowsFuture;
        this.window = window;
    }

    /** Whether the event is due only once a rule has added it. */
    public boolean dynamic() {
        return dynamic;
    }

    public boolean allowsFuture() {
        return allowsFuture;
    }

    public @Nullable Window window() {
        return window;
    }
}
