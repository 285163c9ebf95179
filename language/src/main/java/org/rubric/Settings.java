package org.rubric;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.graalvm.options.OptionValues;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Temporals;
import org.rubric.nodes.Environment;

/** The options that a context and a source both take, as text that is empty where it is not set. */
public record Settings(String now, String timezone, String blanks) {
    static Settings of(OptionValues options) {
        return new Settings(options.get(Options.NOW), options.get(Options.TIMEZONE), options.get(Options.BLANKS));
    }

    /** Returns these settings, with the context's value for each one that is not set. */
    public Settings in(RubricContext context) {
        Settings other = of(context.env().getOptions());
        return new Settings(
                now.isEmpty() ? other.now : now,
                timezone.isEmpty() ? other.timezone : timezone,
                blanks.isEmpty() ? other.blanks : blanks);
    }

    public boolean fixesClock() {
        return !now.isEmpty();
    }

    public ZoneId zone() {
        return timezone.isEmpty() ? ZoneOffset.UTC : Temporals.zone(timezone);
    }

    public BlankMode mode() {
        return blanks.isEmpty() ? BlankMode.AS_NULL : BlankMode.parse(blanks);
    }

    /** Supplies the environment of each call, with the time of that call. */
    public Supplier<Environment> environment(RubricContext context, ZoneId zone, Map<String, Set<LocalDate>> holidays) {
        if (fixesClock()) {
            Environment fixed = new Environment(Temporals.instant(now, zone), zone, holidays, context.env(), null);
            return () -> fixed;
        }
        return () ->
                new Environment(Instant.now().truncatedTo(ChronoUnit.SECONDS), zone, holidays, context.env(), null);
    }
}
