package org.rubric.toolkit.input.guess;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.rubric.toolkit.input.CasebookAssembler;

/** Finds whether rows share a place, and whether a sequence column tells the rows of one place apart. */
final class RowKeys {
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<Long> numberedRows = new HashSet<>();
    private boolean repeats;
    private boolean isNumbered = true;

    void add(String place, String sequenceCell) {
        Integer earlier = places.putIfAbsent(place, places.size());
        repeats |= earlier != null;
        long placeNumber = earlier == null ? places.size() - 1 : earlier;
        int sequence = CasebookAssembler.sequence(sequenceCell);
        isNumbered = isNumbered
                && sequence > 0
                && numberedRows.add(placeNumber * (CasebookAssembler.LARGEST_SEQUENCE + 1L) + sequence);
    }

    boolean repeats() {
        return repeats;
    }

    /** Whether every row has a sequence number that no other row of its place has. */
    boolean isNumbered() {
        return isNumbered;
    }
}
