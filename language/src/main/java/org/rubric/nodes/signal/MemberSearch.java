package org.rubric.nodes.signal;

import com.oracle.truffle.api.ArrayUtils;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/**
 * A text to look for in sets. The search jumps from one occurrence of its first character to the next, with vector
 * instructions.
 */
final class MemberSearch {
    private final String text;

    @CompilationFinal(dimensions = 1)
    private final char[] initials;

    /** The text is one that {@link #canBe}. */
    MemberSearch(String text) {
        this.text = text;
        this.initials = Chars.foldingTo(text.charAt(0));
    }

    static boolean canBe(String text) {
        return !text.isEmpty() && text.indexOf(Chars.PIPE) < 0;
    }

    boolean isIn(String set, int start, int end) {
        int length = text.length();
        int last = end - length;
        for (int at = start; at <= last; at++) {
            at = ArrayUtils.indexOf(set, at, last + 1, initials);
            if (at < 0) {
                return false;
            }
            boolean isWholeMember = (at == start || set.charAt(at - 1) == Chars.PIPE)
                    && (at == last || set.charAt(at + length) == Chars.PIPE);
            if (isWholeMember && Chars.same(set, at, at + length, text, 0, length)) {
                return true;
            }
        }
        return false;
    }
}
