package org.rubric.check.lint;

import java.util.HashSet;
import java.util.Set;

/** A set of texts: either the listed texts, or every text except them. */
record TextSet(Set<String> listed, boolean allBut) {
    static final TextSet NONE = new TextSet(Set.of(), false);
    static final TextSet ALL = NONE.others();

    TextSet others() {
        return new TextSet(listed, !allBut);
    }

    boolean isEmpty() {
        return !allBut && listed.isEmpty();
    }

    TextSet and(TextSet other) {
        if (allBut && listed.isEmpty()) {
            return other;
        } else if (other.allBut && other.listed.isEmpty()) {
            return this;
        } else if (!other.allBut && (allBut || other.listed.size() < listed.size())) {
            return other.and(this);
        }
        Set<String> kept = new HashSet<>(listed);
        if (allBut) {
            kept.addAll(other.listed);
        } else {
            kept.removeIf(word -> other.listed.contains(word) == other.allBut);
        }
        return new TextSet(kept, allBut);
    }

    TextSet or(TextSet other) {
        return others().and(other.others()).others();
    }
}
