package org.rubric.model.outcome;

import java.util.List;
import java.util.Set;
import org.rubric.syntax.Span;

/** The service of the instrument that measures coverage. It watches the rules that are built after it is looked up. */
public interface Coverage {
    /** The instrument's id. */
    String ID = "rubric-coverage";

    /** Something that tests can make a rule do. */
    enum Aim {
        RAN,
        FIRED,
        STAYED_SILENT,
        TRUE,
        FALSE,
        REACHED
    }

    /**
     * A rule, or a part of one.
     *
     * @param part the text of the part; for a rule that Rubric wrote itself, its target; or else empty
     * @param aims what it could do
     * @param met what it has done */
    record Entry(String rule, Span span, boolean isRule, String part, Set<Aim> aims, Set<Aim> met) {}

    /** Every rule, each followed by its parts. */
    List<Entry> entries();
}
