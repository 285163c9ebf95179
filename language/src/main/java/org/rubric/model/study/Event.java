package org.rubric.model.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;

/** A visit, or any other occasion on which forms are filled in. */
public final class Event extends Definition {
    private final boolean dynamic;
    private final Set<Form> dynamicForms;
    private final boolean allowsFuture;
    private final @Nullable Window window;
    private final SortedMap<Integer, Window> repeatWindows;

    /**
     * When an event is due: some days after another, give or take.
     *
     * @param from the other event's path, or {@link #PREVIOUS_EVENT}
     */
    public record Window(SourceText from, int days, int early, int late) {
        public static final String PREVIOUS_EVENT = "previous_event";
    }

    public Event(Heading heading, List<Form> forms, boolean dynamic, boolean allowsFuture, @Nullable Window window) {
        this(heading, forms, dynamic, Set.of(), allowsFuture, window, Map.of());
    }

    public Event(
            Heading heading,
            List<Form> forms,
            boolean dynamic,
            Set<Form> dynamicForms,
            boolean allowsFuture,
            @Nullable Window window,
            Map<Integer, Window> repeatWindows) {
        super(Level.EVENT, heading, false, forms, List.of());
        this.dynamic = dynamic;
        this.dynamicForms = Set.copyOf(dynamicForms);
        this.allowsFuture = allowsFuture;
        this.window = window;
        this.repeatWindows = Collections.unmodifiableSortedMap(new TreeMap<>(repeatWindows));
    }

    /** Whether the event is due only once a rule has added it. */
    public boolean dynamic() {
        return dynamic;
    }

    /** Whether this event has the form only once a rule has added it. */
    public boolean isDynamic(Form form) {
        return form.dynamic() || dynamicForms.contains(form);
    }

    /** The names of the forms that are dynamic here, but not in every event. */
    public List<String> dynamicFormNames() {
        return children().stream()
                .filter(child -> child instanceof Form form && !form.dynamic() && isDynamic(form))
                .map(Definition::name)
                .toList();
    }

    public boolean allowsFuture() {
        return allowsFuture;
    }

    public @Nullable Window window() {
        return window;
    }

    /** The windows that replace {@link #window} in some instances of a repeating event group, by sequence number. */
    public SortedMap<Integer, Window> repeatWindows() {
        return repeatWindows;
    }
}
