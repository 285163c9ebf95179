package org.rubric.toolkit.rules;

/**
 * One part of a declaration, such as a rule's condition.
 *
 * @param text as a person reads it
 * @param meaning equal for two texts that differ only in how they are laid out
 */
public record Wording(String text, String meaning) {}
