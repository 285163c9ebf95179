package org.rubric.nodes.signal;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rubric.nodes.Arithmetic;

/** The texts and numbers of a list, each with its own index: texts in a hash table, and numbers in order for a binary search. */
public final class ConstantList {
    static final int NONE = -1;

    @CompilationFinal(dimensions = 1)
    private final String[] texts;

    /** Open addressing, at most half full. A slot holds an index into the texts. */
    private final int[] table;

    /** Their indexes follow those of the texts. */
    @CompilationFinal(dimensions = 1)
    private final double[] numbers;

    private final boolean ascii;

    public ConstantList(List<Object> members) {
        this.texts = members.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .distinct()
                .toArray(String[]::new);
        this.numbers = members.stream()
                .filter(Number.class::isInstance)
                .mapToDouble(number -> Arithmetic.significant(((Number) number).doubleValue()) + 0.0)
                .distinct()
                .sorted()
                .toArray();

        this.ascii = Stream.of(texts).allMatch(Chars::isAscii);
        this.table = new int[Integer.highestOneBit(texts.length | 1) * 4];
        Arrays.fill(table, NONE);
        for (int index = 0; index < texts.length; index++) {
            int slot = Chars.hash(texts[index], 0, texts[index].length());
            while (table[slot & (table.length - 1)] != NONE) {
                slot++;
            }
            table[slot & (table.length - 1)] = index;
        }
    }

    int size() {
        return texts.length + numbers.length;
    }

    boolean isAscii() {
        return ascii;
    }

    boolean hasTexts() {
        return texts.length > 0;
    }

    boolean hasNumbers() {
        return numbers.length > 0;
    }

    /** The index of the text that a stretch is, or {@link #NONE}. */
    int indexOf(String chars, int start, int end) {
        for (int slot = Chars.hash(chars, start, end); ; slot++) {
            int index = table[slot & (table.length - 1)];
            if (index == NONE || Chars.compare(chars, start, end, texts[index], 0, texts[index].length()) == 0) {
                return index;
            }
        }
    }

    /** The index of the number that equals this one, or {@link #NONE}. */
    int indexOf(double number) {
        int low = 0;
        int high = Double.isNaN(number) ? -1 : numbers.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = Arithmetic.compare(numbers[middle], number);
            if (order == 0) {
                return texts.length + middle;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return NONE;
    }
}
