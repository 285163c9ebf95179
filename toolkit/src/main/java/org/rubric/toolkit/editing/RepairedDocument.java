package org.rubric.toolkit.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rubric.read.DocumentNode;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * A YAML or JSON file that is being typed, repaired until it parses: open quotes and brackets are closed, and a line that
 * is still wrong is blanked. Its text maps back to the file, so its positions are the file's positions.
 */
final class RepairedDocument {
    /** A space of no width. To YAML it is a letter, and formulas pass over it. */
    static final String FILLER = "\u200B";

    private static final int MOST_MENDS = 8;

    private final SourceText source;
    private final int cursor;
    private final boolean json;
    private final DocumentNode outline;
    private final Span fault;

    private RepairedDocument(SourceText source, int cursor, boolean json) {
        Diagnostics faults = new Diagnostics();
        this.source = source;
        this.cursor = cursor;
        this.json = json;
        this.outline = json ? DocumentNode.ofJson(source, faults) : DocumentNode.ofYaml(source, faults);
        this.fault = faults.list().stream().map(Diagnostic::span).reduce(source.span(0, 0), (earlier, later) -> later);
    }

    /** Its outline is absent if no repair helped. */
    static RepairedDocument of(SourceText file, int cursor, boolean json) {
        // YAML drops the space at the end of a value, and the cursor must be inside the value to be found.
        boolean adrift =
                !json && isOneOf(file.text(), cursor - 1, " \t[") && isOneOf(file.text() + "\n", cursor, " \t\r\n,]}");
        RepairedDocument repaired = new RepairedDocument(adrift ? insert(file, cursor, FILLER) : file, cursor, json);
        for (int mends = 0; mends < MOST_MENDS && !repaired.outline.isPresent(); mends++) {
            RepairedDocument better = repaired.mended();
            if (better.reach() <= repaired.reach()) {
                break;
            }
            repaired = better;
        }
        return repaired.outline.isPresent() ? repaired : repaired.cutAfterCursor();
    }

    SourceText source() {
        return source;
    }

    DocumentNode outline() {
        return outline;
    }

    /** How much of the file parses. */
    private int reach() {
        return outline.isPresent() ? Integer.MAX_VALUE : fault.inFile().start();
    }

    /** The repair after which most of the file parses; the first one if several are equal. */
    private RepairedDocument mended() {
        RepairedDocument best = this;
        for (Supplier<RepairedDocument> mend : mends()) {
            RepairedDocument tried = mend.get();
            if (tried.outline.isPresent()) {
                return tried;
            }
            best = tried.reach() > best.reach() ? tried : best;
        }
        return best;
    }

    private List<Supplier<RepairedDocument>> mends() {
        String text = source.text();
        int faulty = TextLines.start(text, fault.start());
        int own = TextLines.start(text, cursor);
        List<Integer> lines = Stream.of(Math.min(own, faulty), suspect(faulty), faulty, lineBefore(faulty))
                .distinct()
                .toList();
        List<Supplier<RepairedDocument>> mends = new ArrayList<>();
        for (int line : lines) {
            addClosings(line, TextLines.end(text, line), mends);
            if (line == own) {
                addClosings(line, cursor, mends);
            }
        }
        // The line that is being typed is blanked only as a last resort.
        lines.stream()
                .sorted(Comparator.comparing(line -> line == own))
                .forEach(line -> mends.add(() -> blank(line, TextLines.end(text, line))));
        return mends;
    }

    private void addClosings(int start, int end, List<Supplier<RepairedDocument>> mends) {
        UnclosedLine open = UnclosedLine.of(source.text(), start, end);
        String all = open.quote() + open.brackets();
        String comma = json || !all.isEmpty() ? "," : "";
        Stream.of(all, all + comma, open.quote(), open.quote() + comma)
                .distinct()
                .filter(closing -> !closing.isEmpty() || !open.bareSigns().isEmpty())
                .forEach(closing -> mends.add(() -> close(end, closing, open.bareSigns())));
    }

    private RepairedDocument close(int end, String closing, List<Integer> bareSigns) {
        SourceText mended = insert(source, end, closing);
        int moved = cursor + (end < cursor ? closing.length() : 0);
        for (int i = bareSigns.size() - 1; i >= 0; i--) {
            mended = insert(mended, bareSigns.get(i), FILLER);
            moved += bareSigns.get(i) < cursor ? FILLER.length() : 0;
        }
        return new RepairedDocument(mended, moved, json);
    }

    /** The nearest line up to this one that leaves something open. A parser may notice that only much later. */
    private int suspect(int faulty) {
        String text = source.text();
        for (int line = faulty; line > 0; line = lineBefore(line)) {
            int end = TextLines.end(text, line);
            if (UnclosedLine.of(text, line, end).isSuspect(text.substring(line, end))) {
                return line;
            }
        }
        return faulty;
    }

    private int lineBefore(int line) {
        return TextLines.start(
                source.text(), source.text().substring(0, line).stripTrailing().length());
    }

    private RepairedDocument blank(int start, int end) {
        String text = source.text();
        return new RepairedDocument(
                source.piece(
                        text.substring(0, start) + " ".repeat(end - start) + text.substring(end), offset -> offset),
                cursor,
                json);
    }

    /** Keeps the text up to the end of the cursor's line, and closes all that is open there. */
    private RepairedDocument cutAfterCursor() {
        int end = TextLines.end(source.text(), cursor);
        UnclosedLine open = UnclosedLine.of(source.text(), json ? 0 : TextLines.start(source.text(), cursor), end);
        return new RepairedDocument(insert(source.slice(0, end), end, open.quote() + open.brackets()), cursor, json);
    }

    private static SourceText insert(SourceText source, int at, String added) {
        String text = source.text();
        return source.piece(
                text.substring(0, at) + added + text.substring(at),
                offset -> offset < at ? offset : Math.max(at, offset - added.length()));
    }

    private static boolean isOneOf(String text, int offset, String signs) {
        return offset >= 0 && signs.indexOf(text.charAt(offset)) >= 0;
    }
}
