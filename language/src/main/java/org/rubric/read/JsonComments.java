package org.rubric.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.WarningCodes;

/** Finds the comments of a vendor's JSON that silence warnings. Each applies to the braces that it is in. */
final class JsonComments {
    private JsonComments() {}

    /** Takes a file that is known to be well formed. */
    static void read(SourceText file, Diagnostics diagnostics) {
        String text = file.text();
        if (!text.contains(WarningCodes.KEY)) {
            return;
        }
        Deque<Braces> open = new ArrayDeque<>(List.of(new Braces(0, new ArrayList<>())));
        for (int at = 0; at < text.length(); ) {
            int end = endOfToken(text, at);
            switch (text.charAt(at)) {
                case '{' -> open.push(new Braces(at, new ArrayList<>()));
                case '}' -> open.pop().close(file, end, diagnostics);
                case '/' -> open.element().codes().addAll(WarningCodes.inComment(file.span(at, end), diagnostics));
                default -> {}
            }
            at = end;
        }
        open.pop().close(file, text.length(), diagnostics);
    }

    private record Braces(int start, List<Span> codes) {
        void close(SourceText file, int end, Diagnostics diagnostics) {
            codes.forEach(code -> diagnostics.ignore(code, file.span(start, end)));
        }
    }

    private static int endOfToken(String text, int start) {
        int at = start + 1;
        if (text.startsWith("/*", start)) {
            return text.indexOf("*/", start + 2) + 2;
        } else if (text.charAt(start) == '/') {
            while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                at++;
            }
        } else if (text.charAt(start) == '"') {
            while (text.charAt(at) != '"') {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            at++;
        }
        return at;
    }
}
