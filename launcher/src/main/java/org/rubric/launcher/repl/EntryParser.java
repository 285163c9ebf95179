package org.rubric.launcher.repl;

import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.completion.Cursor;
import org.rubric.toolkit.completion.Word;
import org.rubric.toolkit.text.Display;

/** Tells JLine when an entry goes on to another line, and what the Tab key can put at the cursor. */
record EntryParser(Session session) implements Parser, Completer {
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*(:\\S*)(\\s+)?");

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && session.isUnfinished(line)) {
            throw new EOFError(-1, -1, "the entry is unfinished");
        }
        return context == ParseContext.COMPLETE ? completing(line, cursor) : new Typed(line, cursor, cursor, List.of());
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        candidates.addAll(completing(line.line(), line.cursor()).candidates());
    }

    @Override
    public boolean isEscapeChar(char c) {
        return false;
    }

    private Typed completing(String line, int cursor) {
        Matcher start = DIRECTIVE.matcher(line).region(0, cursor);
        if (!start.lookingAt()) {
            return inExpression(line, 0, cursor);
        } else if (start.group(2) == null) {
            return new Typed(
                    line,
                    start.start(1),
                    cursor,
                    Directive.words().stream().map(Candidate::new).toList());
        }
        Directive directive = Directive.find(start.group(1));
        if (directive == Directive.SET) {
            return inExpression(line, start.end(), cursor);
        } else if (directive == Directive.LOAD) {
            boolean inQuotes =
                    line.substring(0, cursor).chars().filter(c -> c == '"').count() % 2 == 1;
            int name = line.lastIndexOf(inQuotes ? '"' : ' ', cursor - 1) + 1;
            return new Typed(line, name, cursor, files(line.substring(name, cursor)));
        }
        List<String> choices = directive == null ? List.of() : session.choices(directive);
        return new Typed(
                line,
                start.end(),
                cursor,
                choices.stream().map(choice -> candidate(choice, null)).toList());
    }

    private Typed inExpression(String line, int from, int cursor) {
        Cursor.Proposals proposals = new Cursor(session.expression(line.substring(from)), cursor - from).proposals();
        String typed = proposals.typed().text();
        // Where a code is expected, offer only codes, because a list of every function would hide them.
        // Letter case is ignored only if nothing matches as typed. Otherwise SE would match both SEX and sequence__v.
        List<Word> best = proposals.words().stream()
                .filter(word -> typed.isEmpty()
                        ? word.category() == Word.Category.CODE
                        : word.text().startsWith(typed))
                .toList();
        List<Word> words = best.isEmpty() ? proposals.words() : best;
        int start = from + proposals.typed().start();
        boolean inOpenText =
                cursor == line.length() && (line.startsWith("\"", start - 1) || line.startsWith("'", start - 1));
        String closing = inOpenText ? line.substring(start - 1, start) : "";
        return new Typed(
                line,
                start,
                cursor,
                words.stream()
                        .map(word -> candidate(
                                word.text() + (word.category() == Word.Category.FUNCTION ? "" : closing),
                                describe(word)))
                        .toList());
    }

    private static @Nullable String describe(Word word) {
        String description =
                word.category() == Word.Category.FUNCTION || word.help().isEmpty() ? word.detail() : word.help();
        return description.isEmpty() ? null : Display.cut(Display.line(description), 50);
    }

    private static List<Candidate> files(String typed) {
        String folder = typed.substring(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1);
        File[] files = new File(folder.isEmpty() ? "." : folder).listFiles();
        return Stream.ofNullable(files)
                .flatMap(Stream::of)
                .filter(file -> !file.isHidden())
                .map(file -> candidate(folder + file.getName() + (file.isDirectory() ? "/" : ""), null))
                .toList();
    }

    /** No space is added after a completion, because a dot or a bracket may follow. */
    private static Candidate candidate(String text, @Nullable String description) {
        String safe = Display.line(text);
        return new Candidate(safe, safe, null, description, null, null, false);
    }

    /** A line, of which only the word that ends at the cursor matters. */
    private record Typed(String line, int start, int cursor, List<Candidate> candidates)
            implements CompletingParsedLine {
        @Override
        public String word() {
            return line.substring(start, cursor);
        }

        @Override
        public int wordCursor() {
            return cursor - start;
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word());
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return wordCursor();
        }

        @Override
        public int rawWordLength() {
            return wordCursor();
        }
    }
}
