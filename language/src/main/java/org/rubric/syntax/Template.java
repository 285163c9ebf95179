package org.rubric.syntax;

import java.util.ArrayList;
import java.util.List;

/** A message: words with {@code {{expressions}}} among them. There is one more of the words than of the holes. */
public record Template(List<String> words, List<SourceText> holes) {
    /** The message that gives exactly these words, double braces too. */
    public static String escape(String words) {
        return words.replace("{{", "{{\"{{\"}}");
    }

    public static Template parse(SourceText source, Diagnostics diagnostics) {
        String text = source.text();
        List<String> words = new ArrayList<>();
        List<SourceText> holes = new ArrayList<>();
        int at = 0;
        for (int open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", at)) {
            int close = text.indexOf("}}", open + 2);
            if (close < 0) {
                diagnostics.error(
                        Diagnostic.UNFINISHED,
                        source.span(open, open + 2),
                        "this {{ is never closed",
                        "end it with }}");
                break;
            }
            words.add(text.substring(at, open));
            holes.add(source.slice(open + 2, close));
            at = close + 2;
        }
        words.add(text.substring(at));
        return new Template(words, holes);
    }
}
