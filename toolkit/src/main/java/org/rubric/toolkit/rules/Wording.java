package org.rubric.toolkit.rules;

/**
 * One thing that a declaration says.
 *
 * @param text as a person reads it
 * @param meaning equal for two texts that differ only in how they are laid out
 */
public record Wording(String text, String meaning) {}
