package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rubric.model.value.ListValue;

/**
 * Shortcuts for a list that is long, or has a long part. A rule that runs on each row of a log may take the row's own value
 * together with the whole log, and must not go through the log each time.
 */
final class LongLists {
    /** A shorter list is quicker to go through. */
    static final int SHORTEST = 32;

    /** With more lists than this, finding an entry among them would cost more than copying them. */
    static final int MOST_JOINED = 16;

    private LongLists() {}

    static boolean isLong(ListValue list) {
        return list.size() >= SHORTEST;
    }

    @TruffleBoundary
    static boolean hasBlank(ListValue list) {
        for (ListValue part : list.parts()) {
            ListIndex index = ListIndex.of(part);
            if (index == null ? ListFunctions.hasBlank(part) : index.hasBlank()) {
                return true;
            }
        }
        return false;
    }

    @TruffleBoundary
    static ListValue withoutBlanks(ListValue list) {
        return eachPart(list, ListIndex::withoutBlanks, ListFunctions::withoutBlanks);
    }

    /** A list that gives the same {@code Min} and {@code Max}, and is short where it can be. */
    @TruffleBoundary
    static ListValue extremes(ListValue list) {
        return eachPart(list, ListIndex::extremes, part -> part);
    }

    /** A list that gives the same {@code AllEqual}, and is short where it can be. */
    @TruffleBoundary
    static ListValue sample(ListValue list, ZoneId zone) {
        return eachPart(list, index -> index.sampleBeside(list.get(0), zone), part -> part);
    }

    private static ListValue eachPart(
            ListValue list, Function<ListIndex, ListValue> indexed, UnaryOperator<ListValue> plain) {
        List<ListValue> results = new ArrayList<>();
        for (ListValue part : list.parts()) {
            ListIndex index = ListIndex.of(part);
            results.add(index == null ? plain.apply(part) : indexed.apply(index));
        }
        return results.size() == 1 ? results.get(0) : ListValue.joined(results);
    }
}
