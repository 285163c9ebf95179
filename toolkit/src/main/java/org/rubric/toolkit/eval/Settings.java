package org.rubric.toolkit.eval;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Temporals;

/** The clock, zone and handling of blanks that a user asked for, as typed; null where they did not. */
public record Settings(
        @Nullable String now,
        @Nullable String timezone,
        @Nullable String blanks) {
    static final String NOW = "rubric.now";

    /** Refuses the values that the language would refuse. */
    public Settings {
        ZoneId zone = timezone == null ? ZoneOffset.UTC : Temporals.zone(timezone);
        if (now != null) {
            Temporals.instant(now, zone);
        }
        if (blanks != null) {
            BlankMode.parse(blanks);
        }
    }

    /** Returns these settings, with the other value for each one that is not set. */
    public Settings over(Settings others) {
        return new Settings(
                now == null ? others.now : now,
                timezone == null ? others.timezone : timezone,
                blanks == null ? others.blanks : blanks);
    }

    /** The time to run at, where one with no offset is read in the zone given. */
    public Instant instant(ZoneId zone) {
        return now == null ? Instant.now() : Temporals.instant(now, zone);
    }

    /** The zone asked for, or else UTC. */
    public ZoneId zone() {
        return timezone == null ? ZoneOffset.UTC : Temporals.zone(timezone);
    }

    Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        options.put("rubric.timezone", timezone == null ? "UTC" : timezone);
        if (now != null) {
            options.put(NOW, instant(zone()).toString());
        }
        if (blanks != null) {
            options.put("rubric.blanks", blanks);
        }
        return options;
    }
}
