package org.rubric.toolkit.editing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.DocumentNode;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.Vocabulary;
import org.rubric.toolkit.completion.Word;

/**
 * The single value of a YAML or JSON file that the cursor is in.
 *
 * @param offset the cursor's offset in the value's text
 * @param keys the keys that lead to the value, joined by slashes
 */
record ValueAtCursor(DocumentNode value, SourceText text, int offset, String keys) {
    static @Nullable ValueAtCursor at(DocumentNode top, int cursor) {
        DocumentNode value = top.valueAt(cursor);
        SourceText text = value == null ? null : value.source();
        if (value == null || text == null) {
            return null;
        }
        String keys = value.way().stream()
                .map(step -> requireNonNull(step.key()).text().replace('/', ' '))
                .collect(Collectors.joining("/"));
        return new ValueAtCursor(value, text, offsetIn(text, cursor), keys);
    }

    /** The offset in a piece of a file for one in the file. */
    static int offsetIn(SourceText piece, int inFile) {
        int length = piece.text().length();
        return IntStream.range(0, length)
                .filter(at -> piece.span(at, at).inFile().start() >= inFile)
                .findFirst()
                .orElse(length);
    }

    /** Whether its keys fit a regular expression in which {@code *} is any one key. */
    boolean isAt(String pattern) {
        return keys.matches(pattern.replace("*", "[^/]*"));
    }

    /** The node that holds this value, at the given depth from the top of the file. */
    DocumentNode holder(int depth) {
        return value.way().get(depth - 1);
    }

    EditedExpression oneOf(List<Word> names) {
        return new EditedExpression(text, EditedExpression.Grammar.NAME, () -> names);
    }

    /** The name of a file beside another. */
    EditedExpression fileBeside(Path other) {
        try {
            Path named = other.resolveSibling(text.text());
            Span start = SourceText.of(named.toString(), "").whole();
            return oneOf(
                    Files.isRegularFile(named)
                            ? List.of(new Word(text.text(), Word.Category.FILE, "file", "", start))
                            : List.of());
        } catch (InvalidPathException e) {
            return oneOf(List.of());
        }
    }

    /** The formula in the double braces around the cursor. The closing braces may still be missing. */
    @Nullable
    EditedExpression hole(Vocabulary vocabulary, List<SourceText> earlier) {
        int open = text.text().lastIndexOf("{{", offset - 2);
        int close = open < 0 ? -1 : text.text().indexOf("}}", open);
        if (open < 0 || (close >= 0 && close < offset)) {
            return null;
        }
        return new EditedExpression(
                text.slice(open + 2, close < 0 ? text.text().length() : close),
                EditedExpression.Grammar.FORMULA,
                vocabulary,
                earlier);
    }

    /** Takes some keys of its rule in order, and returns the expressions under the keys before this value's key. */
    List<SourceText> earlier(DocumentNode rule, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> Stream.ofNullable(rule.get(key).source()))
                .takeWhile(other -> !other.equals(text))
                .toList();
    }
}
