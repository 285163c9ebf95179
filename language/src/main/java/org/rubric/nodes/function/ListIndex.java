package org.rubric.nodes.function;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Dates;

/**
 * What has been worked out about a long list. A rule that runs on each row of a log and reads the whole log gets the same list
 * each time, and without this its time would grow with the square of the rows.
 */
final class ListIndex {
    private static final int USES_BEFORE_INDEXING = 2;

    private final ListValue list;
    private final Positions positions;

    /** These are made on first use. Threads may race for them, because any thread's result is right. */
    private @Nullable NumberSummary numbers;

    private @Nullable ListValue present;
    private @Nullable ListValue extremes;
    private @Nullable Days days;
    private @Nullable Matches matches;

    /** The datetimes of the list by their days in a zone. */
    private record Days(ZoneId zone, Positions positions) {}

    /** The long results of {@code GetAllMatches} from one list of values, which can then have indexes of their own. */
    private record Matches(ListValue values, Map<Object, ListValue> byKey) {}

    /** For a list that cannot be indexed. */
    private enum Mixed {
        KINDS
    }

    private ListIndex(ListValue list, Positions positions) {
        this.list = list;
        this.positions = positions;
    }

    /** Counts a use of the list, and returns its index once it has been used often enough. Null until then, or if it is short or mixes kinds. */
    @TruffleBoundary
    static @Nullable ListIndex of(ListValue list) {
        if (!LongLists.isLong(list)) {
            return null;
        }
        Object summary = requireNonNullElse(list.summary(), 0);
        if (summary instanceof Integer uses) {
            summary = uses < USES_BEFORE_INDEXING ? uses + 1 : build(list);
            list.keepSummary(summary);
        }
        return summary instanceof ListIndex index ? index : null;
    }

    private static Object build(ListValue list) {
        Positions positions = Positions.of(list, Positions::key);
        return positions == null ? Mixed.KINDS : new ListIndex(list, positions);
    }

    /** Where the entries that equal a value are, in their order. Null if the value is of another kind than the entries. */
    @TruffleBoundary
    int @Nullable [] positionsOf(Object sought, ZoneId zone) {
        Object key = keyOf(sought, zone);
        return key == null ? null : beside(sought, zone).find(key);
    }

    /** A datetime is compared with dates by its day. */
    private @Nullable Object keyOf(Object sought, ZoneId zone) {
        if (Blank.is(sought)) {
            return Blank.BLANK;
        }
        return positions.areOfDates() && Dates.isDateTime(sought) ? Dates.date(sought, zone) : Positions.key(sought);
    }

    /** The positions to compare a value with. A date is compared with the days of datetimes. */
    private Positions beside(Object value, ZoneId zone) {
        if (!positions.areOfDateTimes() || !Dates.isDate(value)) {
            return positions;
        }
        Days known = days;
        if (known == null || !known.zone().equals(zone)) {
            known = new Days(zone, requireNonNull(Positions.of(list, entry -> Dates.date(entry, zone))));
            days = known;
        }
        return known.positions();
    }

    /** The values in the rows where this list has the sought one. Null if that is of another kind than the entries. */
    @TruffleBoundary
    @Nullable
    ListValue matchesOf(Object sought, ListValue values, ZoneId zone) {
        int[] found = positionsOf(sought, zone);
        if (found == null) {
            return null;
        } else if (found.length < LongLists.SHORTEST) {
            return entries(values, IntStream.of(found));
        }
        Matches known = matches;
        if (known == null || !known.values().equals(values)) {
            known = new Matches(values, new ConcurrentHashMap<>());
            matches = known;
        }
        return known.byKey()
                .computeIfAbsent(requireNonNull(keyOf(sought, zone)), key -> entries(values, IntStream.of(found)));
    }

    /** Null unless the list is of numbers and blanks. */
    @Nullable
    NumberSummary numbers() {
        NumberSummary known = numbers;
        if (known == null
                && positions.areOfNumbers()
                && IntStream.of(positions.blanks()).allMatch(at -> list.get(at) == Blank.BLANK)) {
            known = new NumberSummary(list);
            numbers = known;
        }
        return known;
    }

    boolean hasBlank() {
        return positions.blanks().length > 0;
    }

    ListValue withoutBlanks() {
        ListValue known = hasBlank() ? present : list;
        if (known == null) {
            known = ListFunctions.withoutBlanks(list);
            present = known;
        }
        return known;
    }

    /** A short list that gives the same {@code Min} and {@code Max} as this one. */
    ListValue extremes() {
        ListValue known = positions.areSorted() ? extremes : list;
        if (known == null) {
            known = entries(list, positions.sample());
            extremes = known;
        }
        return known;
    }

    /** A short list with the same first entry. All its entries equal a value only if all of this one's do. */
    ListValue sampleBeside(Object value, ZoneId zone) {
        return entries(
                list, IntStream.concat(IntStream.of(0), beside(value, zone).sample()));
    }

    private static ListValue entries(ListValue list, IntStream positions) {
        return new ListValue(positions.mapToObj(list::get).toArray());
    }
}
