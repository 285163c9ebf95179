package org.rubric.model.study;

import org.rubric.syntax.Span;

/** What a part of a design is called, by rules and by people, and where it is declared. */
public record Heading(String name, String label, Span span) {}
