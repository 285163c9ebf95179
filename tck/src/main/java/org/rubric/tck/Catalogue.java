package org.rubric.tck;

import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.tck.Snippet;

/** The snippets of one dialect. Their ids must differ from those of the other dialects. */
interface Catalogue {
    String mimeType();

    Stream<Snippet> constructors(Context context);

    Stream<Snippet> scripts(Context context);

    List<String> invalidTexts();

    /** The names by which its expressions read their arguments. */
    default List<String> parameters() {
        return List.of("a", "b", "c");
    }

    default Stream<Snippet> expressions(Context context) {
        return Stream.empty();
    }

    default Stream<Snippet> statements(Context context) {
        return Stream.empty();
    }

    default Stream<Source> invalidSources() {
        return invalidTexts().stream().map(text -> source(text).buildLiteral());
    }

    default Source.Builder source(String text) {
        return Source.newBuilder(RubricProvider.ID, text, text.replace('\n', ' '))
                .mimeType(mimeType());
    }
}
