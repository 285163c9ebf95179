package org.rubric.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** A parsed file in which every key and value knows its place. Scalars stay text, so {@code N} and {@code 01} are as typed. */
public sealed interface Tree {
    Span span();

    /** One value. It is absent if nothing follows its key. */
    record Scalar(SourceText source, Span span, boolean absent) implements Tree {
        public String text() {
            return source.text();
        }

        /** Whether it was written in quotes, which say that it is text. */
        public boolean isQuoted() {
            return span.text().startsWith("\"") || span.text().startsWith("'");
        }
    }

    record Sequence(List<Tree> elements, Span span) implements Tree {}

    record Mapping(List<Member> members, Span span) implements Tree {
        public @Nullable Tree get(String name) {
            return members.stream()
                    .filter(member -> member.name().equals(name))
                    .map(Member::value)
                    .findFirst()
                    .orElse(null);
        }
    }

    record Member(Scalar key, Tree value) {
        public String name() {
            return key.source().text();
        }
    }
}
