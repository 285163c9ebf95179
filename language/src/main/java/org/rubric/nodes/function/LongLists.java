package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.rubric.model.value.ListValue;

/**
 * Shortcuts for a list that is long, or has a long part. A rule that runs on each row of a log may take the row's own value
 * together with the whole log, and must not go through the log each time.
 */
final class LongLists {
    /** With more lists than this, finding an entry among them would cost more than copying them. */
    static final int MOST_JOINED = 16;

    private LongLists() {}

    static boolean isLong(ListValue list) {
        return list.size() >= ListIndex.SHORTEST;
    }

    @TruffleBoundary
    static ListValue withoutBlanks(ListValue list) {
        return eachPart(list, (part, index) -> index.withoutBlanks(part), ListFunctions::withoutBlanks);
    }

    /** A list that is short where it can be, with the same least and greatest entries, and a blank if this one has any. */
    @TruffleBoundary
    static ListValue extremes(ListValue list) {
        return eachPart(list, (part, index) -> index.extremesOf(part), part -> part);
    }

    /** The same, with the same first entry, and with different entries if this one has any. */
    @TruffleBoundary
    static ListValue sample(ListValue list) {
        return eachPart(list, (part, index) -> index.sampleOf(part), part -> part);
    }

    private static ListValue eachPart(
            ListValue list, BiFunction<ListValue, ListIndex, ListValue> indexed, UnaryOperator<ListValue> plain) {
        List<ListValue> results = new ArrayList<>();
        for (ListValue part : list.parts()) {
            ListIndex index = isLong(part) ? ListIndex.of(part) : null;
            results.add(index == null ? plain.apply(part) : indexed.apply(part, index));
        }
        return results.size() == 1 ? results.get(0) : ListValue.joined(results);
    }
}
