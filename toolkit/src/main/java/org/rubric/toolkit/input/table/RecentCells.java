package org.rubric.toolkit.input.table;

/**
 * Gives the same string for a short ASCII cell that came not long ago. Most cells of a table repeat others, and a string that
 * is used again costs no memory, has its hash already, and equals itself at once.
 */
final class RecentCells {
    private static final int SLOT_BITS = 12;
    private static final int ASCII_BITS = 7;

    /** The characters that fit in two longs, after a leading one that marks where they start. */
    private static final int LONGEST = (2 * Long.SIZE - 1) / ASCII_BITS;

    /** Two for each slot. Cells with the same slot take turns in it. */
    private final long[] keys = new long[2 << SLOT_BITS];

    private final String[] cells = new String[1 << SLOT_BITS];

    String of(char[] text, int offset, int length) {
        if (length > LONGEST) {
            return new String(text, offset, length);
        }
        long low = 1;
        long high = 0;
        int all = 0;
        for (int i = offset; i < offset + length; i++) {
            all |= text[i];
            high = (high << ASCII_BITS) | (low >>> (Long.SIZE - ASCII_BITS));
            low = (low << ASCII_BITS) | text[i];
        }
        if (all > Byte.MAX_VALUE) {
            return new String(text, offset, length);
        }
        int slot = (int) (((low + 31 * high) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        if (keys[2 * slot] != low || keys[2 * slot + 1] != high) {
            keys[2 * slot] = low;
            keys[2 * slot + 1] = high;
            cells[slot] = new String(text, offset, length);
        }
        return cells[slot];
    }
}
