package org.rubric.read;

import java.util.List;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** A parsed file in which every key and value knows its place. Scalars stay text, so {@code N} and {@code 01} are as typed. */
sealed interface Tree {
    Span span();

    /** One value. It is absent if nothing follows its key. */
    record Scalar(SourceText source, Span span, boolean absent) implements Tree {}

    record Sequence(List<Tree> elements, Span span) implements Tree {}

    record Mapping(List<Member> members, Span span) implements Tree {}

    record Member(Scalar key, Tree value) {
        String name() {
            return key.source().text();
        }
    }
}
