package org.rubric.nodes.signal;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.stream.Stream;

/**
 * Looks for a few short texts among the members of a set, all at once and in one pass (the Shift-And method). Each text is
 * written between pipes, and each of those characters has a bit. While the set is read, a bit is on if the text matches up to
 * its character. The loop has no branch that depends on the data, and ignores letter case at no cost.
 */
final class MemberSearch {
    private static final int LATIN_1 = 256;

    /** For each character of a set, the bits of the characters that it matches. */
    private final long[] matches = new long[LATIN_1];

    /** The bits of the pipes before the texts. */
    private final long firsts;

    /** The bits of the pipes after them. */
    private final long lasts;

    /** The texts are in lower case, and {@link #fit}. */
    MemberSearch(String[] texts) {
        long before = 0;
        long after = 0;
        int bit = 0;
        for (String text : texts) {
            before |= 1L << bit;
            for (char c : (Chars.PIPE + text + Chars.PIPE).toCharArray()) {
                matches[c] |= 1L << bit;
                matches[Character.toUpperCase(c)] |= 1L << bit;
                bit++;
            }
            after |= 1L << (bit - 1);
        }
        this.firsts = before;
        this.lasts = after;
    }

    static boolean fit(String[] texts) {
        return texts.length > 0
                && Stream.of(texts)
                        .allMatch(text -> !text.isEmpty() && text.indexOf(Chars.PIPE) < 0 && Chars.isAscii(text))
                && Stream.of(texts).mapToLong(text -> text.length() + 2L).sum() <= Long.SIZE;
    }

    /** One bit for each text that is a member of the set. */
    long find(String set, int start, int end) {
        return scan(matches, firsts, set, start, end) & lasts;
    }

    /** Every bit that is ever on. The set is read as if it stood between pipes. */
    @TruffleBoundary
    private static long scan(long[] matches, long firsts, String set, int start, int end) {
        long state = firsts;
        long seen = 0;
        for (int i = start; i < end; i++) {
            char c = set.charAt(i);
            state = ((state << 1) | firsts) & (c < LATIN_1 ? matches[c] : c == Chars.KELVIN ? matches['k'] : 0);
            seen |= state;
        }
        return seen | (state << 1);
    }
}
