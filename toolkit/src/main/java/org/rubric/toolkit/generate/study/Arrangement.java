package org.rubric.toolkit.generate.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;

/**
 * The choices that make one setup of a study's rule.
 *
 * @param way the event group, event and form at which the rule is tried
 * @param sequences the sequence number of the rule's own instance at a level, where it matters
 * @param rows how many instances a path with {@code [*]} can have
 * @param adder which of the rules that add a dynamic part is used, from 0
 */
record Arrangement(List<Definition> way, Map<Level, Integer> sequences, int rows, int adder, Rigour rigour) {
    /** How closely the data keeps to what a site can enter. */
    enum Rigour {
        /** Whatever is entered has been added and is shown. */
        ENTERABLE(""),
        /** Dynamic forms and events need not have been added. */
        UNADDED("The data does not add a dynamic form or event that it uses: add that first."),
        /** Any data that a casebook can hold. */
        ANY(
                "A site may not be able to enter this data directly: it has a value that is hidden, disabled, derived or marked as left blank.");

        private final String caveat;

        Rigour(String caveat) {
            this.caveat = caveat;
        }

        String caveat() {
            return caveat;
        }
    }

    Arrangement at(List<Definition> other) {
        return new Arrangement(other, sequences, rows, adder, rigour);
    }

    Arrangement with(Level level, int sequence) {
        Map<Level, Integer> changed = new HashMap<>(sequences);
        changed.put(level, sequence);
        return new Arrangement(way, changed, rows, adder, rigour);
    }
}
