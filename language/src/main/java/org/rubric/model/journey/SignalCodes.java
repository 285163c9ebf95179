package org.rubric.model.journey;

import java.util.List;

/** The codes of events, in lower case. */
public final class SignalCodes {
    public static final String TAG_ADDED = "participant_tag_added";
    public static final String TAG_REMOVED = "participant_tag_removed";
    public static final String GROUP_ADDED = "participant_group_added";
    public static final String EXTRA_UPDATED = "participant_extra_updated";
    public static final String JOURNEY_STARTED = "participant_journey_started";
    public static final String JOURNEY_COMPLETED = "participant_journey_completed";

    public static final String GROUP_REMOVED = "participant_group_removed";
    public static final String EXTRA_ADDED = "participant_extra_added";
    public static final String EXTRA_REMOVED = "participant_extra_removed";

    /** Defined by the vendor, but never sent. */
    public static final List<String> NEVER_SENT = List.of(GROUP_REMOVED, EXTRA_ADDED, EXTRA_REMOVED);

    public static final List<String> SENT = List.of(
            "content_read",
            "activity_reported",
            "health_measure_reported",
            "external_event_received",
            "message_responded",
            "message_status",
            "participant_created",
            "participant_signed_up",
            "participant_consented",
            TAG_ADDED,
            TAG_REMOVED,
            GROUP_ADDED,
            EXTRA_UPDATED,
            JOURNEY_STARTED,
            JOURNEY_COMPLETED);

    private SignalCodes() {}
}
