package org.rubric.toolkit.generate;

import java.util.List;

/**
 * The cases of one rule, or of one setting of a design. Settings on one form may share a case.
 *
 * @param where what tells it from others of its name; otherwise empty
 * @param action that of its first outcome
 * @param note why it lacks a case, or what is unusual about its data; otherwise empty
 */
public record RuleTests(
        String rule,
        String where,
        String description,
        String action,
        List<GeneratedCase> cases,
        Verdict verdict,
        String note) {
    /** How far the search got. */
    public enum Verdict {
        /** It fires in a case, and stays silent in another if it has a condition. */
        COMPLETE,
        /** No case was found for one of the two, which does not prove that there is none. */
        INCOMPLETE,
        /** It is proved that it never fires. */
        CANNOT_FIRE,
        /** It is inactive, or has an error. */
        NOT_RUN
    }

    /** As {@code range (DM.DM.AGE)}. */
    public String title() {
        return where.isEmpty() ? rule : rule + " (" + where + ")";
    }

    public boolean isComplete() {
        return verdict == Verdict.COMPLETE;
    }
}
