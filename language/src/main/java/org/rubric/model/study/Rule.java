package org.rubric.model.study;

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
 * @param when its condition; with none it always fires
 * @param description a note for readers, or empty
 * @param invalid why it cannot run, if its file says that it cannot
 */
public record Rule(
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
        /** It adds to the current instance of a repeating event group, not to all. */
        WITHIN_EVENT_GROUP,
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

    public boolean has(Option option) {
        return options.contains(option);
    }
}
