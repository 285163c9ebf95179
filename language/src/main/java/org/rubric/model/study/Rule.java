package org.rubric.model.study;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * A rule as it was written.
 *
 * @param form the name of the form on whose instances it runs
 * @param eventGroup the name of the event group on whose instances it runs, or to which its form is confined
 * @param events the paths of the only events in which it runs; empty if it runs in all
 * @param when its condition; with none it always fires
 * @param description a note for readers, or empty
 * @param invalid why it cannot run, if its file says that it cannot
 */
public record Rule(
        String name,
        Span span,
        @Nullable SourceText form,
        @Nullable SourceText eventGroup,
        List<SourceText> events,
        @Nullable SourceText when,
        Action action,
        BlankMode blanks,
        Set<Option> options,
        String description,
        @Nullable String invalid) {
    /** A rule that is not limited to some events. */
    public Rule(
            String name,
            Span span,
            @Nullable SourceText form,
            @Nullable SourceText eventGroup,
            @Nullable SourceText when,
            Action action,
            BlankMode blanks,
            Set<Option> options,
            String description,
            @Nullable String invalid) {
        this(name, span, form, eventGroup, List.of(), when, action, blanks, options, description, invalid);
    }

    /** A rule that Rubric writes itself. */
    public Rule(
            String name,
            Span span,
            @Nullable SourceText form,
            @Nullable SourceText when,
            Action action,
            Set<Option> options) {
        this(name, span, form, null, when, action, BlankMode.AS_NULL, options, "", null);
    }
    /** The ways in which a rule can differ from the usual. */
    public enum Option {
        /** Inactive or archived: it is neither checked nor run. */
        INACTIVE,
        /** In a live casebook, held until the host asks. */
        POST_SAVE,
        /**
         * It adds an event or a form to the current instance of a repeating event group, not to all. With any other action, it
         * runs only where all its paths lie in one event group.
         */
        WITHIN_EVENT_GROUP,
        /** Whatever its action, it runs only where all that it reads lies in one event group. */
        READS_ONE_EVENT_GROUP,
        /** Of its targets, it adds only those in its own instance of an event group. */
        ADDS_WITHIN_EVENT_GROUP,
        /** Of its targets, it adds only those in its own event. */
        ADDS_WITHIN_EVENT,
        /** In a live casebook, run only when an event group is created. */
        ON_EVENT_GROUP_CREATION,
        /** In a live casebook, run only when its own form changes. */
        NOT_RECIPROCAL,
        /** The previous event is the one before in the schedule, not by date. */
        SORT_BY_SCHEDULE,
        /** The previous event may be one that did not occur or was left blank on purpose. */
        KEEP_INTENTIONAL_BLANKS,
        /** It gives no outcome on an item that is disabled or hidden. */
        SPARES_SWITCHED_OFF,
        /** Whatever its action, it reads the status that the rules before it give. */
        FOLLOWS_STATUS,
        /** Rubric wrote it, for a setting of an item or an event. */
        BUILT_IN
    }

    /** Whether it reads the status that the rules give, and not that of the data. */
    public boolean followsStatus() {
        return action.kind().followsStatus() || has(Option.FOLLOWS_STATUS);
    }

    /** Whether it runs only where its paths lie in one event group. */
    public boolean keepsToOneEventGroup() {
        return has(Option.READS_ONE_EVENT_GROUP)
                || (has(Option.WITHIN_EVENT_GROUP) && !action.kind().addsEventOrForm());
    }

    /** The level whose current instance limits where it adds events or forms. The casebook level means no limit. */
    public Level reach() {
        return has(Option.ADDS_WITHIN_EVENT)
                ? Level.EVENT
                : has(Option.ADDS_WITHIN_EVENT_GROUP) ? Level.EVENT_GROUP : Level.CASEBOOK;
    }

    public Rule withAction(Action other) {
        return new Rule(name, span, form, eventGroup, events, when, other, blanks, options, description, invalid);
    }

    public boolean has(Option option) {
        return options.contains(option);
    }
}
