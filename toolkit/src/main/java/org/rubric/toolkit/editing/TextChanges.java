package org.rubric.toolkit.editing;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.read.Tree;

/** The smallest changes to the text of a document. Each method returns the whole new text. */
final class TextChanges {
    private final String text;
    private final ValueWriter writer;
    private final String lineBreak;

    TextChanges(String text, boolean json) {
        this.text = text;
        this.writer = new ValueWriter(json);
        this.lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    }

    String rename(Tree.Scalar key, String name, boolean inFlow) {
        return splice(text, key.span().start(), key.span().end(), writer.inline(name, inFlow));
    }

    /** Keeps the old value's kind of quotes or block where the new value allows it, and any comment beside it. */
    String replace(PlacedValue old, @Nullable Object value) {
        Tree.Scalar key = old.key();
        if (value instanceof String words && old.isBlockText() && ValueWriter.fitsBlock(words)) {
            return replaceBlock(old, words);
        }
        String quoted = inSameQuotes(old, value);
        if (old.inFlow() || key == null) {
            String gap = old.start() == old.end() ? " " : "";
            return splice(
                    text, old.start(), old.end(), gap + (quoted == null ? writer.inline(value, old.inFlow()) : quoted));
        }
        String written = quoted != null
                ? " " + quoted
                : old.isBracketed() && !old.children().isEmpty()
                        ? " " + writer.inline(value, false)
                        : writer.afterKey(value, indentOf(old));
        // A comment after the old value goes on the first line of the new one.
        int lineEnd = TextLines.end(text, old.end());
        int firstLineEnd = TextLines.end(written, 0);
        return splice(
                text,
                text.indexOf(':', key.span().end()) + 1,
                lineEnd,
                written.substring(0, firstLineEnd)
                        + text.substring(old.end(), lineEnd)
                        + written.substring(firstLineEnd));
    }

    private @Nullable String inSameQuotes(PlacedValue old, @Nullable Object value) {
        return value instanceof String words
                        && old.tree() instanceof Tree.Scalar scalar
                        && scalar.isQuoted()
                        && (old.inFlow() || !words.contains("\n"))
                ? writer.quoted(words, text.charAt(old.start()))
                : null;
    }

    private String replaceBlock(PlacedValue old, String words) {
        int headerEnd = TextLines.end(text, old.start());
        String body = text.substring(headerEnd, old.end());
        String indent = body.isBlank()
                ? indentOf(old) + "  "
                : " "
                        .repeat(column(
                                headerEnd + body.length() - body.stripLeading().length()));
        String header = text.substring(old.start(), headerEnd).replaceFirst("[|>]\\d?([-+]?)\\d?", "|$1");
        return splice(text, old.start(), old.end(), header + ValueWriter.blockLines(words, indent));
    }

    /** Adds members, or with no keys elements, after a child of a mapping or a list. */
    String insert(PlacedValue parent, PlacedValue after, List<Entry> entries) {
        return parent.isBracketed() ? insertInBrackets(after, entries) : insertLines(parent, after, entries);
    }

    /** A member of a mapping, or with no key an element of a list. */
    record Entry(@Nullable Object key, @Nullable Object value) {}

    private String insertLines(PlacedValue parent, PlacedValue after, List<Entry> entries) {
        String indent =
                after.key() == null ? " ".repeat(column(text.lastIndexOf('-', after.start() - 1))) : indentOf(after);
        String gap = isSpacedOut(parent) ? "\n\n" : "\n";
        int at = endWithComments(after, indent.length());
        return splice(
                text,
                at,
                at,
                entries.stream()
                        .map(entry -> gap
                                + indent
                                + (entry.key() == null
                                        ? "- " + writer.inline(entry.value(), false)
                                        : writer.member(entry.key(), entry.value(), indent)))
                        .collect(Collectors.joining()));
    }

    /** Whether an empty line stands before the last of several children. */
    private boolean isSpacedOut(PlacedValue parent) {
        List<PlacedValue> children = parent.children();
        int last = children.size() - 1;
        return last > 0
                && text.substring(
                                children.get(last - 1).end(), children.get(last).entryStart())
                        .matches("(?s).*\\n\\h*\\r?\\n.*");
    }

    /** The end of an entry's last line, or of the comments below it that are indented as part of it. */
    private int endWithComments(PlacedValue entry, int column) {
        Matcher comments =
                Pattern.compile("(\\r?\\n {" + (column + 1) + ",}#.*)*").matcher(text);
        int end = TextLines.end(text, entry.end());
        return comments.region(end, text.length()).lookingAt() ? comments.end() : end;
    }

    private String insertInBrackets(PlacedValue after, List<Entry> entries) {
        List<String> written = entries.stream()
                .map(entry -> (entry.key() == null ? "" : writer.inline(entry.key(), true) + ": ")
                        + writer.inline(entry.value(), true))
                .toList();
        int lineEnd = TextLines.end(text, after.end());
        String rest = text.substring(after.end(), lineEnd);
        boolean hasComma = rest.stripLeading().startsWith(",");
        boolean commaIsOnLaterLine = !hasComma && text.startsWith(",", PlacedValue.nextSign(text, after.end()));
        if (commaIsOnLaterLine || !startsLine(after.entryStart()) || !rest.matches("\\h*,?\\h*((#|//).*)?")) {
            return splice(text, after.end(), after.end(), ", " + String.join(", ", written));
        }
        String line = "\n" + text.substring(TextLines.start(text, after.entryStart()), after.entryStart());
        String lines = line + String.join("," + line, written);
        return splice(text, after.end(), lineEnd, hasComma ? rest + lines + "," : "," + rest + lines);
    }

    /** Removes one of several children. */
    String remove(PlacedValue parent, PlacedValue child) {
        if (!parent.isBracketed()) {
            return withoutLines(text, child.entryStart(), child.end());
        }
        int next = PlacedValue.nextSign(text, child.end());
        if (text.startsWith(",", next)) {
            return without(text, child.entryStart(), text.startsWith(" ", next + 1) ? next + 2 : next + 1);
        }
        PlacedValue before = parent.children().get(parent.children().indexOf(child) - 1);
        int comma = PlacedValue.nextSign(text, before.end());
        return startsLine(child.entryStart())
                ? splice(without(text, child.entryStart(), child.end()), comma, comma + 1, "")
                : splice(text, comma, child.end(), "");
    }

    /** Also removes the line, if nothing else is left on it. */
    private String without(String whole, int start, int end) {
        return startsLine(start)
                        && whole.substring(end, TextLines.end(whole, end)).isBlank()
                ? withoutLines(whole, start, end)
                : splice(whole, start, end, "");
    }

    private String withoutLines(String whole, int start, int end) {
        int next = Math.min(whole.length(), TextLines.end(whole, end) + lineBreak.length());
        return splice(whole, TextLines.start(whole, start), next, "");
    }

    private boolean startsLine(int offset) {
        return text.substring(TextLines.start(text, offset), offset).isBlank();
    }

    private int column(int offset) {
        return offset - TextLines.start(text, offset);
    }

    private String indentOf(PlacedValue entry) {
        return " ".repeat(column(entry.entryStart()));
    }

    private String splice(String whole, int start, int end, String added) {
        return whole.substring(0, start) + added.replace("\n", lineBreak) + whole.substring(end);
    }
}
