package org.rubric.syntax;

import java.util.Locale;

/** The bounds that keep any input from using up the stack, the memory or the user's patience. */
public final class Limits {
    /** Characters in one expression. */
    public static final int SOURCE_LENGTH = 100_000;

    /** Levels of parentheses, calls and signs in an expression, and of lists and mappings in data. */
    public static final int NESTING = 256;

    /** Levels of an expression's tree, in which each kind of operator around an operand is a level too. It fits a stack of 2 MB. */
    public static final int TREE_DEPTH = 800;

    /** Tokens in an expression once its defines are written out. */
    public static final int EXPANDED_TOKENS = 250_000;

    /** Characters in a text value. */
    public static final int TEXT_LENGTH = 1_000_000;

    /** Values that the aliases of one YAML file repeat. A long text counts as several. */
    public static final int ALIASED_VALUES = 1_000_000;

    /** Errors of syntax after which the rest of an expression is not read. */
    public static final int SYNTAX_ERRORS = 20;

    /** Errors and warnings that are kept of one check. */
    public static final int PROBLEMS = 40_000;

    /** Entries in a list. */
    public static final int LIST_LENGTH = 10_000_000;

    /** Runs of one rule in one casebook. */
    public static final int RULE_INSTANCES = 1_000_000;

    /** Moves of one participant with no time and no event between them. */
    public static final int MOVES_AT_ONCE = 1_000;

    /** Firings of one timer of one participant with no event between them. */
    public static final int TIMER_FIRINGS = 100_000;

    private Limits() {}

    /** Whether an expression is short enough to parse. One that is not is reported. */
    static boolean admits(SourceText source, Diagnostics diagnostics) {
        boolean fits = source.text().codePointCount(0, source.text().length()) <= SOURCE_LENGTH;
        if (!fits) {
            diagnostics.error(
                    "too-long",
                    source.span(0, 1),
                    "this expression is longer than the limit of " + show(SOURCE_LENGTH) + " characters");
        }
        return fits;
    }

    /** A limit as messages give it: {@code 100,000}. */
    public static String show(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
