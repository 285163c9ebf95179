package org.rubric.nodes.signal;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;

/**
 * Looks for a few short texts among the members of a set, all at once and in one pass (the Shift-And method). Each text is
 * written between pipes, and each of those characters has a bit. While the set is read, a bit is on if the text matches up to
 * its character. The loop has no branch that depends on the data, and ignores letter case at no cost.
 *
 * <p>All the tests of one set in an expression share a search. The first that is reached leaves the result in the frame.
 */
public final class MemberSearch {
    private static final int LATIN_1 = 256;

    /** For each character of a set, the bits of the characters that it matches. */
    private final long[] matches = new long[LATIN_1];

    private final int slot;

    /** The bits of the pipes before the texts. */
    @CompilationFinal
    private long firsts;

    private int bitsTaken;

    public MemberSearch(FrameDescriptor.Builder frame) {
        this.slot = frame.addSlots(1, FrameSlotKind.Long);
    }

    /** Whether the members of a list are all short ASCII texts, which an empty search has room for. */
    public static boolean suits(List<Object> members) {
        return !members.isEmpty()
                && members.stream()
                        .allMatch(member -> member instanceof String text
                                && !text.isEmpty()
                                && text.indexOf(Chars.PIPE) < 0
                                && Chars.isAscii(text))
                && bitsOf(members) <= Long.SIZE;
    }

    private static long bitsOf(List<Object> texts) {
        return texts.stream().mapToLong(text -> text.toString().length() + 2L).sum();
    }

    public boolean hasRoomFor(List<Object> texts) {
        return bitsTaken + bitsOf(texts) <= Long.SIZE;
    }

    /** Adds texts in lower case, while the expression is built. Returns the bits that tell whether each is found. */
    public long add(List<Object> texts) {
        long lasts = 0;
        for (Object text : texts) {
            firsts |= 1L << bitsTaken;
            for (char c : (Chars.PIPE + text.toString() + Chars.PIPE).toCharArray()) {
                matches[c] |= 1L << bitsTaken;
                matches[Character.toUpperCase(c)] |= 1L << bitsTaken;
                bitsTaken++;
            }
            lasts |= 1L << (bitsTaken - 1);
        }
        return lasts;
    }

    /** The bits of the texts that are members of the set, among others. */
    long find(VirtualFrame frame, Text set) {
        if (!frame.isLong(slot)) {
            Text spelt = set.speltBeside(true);
            frame.setLong(slot, scan(matches, firsts, spelt.chars(), spelt.start(), spelt.end()));
        }
        return frame.getLong(slot);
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
