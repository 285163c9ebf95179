package org.rubric.toolkit.input.packed;

import org.jspecify.annotations.Nullable;

/**
 * A number for each of some texts. Every cell of a table is looked up here, and a {@code HashMap}, whose code serves all kinds of
 * key, is slower.
 */
final class NumbersByText {
    static final int NONE = -1;

    /** Texts that crowd one slot, by chance or by design, are not kept, so that a look-up stays quick. */
    private static final int MOST_TRIES = 32;

    /** Open addressing, at most half full. */
    private @Nullable String[] texts = new String[16];

    private int[] numbers = new int[16];
    private int size;

    int size() {
        return size;
    }

    /** The number of a text, or {@link #NONE}. */
    int get(String text) {
        int slot = slotOf(text);
        return slot == NONE || texts[slot] == null ? NONE : numbers[slot];
    }

    /** Takes a text that has no number yet. It may be forgotten. */
    void put(String text, int number) {
        int slot = slotOf(text);
        if (slot != NONE) {
            texts[slot] = text;
            numbers[slot] = number;
            if (++size > texts.length / 2) {
                grow();
            }
        }
    }

    /** Where the text is or would go, or {@link #NONE}. */
    private int slotOf(String text) {
        int first = (text.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(texts.length - 1);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            int slot = (first + tries) & (texts.length - 1);
            String known = texts[slot];
            if (known == null || text.equals(known)) {
                return slot;
            }
        }
        return NONE;
    }

    private void grow() {
        @Nullable String[] oldTexts = texts;
        int[] oldNumbers = numbers;
        texts = new String[2 * oldTexts.length];
        numbers = new int[texts.length];
        size = 0;
        for (int slot = 0; slot < oldTexts.length; slot++) {
            String text = oldTexts[slot];
            if (text != null) {
                put(text, oldNumbers[slot]);
            }
        }
    }
}
