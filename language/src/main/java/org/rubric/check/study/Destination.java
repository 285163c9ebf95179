package org.rubric.check.study;

import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.syntax.Span;

/**
 * Where an action's outcomes go. A level that repeats, and that the rule does not loop over, gives an outcome for each
 * instance.
 *
 * @param mustExist the deepest level that the data must have for there to be an outcome
 * @param suffix what follows the route in the outcome's path: an item, a field, or the part to add
 * @param reach the level in whose current instance the outcome must lie
 */
public record Destination(
        Route route, Level mustExist, @Nullable Item item, String suffix, Span span, Level reach) {
    public Destination(Route route, Level mustExist, @Nullable Item item, String suffix, Span span) {
        this(route, mustExist, item, suffix, span, Level.CASEBOOK);
    }

    /** Whether the design has the suffix under this part. An event that a route can end at may lack the form to add. */
    public boolean fits(Definition part) {
        if (item != null || suffix.isEmpty()) {
            return true;
        }
        int bracket = suffix.indexOf('[');
        return part.slotOf(bracket < 0 ? suffix : suffix.substring(0, bracket)) >= 0
                || Field.find(part.level(), suffix) != null;
    }
}
