package org.rubric.toolkit.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.read.Tree;
import org.rubric.syntax.Span;

/**
 * A value of a document with the stretch of text that it takes.
 *
 * @param key null for the top, and for an element of a list
 * @param start the offset of its first character, or of the name of an anchor that stands for it
 * @param end the offset after its last character
 * @param inFlow whether it stands inside braces or brackets
 */
record PlacedValue(
        Tree tree, Tree.@Nullable Scalar key, int start, int end, boolean inFlow, List<PlacedValue> children) {
    private static final Pattern ALIAS = Pattern.compile("\\*[^\\s,\\]}]+");
    private static final Pattern BLOCK_HEADER = Pattern.compile("(&\\S+\\s+)?[|>]");

    static PlacedValue of(Tree top, String text) {
        return of(top, null, 0, false, text);
    }

    private static PlacedValue of(Tree tree, Tree.@Nullable Scalar key, int from, boolean inFlow, String text) {
        Span span = tree.span();
        Matcher alias = ALIAS.matcher(text);
        if (span.start() < from && alias.find(from)) {
            return new PlacedValue(tree, key, alias.start(), alias.end(), inFlow, List.of());
        } else if (tree instanceof Tree.Scalar) {
            int end = span.start() + span.text().stripTrailing().length();
            boolean isBlock = BLOCK_HEADER.matcher(span.text()).lookingAt();
            return new PlacedValue(
                    tree, key, span.start(), isBlock ? TextLines.end(text, end) : end, inFlow, List.of());
        }
        boolean bracketed = isBracketed(tree);
        List<PlacedValue> children = new ArrayList<>();
        int end = bracketed ? span.end() : span.start();
        if (tree instanceof Tree.Mapping mapping) {
            for (Tree.Member member : mapping.members()) {
                children.add(
                        of(member.value(), member.key(), member.key().span().end(), inFlow || bracketed, text));
                end = children.get(children.size() - 1).end();
            }
        } else {
            for (Tree element : ((Tree.Sequence) tree).elements()) {
                children.add(of(element, null, end, inFlow || bracketed, text));
                end = children.get(children.size() - 1).end();
            }
        }
        if (bracketed) {
            end = nextSign(text, end);
            end = (text.startsWith(",", end) ? nextSign(text, end + 1) : end) + 1;
        }
        return new PlacedValue(tree, key, span.start(), end, inFlow, children);
    }

    private static boolean isBracketed(Tree tree) {
        return !(tree instanceof Tree.Scalar)
                && (tree.span().text().endsWith("{") || tree.span().text().endsWith("["));
    }

    /** The offset of the next character that is neither white space nor part of a comment. */
    static int nextSign(String text, int from) {
        int at = from;
        while (at < text.length()) {
            if (text.startsWith("#", at) || text.startsWith("//", at)) {
                at = TextLines.end(text, at);
            } else if (text.startsWith("/*", at)) {
                at = text.indexOf("*/", at + 2) + 2;
            } else if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    /** Whether it is a mapping in braces or a list in brackets. */
    boolean isBracketed() {
        return isBracketed(tree);
    }

    /** Whether it is a text on its own lines, after {@code |} or {@code >}. */
    boolean isBlockText() {
        return tree instanceof Tree.Scalar
                && BLOCK_HEADER.matcher(tree.span().text()).lookingAt();
    }

    /** Where its key starts, or else where it does. */
    int entryStart() {
        return key == null ? start : key.span().start();
    }

    /** The member with a key, or the element at an index. */
    @Nullable
    PlacedValue child(Object step) {
        if (step instanceof Integer index) {
            return index < children.size() ? children.get(index) : null;
        }
        return children.stream()
                .filter(child -> child.key != null && child.key.text().equals(step))
                .findFirst()
                .orElse(null);
    }
}
