package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/**
 * A datetime as a clock showed it. It becomes an instant only once the site's zone is known, which is after all files are read.
 *
 * @param shown a {@link LocalDateTime}, or a {@link PartialDateTime} whose zone means nothing yet
 * @param zoneText an offset, or an abbreviation such as {@code CET}, which can stand for several zones; empty if the cell has neither
 */
record ClockTime(Object shown, String zoneText) {
    private static final String ABBREVIATION = "(?![AP]M$|UNK?$)[A-Z][A-Za-z]{1,4}";

    /** The spelling of a listing, which needs none of the guessing that other spellings need. */
    private static final Pattern LISTED =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d) (\\d\\d):(\\d\\d):(\\d\\d)(?: (" + ABBREVIATION + "))?");

    private static final Pattern ENDS_IN_ABBREVIATION = Pattern.compile("(.*(?:\\d|UN|[AP]M)) (" + ABBREVIATION + ")");
    private static final Pattern ENDS_IN_OFFSET =
            Pattern.compile("(.*:(?:\\d\\d|UN)(?:\\.\\d+)?) ?(?:GMT|UTC)?(Z|[+-](?:0\\d|1[0-7])(?::?[0-5]\\d)?)");

    /** An extract ends every datetime that has an unknown part with this, though its clock is the site's. */
    private static final String UNKNOWN_ENDING = ".UNKZ";

    /** Reads a datetime's cell. Returns a {@link ClockTime}, or the value itself if it is blank or its time is unknown. */
    static Object read(TableFile file, Row row, int column, ItemType type) {
        ClockTime listed = listed(row.cell(column));
        if (listed != null) {
            return listed;
        }
        String text = ItemCells.text(file, row, column, Kind.DATETIME);
        if (text.endsWith(UNKNOWN_ENDING)) {
            text = text.substring(0, text.length() - UNKNOWN_ENDING.length());
        }
        Matcher parts = ENDS_IN_OFFSET.matcher(text);
        boolean namesZone =
                parts.matches() || parts.usePattern(ENDS_IN_ABBREVIATION).matches();
        String zoneText = namesZone ? parts.group(2) : "";
        Object value = type.parse(namesZone ? parts.group(1) : text, ZoneOffset.UTC);
        if (value instanceof Instant instant) {
            return new ClockTime(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), zoneText);
        }
        return value instanceof PartialDateTime partial && partial.hasTime() ? new ClockTime(partial, zoneText) : value;
    }

    private static @Nullable ClockTime listed(String cell) {
        Matcher parts = LISTED.matcher(cell);
        if (!parts.matches()) {
            return null;
        }
        int[] numbers = new int[6];
        Arrays.setAll(numbers, i -> Integer.parseInt(cell, parts.start(i + 1), parts.end(i + 1), 10));
        try {
            return new ClockTime(
                    LocalDateTime.of(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]),
                    requireNonNullElse(parts.group(7), ""));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** Whether a value from {@link #read}, or a date, has unknown parts. */
    static boolean isPartial(Object value) {
        Object plain = value instanceof ClockTime clock ? clock.shown : value;
        return plain instanceof PartialDate || plain instanceof PartialDateTime;
    }

    /** The zone that the cell states beyond doubt, or null. */
    private @Nullable ZoneOffset statedOffset() {
        if (zoneText.equals("UTC") || zoneText.equals("GMT") || zoneText.equals("Z")) {
            return ZoneOffset.UTC;
        }
        return zoneText.startsWith("+") || zoneText.startsWith("-") ? ZoneOffset.of(zoneText) : null;
    }

    /** The datetime, for a cell of a {@code _UTC} column. */
    Object inUtcColumn() {
        return in(requireNonNullElse(statedOffset(), ZoneOffset.UTC));
    }

    private Object in(ZoneId zone) {
        return shown instanceof PartialDateTime partial
                ? new PartialDateTime(
                        partial.date(), partial.hour(), partial.minute(), partial.second(), zone.normalized())
                : ((LocalDateTime) shown).atZone(zone).toInstant();
    }

    /** The datetime, for a clock at the subject's site. */
    Object at(Casebook casebook) {
        ZoneOffset stated = statedOffset();
        if (stated != null) {
            return in(stated);
        } else if (!zoneText.isEmpty() && Blank.is(casebook.field(Owner.SITE, Owner.TIMEZONE))) {
            throw new InvalidValueException("the abbreviation " + zoneText
                    + " does not settle the time zone; export the item with its _UTC column");
        }
        return in(casebook.siteZone());
    }
}
