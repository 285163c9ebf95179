package org.rubric.toolkit.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Names;
import org.rubric.syntax.Span;

/**
 * A place in an expression. It lists the words that can be written there, and looks up the word that is there among
 * them.
 */
public final class Cursor {
    private static final Pattern QUOTED_TARGET = Pattern.compile("(?iU)#define\\h*\\w+\\h*\\z");
    private static final Pattern OPEN_SELECTOR = Pattern.compile("(?<=\\.)\\[[-+*:;0-9 ]*\\z");
    private static final Pattern CALLED = Pattern.compile("\\s*\\(");

    /** Stands for the step that is being written, so that the path before it parses. */
    private static final String ANY_STEP = "x";

    private final EditedExpression expression;
    private final String text;
    private final int offset;
    private final boolean signal;
    private final OpenDelimiters delimiters;

    /**
     * What can be written in a place.
     *
     * @param typed what is there already, up to the cursor
     * @param whole the same, with the rest of the word
     */
    public record Proposals(Span typed, Span whole, List<Word> words) {}

    /** Where a word stands in the text, and what it means. */
    public record Meaning(Span span, Word word) {}

    public Cursor(EditedExpression expression, int offset) {
        this.expression = expression;
        this.text = expression.source().text();
        this.offset = offset;
        this.signal = expression.grammar() == EditedExpression.Grammar.SIGNAL;
        this.delimiters = OpenDelimiters.of(text, offset, signal);
    }

    public Proposals proposals() {
        if (expression.grammar() == EditedExpression.Grammar.NAME) {
            return proposals(0, text.length(), expression.vocabulary().starts());
        } else if (delimiters.inComment()) {
            return proposals(offset, offset, List.of());
        }
        PathReader paths = new PathReader(expression, offset);
        return delimiters.inText()
                        && !QUOTED_TARGET
                                .matcher(text)
                                .region(0, delimiters.quote())
                                .find()
                ? inText(paths)
                : inPath(paths);
    }

    public @Nullable Meaning meaning() {
        Proposals here = proposals();
        Span span = here.whole();
        String written = span.text();
        boolean called = !delimiters.inComment()
                && !delimiters.inText()
                && CALLED.matcher(text).region(span.end(), text.length()).lookingAt();
        Word word = called
                ? FunctionWords.find(expression.grammar(), written)
                : here.words().stream()
                        .filter(each -> spells(written, each))
                        .findFirst()
                        .orElse(null);
        return word == null ? null : new Meaning(span, word);
    }

    public @Nullable CallSignature usage() {
        OpenDelimiters.Call call = delimiters.call();
        Word function = call == null ? null : FunctionWords.find(expression.grammar(), call.function());
        return call == null || function == null ? null : CallSignature.of(function, call.argument());
    }

    private boolean spells(String written, Word word) {
        return (signal || written.startsWith("@"))
                ? written.equalsIgnoreCase(word.text())
                : (written.equals(word.text())
                        || (word.category() == Word.Category.FIELD
                                && word.text().equals(written + "__v")));
    }

    private Proposals inText(PathReader paths) {
        int quote = delimiters.quote();
        int close = OpenDelimiters.closingQuote(text, quote, signal);
        List<Word> words = codes(paths, quote, close == text.length() ? offset : close + 1);
        if (words.isEmpty() && signal && PathBounds.follows(text, quote, "[")) {
            Expr.Reference keyed = paths.read(text.substring(PathBounds.nameStart(text, quote - 1), quote - 1));
            words = keyed == null ? words : expression.vocabulary().after(keyed);
        }
        return proposals(quote + 1, close, words);
    }

    private List<Word> codes(PathReader paths, int start, int end) {
        Expr.Reference path = paths.read(ComparedPath.otherSide(text, start, end, delimiters.call()));
        return path == null ? List.of() : expression.vocabulary().codes(path);
    }

    private Proposals inPath(PathReader paths) {
        Matcher selector = OPEN_SELECTOR.matcher(text).region(0, offset);
        boolean selects = selector.find();
        int start = selects ? selector.start() : PathBounds.wordStart(text, offset);
        int end = selects ? Math.max(offset, text.indexOf(']', offset) + 1) : wordEnd(start);
        if (PathBounds.follows(text, start, "./")) {
            Expr.Reference path = paths.read(text.substring(PathBounds.pathStart(text, start), start) + ANY_STEP);
            if (path != null && path.segments().size() > 1) {
                return proposals(
                        start,
                        end,
                        paths.choicesFor(path).stream().filter(Cursor::fitsPath).toList());
            } else if (PathBounds.follows(text, start, ".")) {
                return proposals(start, end, List.of());
            }
        }
        List<Word> words = new ArrayList<>();
        codes(paths, start, end).forEach(code -> words.add(code.spelledAs(quoted(code.text()))));
        words.addAll(paths.defines());
        words.addAll(expression.vocabulary().starts());
        if (expression.grammar() != EditedExpression.Grammar.PATH) {
            words.addAll(FunctionWords.current(expression.grammar()));
            Stream.of("true", "false").forEach(word -> words.add(Word.of(word, Word.Category.KEYWORD, "boolean")));
        }
        return proposals(start, end, words);
    }

    /** A cursor just before {@code @} or {@code $} is on the word that starts with that sign. */
    private int wordEnd(int start) {
        return PathBounds.nameEnd(
                text, start == offset && PathBounds.follows(text, offset + 1, "@$") ? offset + 1 : offset);
    }

    private static boolean fitsPath(Word word) {
        return word.text().startsWith("[") || Names.fitsPath(word.text());
    }

    private String quoted(String code) {
        String quote = code.contains("\"") && !signal ? "'" : "\"";
        return quote + code + quote;
    }

    private Proposals proposals(int start, int end, List<Word> words) {
        return new Proposals(
                expression.source().span(start, offset), expression.source().span(start, end), words);
    }
}
