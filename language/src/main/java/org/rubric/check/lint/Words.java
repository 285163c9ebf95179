package org.rubric.check.lint;

import java.util.HashSet;
import java.util.Set;

/** A set of texts: those listed, or all but those. */
record Words(Set<String> listed, boolean allBut) {
    static final Words NONE = new Words(Set.of(), false);
    static final Words ALL = NONE.others();

    Words others() {
        return new Words(listed, !allBut);
    }

    boolean isEmpty() {
        return !allBut && listed.isEmpty();
    }

    Words and(Words other) {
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
        return new Words(kept, allBut);
    }

    Words or(Words other) {
        return others().and(other.others()).others();
    }
}
