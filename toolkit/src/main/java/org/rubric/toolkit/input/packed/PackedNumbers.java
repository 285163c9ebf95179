package org.rubric.toolkit.input.packed;

import java.util.Arrays;

/** A list of numbers that are not negative. Each takes a byte for every seven bits that it needs. */
public final class PackedNumbers {
    private static final int BITS = 7;
    private static final int MORE = 1 << BITS;
    private static final int LONGEST = 9;

    private byte[] bytes = new byte[32];
    private int size;

    public void add(long number) {
        if (number < MORE && size < bytes.length) {
            bytes[size++] = (byte) number;
        } else {
            addAnyLength(number);
        }
    }

    private void addAnyLength(long number) {
        if (size + LONGEST > bytes.length) {
            bytes = Arrays.copyOf(bytes, bytes.length + bytes.length / 2);
        }
        long rest = number;
        for (; rest >= MORE; rest >>>= BITS) {
            bytes[size++] = (byte) (rest | MORE);
        }
        bytes[size++] = (byte) rest;
    }

    /** Goes through the numbers from the first. */
    public final class Cursor {
        private int position;

        public boolean hasNext() {
            return position < size;
        }

        public long next() {
            byte first = bytes[position++];
            return first >= 0 ? first : restOf(first);
        }

        private long restOf(byte first) {
            long number = first & (MORE - 1);
            for (int shift = BITS; bytes[position - 1] < 0; shift += BITS) {
                number |= (long) (bytes[position++] & (MORE - 1)) << shift;
            }
            return number;
        }
    }
}
