package org.rubric.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A message: words with {@code {{expressions}}} among them. There is always one more piece of text than there are
 * expressions.
 */
public record Template(List<String> words, List<SourceText> holes) {
    /** Anything in single braces, unless a dollar sign makes it one of the vendor's tokens. */
    private static final Pattern SINGLE_BRACES = Pattern.compile("(?<![{$])\\{([^{}]++)}(?!})");

    /** The start of a path, which is neither a price nor the middle of a mail address. */
    private static final Pattern PATH = Pattern.compile("(?<![\\w.])[@$][A-Za-z_]");

    /** Warns of a formula with a path, or of a name that the rule has defined, in single braces. The message would show it as typed. */
    public static void warnOfSingleBraces(SourceText source, Predicate<String> isDefined, Diagnostics diagnostics) {
        SINGLE_BRACES
                .matcher(source.text())
                .results()
                .filter(match -> PATH.matcher(match.group(1)).find()
                        || isDefined.test(match.group(1).strip().split("[.\\[]", 2)[0]))
                .forEach(match -> {
                    Span span = source.span(match.start(), match.end());
                    String doubled = "{{" + match.group(1).strip() + "}}";
                    diagnostics.warning(
                            "single-braces",
                            span,
                            "in single braces this is shown as it is typed, and not as its value",
                            span.isInWorkbook()
                                    ? "write ${Custom." + match.group(1).strip() + "} in a mail, or remove it"
                                    : "write " + doubled,
                            span.isInWorkbook() ? null : Fix.replace(span, doubled));
                });
    }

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
