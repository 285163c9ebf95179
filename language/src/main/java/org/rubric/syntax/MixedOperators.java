package org.rubric.syntax;

/** The warning for {@code a || b && c}, which formulas and signals share. */
public final class MixedOperators {
    private MixedOperators() {}

    /** Takes the conditions that {@code &&} joins, with no parentheses around them, beside a {@code ||}. */
    public static void warn(Span joined, Diagnostics diagnostics) {
        if (diagnostics.lints()) {
            diagnostics.warning(
                    "mixed-and-or",
                    joined,
                    "&& and || are mixed with no parentheses, so this && is taken first",
                    "put ( ) around what belongs together",
                    new Fix("Put ( ) around the &&", joined, "(" + joined.text() + ")"));
        }
    }
}
