package org.rubric.syntax;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's text, or a piece of text from a file that knows where each of its characters came from. */
public final class SourceText {
    private static final Pattern ESCAPE = Pattern.compile("''|\\\\(x\\w{2}|u\\w{4}|U\\w{8}|.)");
    private final String name;
    private final String text;
    private final @Nullable SourceText parent;
    private final IntUnaryOperator offsetInParent;
    private final @Nullable Cell cell;
    private final int linesBefore;
    private volatile int @Nullable [] lineStarts;

    private SourceText(
            String name,
            @Nullable Cell cell,
            int linesBefore,
            String text,
            @Nullable SourceText parent,
            IntUnaryOperator offsetInParent) {
        this.linesBefore = linesBefore;
        this.cell = cell;
        this.name = name;
        this.text = text;
        this.parent = parent;
        this.offsetInParent = offsetInParent;
    }

    public static SourceText of(String name, String text) {
        return atLine(name, 1, text);
    }

    /** Text that stands at a line of a file which is not held whole. */
    public static SourceText atLine(String file, int line, String text) {
        return new SourceText(file, null, line - 1, text, null, IntUnaryOperator.identity());
    }

    /** The text of one cell of a workbook. Its lines and columns count from the cell's start. */
    public static SourceText ofCell(String file, Cell cell, String text) {
        return new SourceText(file, cell, 0, text, null, IntUnaryOperator.identity());
    }

    /** Text that Rubric wrote on behalf of a place in a file, such as the rule behind {@code required: true}. */
    public static SourceText standingFor(Span origin, String text) {
        return origin.source().piece(text, offset -> offset < text.length() ? origin.start() : origin.end());
    }

    /** Text taken from this one, perhaps with quotes, escapes or indentation removed. */
    public SourceText piece(String pieceText, IntUnaryOperator offsetInThis) {
        return new SourceText(name, cell, 0, pieceText, this, offsetInThis);
    }

    public SourceText slice(int start, int end) {
        return piece(text.substring(start, end), offset -> start + offset);
    }

    public String name() {
        return name;
    }

    /** The cell that it comes from, if the file is a workbook. */
    public @Nullable Cell cell() {
        return cell;
    }

    public String text() {
        return text;
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    public Span whole() {
        return span(0, text.length());
    }

    Span inFile(int start, int end) {
        if (parent == null) {
            return span(start, end);
        }
        int from = offsetInParent.applyAsInt(start);
        int to = end == start ? from : endInParent(end - 1, parent.text);
        return parent.inFile(from, Math.min(Math.max(from, to), parent.text.length()));
    }

    /** Where the spelling of a character ends, which may be an escape of YAML or JSON. */
    private int endInParent(int offset, String spelt) {
        int start = offsetInParent.applyAsInt(offset);
        int next = Math.min(offsetInParent.applyAsInt(offset + 1), spelt.length());
        Matcher escape = next > start + 1 ? ESCAPE.matcher(spelt).region(start, next) : null;
        return escape != null && escape.lookingAt() ? escape.end() : start + 1;
    }

    /** The line of an offset, from 1. */
    int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return linesBefore + (found >= 0 ? found + 1 : -found - 1);
    }

    Span line(int number) {
        int start = lineStarts()[number - linesBefore - 1];
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return span(start, end);
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = IntStream.rangeClosed(0, text.length())
                    .filter(this::startsLine)
                    .toArray();
            lineStarts = starts;
        }
        return starts;
    }

    private boolean startsLine(int offset) {
        char before = offset == 0 ? '\n' : text.charAt(offset - 1);
        return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
    }
}
