package org.rubric.launcher.lsp;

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
 * A YAML or JSON file that is being typed, mended until it parses: open quotes and brackets are closed, and a line that
 * is still wrong is blanked. Its text maps back to the file, so places in it are those of the file.
 */
final class Draft {
    /** A space of no width. To YAML it is a letter, and formulas pass over it. */
    static final String FILLER = "\u200B";

    private static final int MOST_MENDS = 8;

    private final SourceText source;
    private final int cursor;
    private final boolean json;
    private final DocumentNode outline;
    private final Span fault;

    private Draft(SourceText source, int cursor, boolean json) {
        Diagnostics faults = new Diagnostics();
        this.source = source;
        this.cursor = cursor;
        this.json = json;
        this.outline = json ? DocumentNode.ofJson(source, faults) : DocumentNode.ofYaml(source, faults);
        this.fault = faults.list().stream().map(Diagnostic::span).reduce(source.span(0, 0), (earlier, later) -> later);
    }

    /** Its outline is absent if no mending helped. */
    static Draft of(SourceText file, int cursor, boolean json) {
        // YAML drops the space at the end of a value, and the cursor must be inside the value to be found.
        boolean adrift =
                !json && isOneOf(file.text(), cursor - 1, " \t[") && isOneOf(file.text() + "\n", cursor, " \t\r\n,]}");
        Draft draft = new Draft(adrift ? insert(file, cursor, FILLER) : file, cursor, json);
        for (int mends = 0; mends < MOST_MENDS && !draft.outline.isPresent(); mends++) {
            Draft better = draft.mended();
            if (better.reach() <= draft.reach()) {
                break;
            }
            draft = better;
        }
        return draft.outline.isPresent() ? draft : draft.cutAfterCursor();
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

    /** The first mend that gets furthest. */
    private Draft mended() {
        Draft best = this;
        for (Supplier<Draft> mend : mends()) {
            Draft tried = mend.get();
            if (tried.outline.isPresent()) {
                return tried;
            }
            best = tried.reach() > best.reach() ? tried : best;
        }
        return best;
    }

    private List<Supplier<Draft>> mends() {
        String text = source.text();
        int faulty = Lines.start(text, fault.start());
        int own = Lines.start(text, cursor);
        List<Integer> lines = Stream.of(Math.min(own, faulty), suspect(faulty), faulty, lineBefore(faulty))
                .distinct()
                .toList();
        List<Supplier<Draft>> mends = new ArrayList<>();
        for (int line : lines) {
            addClosings(line, Lines.end(text, line), mends);
            if (line == own) {
                addClosings(line, cursor, mends);
            }
        }
        // The line being typed is the last to be given up.
        lines.stream()
                .sorted(Comparator.comparing(line -> line == own))
                .forEach(line -> mends.add(() -> blank(line, Lines.end(text, line))));
        return mends;
    }

    private void addClosings(int start, int end, List<Supplier<Draft>> mends) {
        OpenLine open = OpenLine.of(source.text(), start, end);
        String all = open.quote() + open.brackets();
        String comma = json || !all.isEmpty() ? "," : "";
        Stream.of(all, all + comma, open.quote(), open.quote() + comma)
                .distinct()
                .filter(closing -> !closing.isEmpty() || !open.bareSigns().isEmpty())
                .forEach(closing -> mends.add(() -> close(end, closing, open.bareSigns())));
    }

    private Draft close(int end, String closing, List<Integer> bareSigns) {
        SourceText mended = insert(source, end, closing);
        int moved = cursor + (end < cursor ? closing.length() : 0);
        for (int i = bareSigns.size() - 1; i >= 0; i--) {
            mended = insert(mended, bareSigns.get(i), FILLER);
            moved += bareSigns.get(i) < cursor ? FILLER.length() : 0;
        }
        return new Draft(mended, moved, json);
    }

    /** The nearest line up to this one that leaves something open. A parser may notice that only much later. */
    private int suspect(int faulty) {
        String text = source.text();
        for (int line = faulty; line > 0; line = lineBefore(line)) {
            int end = Lines.end(text, line);
            if (OpenLine.of(text, line, end).isSuspect(text.substring(line, end))) {
                return line;
            }
        }
        return faulty;
    }

    private int lineBefore(int line) {
        return Lines.start(
                source.text(), source.text().substring(0, line).stripTrailing().length());
    }

    private Draft blank(int start, int end) {
        String text = source.text();
        return new Draft(
                source.piece(
                        text.substring(0, start) + " ".repeat(end - start) + text.substring(end), offset -> offset),
                cursor,
                json);
    }

    /** Keeps the text up to the end of the cursor's line, and closes all that is open there. */
    private Draft cutAfterCursor() {
        int end = Lines.end(source.text(), cursor);
        OpenLine open = OpenLine.of(source.text(), json ? 0 : Lines.start(source.text(), cursor), end);
        return new Draft(insert(source.slice(0, end), end, open.quote() + open.brackets()), cursor, json);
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
