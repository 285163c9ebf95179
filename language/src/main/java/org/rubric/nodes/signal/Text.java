package org.rubric.nodes.signal;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;
import org.rubric.nodes.Arithmetic;

/**
 * A text in a signal: a stretch of a string, or a number from the data that stands for its text. It is never copied,
 * and in compiled code it is never allocated, because only its fields cross a boundary.
 *
 * <p>Its string may have capitals. {@link Chars} folds those of ASCII as it reads, which is enough for a comparison
 * with an ASCII text. For all else there is {@link #spelt}, which puts a string with any other character in lower case
 * first.
 */
@ExportLibrary(InteropLibrary.class)
@CompilerDirectives.ValueType
public final class Text implements TruffleObject {
    private final @Nullable String chars;
    private final int start;
    private final int end;

    /** What it is as a number, if {@link #converted}. NaN if it is none. */
    private final double number;

    private final boolean converted;

    private final Letters letters;

    /** What is known of the string. */
    private enum Letters {
        /** Nothing: it is as the host gave it. */
        UNSEEN,
        ASCII,
        SMALL
    }

    private Text(@Nullable String chars, int start, int end, Letters letters, double number, boolean converted) {
        this.chars = chars;
        this.start = start;
        this.end = end;
        this.letters = letters;
        this.number = number;
        this.converted = converted;
    }

    private static Text whole(String text, Letters letters) {
        return new Text(text, 0, text.length(), letters, 0, false);
    }

    /** A text of the expression, converted once. It is in lower case already. */
    public static Text constant(String text) {
        return new Text(
                text,
                0,
                text.length(),
                Chars.isAscii(text) ? Letters.ASCII : Letters.SMALL,
                Chars.number(text, 0, text.length()),
                true);
    }

    static Text ofLowered(String text) {
        return whole(text, Letters.SMALL);
    }

    static Text of(String text) {
        return whole(text, Letters.UNSEEN);
    }

    static Text of(double number) {
        return new Text(null, 0, 0, Letters.ASCII, Arithmetic.significant(number), true);
    }

    /** Whether it is a number from the data, whose characters have not been written out. */
    boolean isUnspelt() {
        return chars == null;
    }

    /** Whether it is known to have no character beyond ASCII. */
    boolean isAscii() {
        return letters == Letters.ASCII;
    }

    /** The same text, with characters that {@link Chars} can fold. */
    Text spelt() {
        if (chars == null) {
            return whole(Chars.spell(number), Letters.ASCII);
        } else if (letters == Letters.UNSEEN) {
            return Chars.isAscii(chars) ? whole(chars, Letters.ASCII) : ofLowered(Chars.lower(chars));
        }
        return this;
    }

    /**
     * The same text, with characters, to be tested for equality. If the other text is ASCII, the host's string need not
     * be scanned.
     */
    Text speltBeside(boolean ascii) {
        return ascii && chars != null ? this : spelt();
    }

    String chars() {
        return requireNonNull(chars);
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    boolean isEmpty() {
        return chars != null && start == end;
    }

    Text slice(int from, int to) {
        return new Text(chars, from, to, letters, 0, false);
    }

    double asNumber() {
        return converted ? number : Chars.number(chars(), start, end);
    }

    /** Whether it is how a number is written: {@code 5} is, and {@code 5.0} and {@code 05} are not. */
    boolean isPlainNumber() {
        return chars == null || (!Double.isNaN(asNumber()) && Chars.isPlain(chars, start, end));
    }

    @ExportMessage
    boolean isString() {
        return true;
    }

    @ExportMessage
    public String asString() {
        return chars == null ? Chars.spell(number) : Chars.copy(chars, start, end);
    }
}
