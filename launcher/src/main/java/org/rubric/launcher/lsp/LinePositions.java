package org.rubric.launcher.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.editing.TextLines;

/** Converts between offsets and the protocol's positions, whose columns are in UTF-16 units as offsets are. */
final class LinePositions {
    private LinePositions() {}

    /** A position past the end of its line, or of the text, means that end. */
    static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine() && start < text.length(); line++) {
            int end = TextLines.end(text, start);
            start = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        }
        return start + Math.max(0, Math.min(position.getCharacter(), TextLines.end(text, start) - start));
    }

    static Range range(Span span) {
        Span inFile = span.inFile();
        return new Range(position(inFile.source(), inFile.start()), position(inFile.source(), inFile.end()));
    }

    private static Position position(SourceText file, int offset) {
        String text = file.text();
        int start = TextLines.start(text, offset);
        boolean insideLineEnd = offset > 0 && text.startsWith("\r\n", offset - 1);
        return insideLineEnd
                ? position(file, offset - 1)
                : new Position(file.span(offset, offset).line() - 1, offset - start);
    }
}
