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

/** A place in a passage. The word there means what a proposal of that spelling would mean. */
public final class Cursor {
    private static final Pattern QUOTED_TARGET = Pattern.compile("(?iU)#define\\h*\\w+\\h*\\z");
    private static final Pattern OPEN_SELECTOR = Pattern.compile("(?<=\\.)\\[[-+*:;0-9 ]*\\z");
    private static final Pattern CALLED = Pattern.compile("\\s*\\(");

    /** Stands for the step that is being written, so that the path before it parses. */
    private static final String ANY_STEP = "x";

    private final Passage passage;
    private final String text;
    private final int offset;
    private final boolean signal;
    private final Surroundings surroundings;

    /**
     * What can be written in a place.
     *
     * @param typed what is there already, up to the cursor
     * @param whole the same, with the rest of the word
     */
    public record Proposals(Span typed, Span whole, List<Word> words) {}

    /** A word as it stands, and what it is. */
    public record Meaning(Span span, Word word) {}

    public Cursor(Passage passage, int offset) {
        this.passage = passage;
        this.text = passage.source().text();
        this.offset = offset;
        this.signal = passage.grammar() == Passage.Grammar.SIGNAL;
        this.surroundings = Surroundings.of(text, offset, signal);
    }

    public Proposals proposals() {
        if (passage.grammar() == Passage.Grammar.NAME) {
            return proposals(0, text.length(), passage.vocabulary().starts());
        } else if (surroundings.inComment()) {
            return proposals(offset, offset, List.of());
        }
        PathReader paths = new PathReader(passage, offset);
        return surroundings.inText()
                        && !QUOTED_TARGET
                                .matcher(text)
                                .region(0, surroundings.quote())
                                .find()
                ? inText(paths)
                : inPath(paths);
    }

    public @Nullable Meaning meaning() {
        Proposals here = proposals();
        Span span = here.whole();
        String written = span.text();
        boolean called = !surroundings.inComment()
                && !surroundings.inText()
                && CALLED.matcher(text).region(span.end(), text.length()).lookingAt();
        Word word = called
                ? Functions.find(passage.grammar(), written)
                : here.words().stream()
                        .filter(each -> spells(written, each))
                        .findFirst()
                        .orElse(null);
        return word == null ? null : new Meaning(span, word);
    }

    public @Nullable Usage usage() {
        Surroundings.Call call = surroundings.call();
        Word function = call == null ? null : Functions.find(passage.grammar(), call.function());
        return call == null || function == null ? null : Usage.of(function, call.argument());
    }

    private boolean spells(String written, Word word) {
        return (signal || written.startsWith("@"))
                ? written.equalsIgnoreCase(word.text())
                : (written.equals(word.text())
                        || (word.sort() == Word.Sort.FIELD && word.text().equals(written + "__v")));
    }

    private Proposals inText(PathReader paths) {
        int quote = surroundings.quote();
        int close = Surroundings.closingQuote(text, quote, signal);
        List<Word> words = codes(paths, quote, close == text.length() ? offset : close + 1);
        if (words.isEmpty() && signal && PathText.follows(text, quote, "[")) {
            Expr.Reference keyed = paths.read(text.substring(PathText.nameStart(text, quote - 1), quote - 1));
            words = keyed == null ? words : passage.vocabulary().after(keyed);
        }
        return proposals(quote + 1, close, words);
    }

    private List<Word> codes(PathReader paths, int start, int end) {
        Expr.Reference path = paths.read(Comparisons.otherSide(text, start, end, surroundings.call()));
        return path == null ? List.of() : passage.vocabulary().codes(path);
    }

    private Proposals inPath(PathReader paths) {
        Matcher selector = OPEN_SELECTOR.matcher(text).region(0, offset);
        boolean selects = selector.find();
        int start = selects ? selector.start() : PathText.wordStart(text, offset);
        int end = selects ? Math.max(offset, text.indexOf(']', offset) + 1) : wordEnd(start);
        if (PathText.follows(text, start, "./")) {
            Expr.Reference path = paths.read(text.substring(PathText.pathStart(text, start), start) + ANY_STEP);
            if (path != null && path.segments().size() > 1) {
                return proposals(
                        start,
                        end,
                        paths.choicesFor(path).stream().filter(Cursor::fitsPath).toList());
            } else if (PathText.follows(text, start, ".")) {
                return proposals(start, end, List.of());
            }
        }
        List<Word> words = new ArrayList<>();
        codes(paths, start, end).forEach(code -> words.add(code.spelt(quoted(code.text()))));
        words.addAll(paths.defines());
        words.addAll(passage.vocabulary().starts());
        if (passage.grammar() != Passage.Grammar.PATH) {
            words.addAll(Functions.current(passage.grammar()));
            Stream.of("true", "false").forEach(word -> words.add(Word.of(word, Word.Sort.KEYWORD, "boolean")));
        }
        return proposals(start, end, words);
    }

    /** A cursor just before a sign is on the word that the sign begins. */
    private int wordEnd(int start) {
        return PathText.nameEnd(
                text, start == offset && PathText.follows(text, offset + 1, "@$") ? offset + 1 : offset);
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
                passage.source().span(start, offset), passage.source().span(start, end), words);
    }
}
