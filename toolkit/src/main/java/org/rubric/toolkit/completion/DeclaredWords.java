package org.rubric.toolkit.completion;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.DocumentNode;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Turns the names that a file declares under a key into words to offer. */
public final class DeclaredWords {
    private DeclaredWords() {}

    /** The keys of a mapping. */
    public static List<Word> keys(DocumentNode mapping, Word.Category category, String what) {
        return mapping.children().stream()
                .flatMap(member -> Stream.ofNullable(member.key()))
                .map(key -> new Word(key.text(), category, what, "", key.whole()))
                .toList();
    }

    /** The keys of a mapping, the values of a list, or one value. */
    public static List<SourceText> names(DocumentNode holder) {
        return (holder.text().isEmpty() ? holder.children() : List.of(holder))
                .stream()
                        .flatMap(each -> Stream.ofNullable(
                                each.equals(holder) || each.key() == null ? each.source() : each.key()))
                        .toList();
    }

    public static @Nullable Span place(DocumentNode holder, String name) {
        return names(holder).stream()
                .filter(each -> each.text().equals(name))
                .map(SourceText::whole)
                .findFirst()
                .orElse(null);
    }
}
