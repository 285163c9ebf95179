package org.rubric.syntax;

import java.util.Locale;

/** The bounds that keep any input from using up the stack, the memory or the user's patience. */
public final class Limits {
    /** Characters in one expression. */
    public static final int SOURCE_LENGTH = 100_000;

    /** Characters past which the vendor's editor refuses a formula. Rubric only warns. */
    public static final int VENDOR_SOURCE_LENGTH = 1_500;

    /** Levels of parentheses, calls and signs in an expression, and of lists and mappings in data. */
    public static final int NESTING = 256;

    /** Levels of an expression's tree, in which each kind of operator around an operand is a level too. It fits a stack of 1 MB. */
    public static final int TREE_DEPTH = 800;

    /** Tokens in an expression once its defines are written out. */
    public static final int EXPANDED_TOKENS = 250_000;

    /** Characters in a text value. */
    public static final int TEXT_LENGTH = 1_000_000;

    /** Entries in a list. */
    public static final int LIST_LENGTH = 10_000_000;

    /** Runs of one rule in one casebook. */
    public static final int RULE_INSTANCES = 1_000_000;

    private Limits() {}

    /** A limit as messages give it: {@code 100,000}. */
    public static String show(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
