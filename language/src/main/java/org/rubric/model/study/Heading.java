package org.rubric.model.study;

import org.rubric.syntax.Span;

/**
 * What a part of a design is called, by rules and by people, and where it is declared.
 *
 * @param externalId the id by which an extract may name it, or empty
 */
public record Heading(String name, String label, Span span, String externalId) {
    public Heading(String name, String label, Span span) {
        this(name, label, span, "");
    }

    /** An id that only repeats the name is left out. */
    public Heading withExternalId(String id) {
        return new Heading(name, label, span, id.equals(name) ? "" : id);
    }
}
