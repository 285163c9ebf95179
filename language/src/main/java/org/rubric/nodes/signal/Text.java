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
 * A text in a signal: a stretch of a string, or a number from the data that stands for its text. It is never copied, and in
 * compiled code it is never allocated, for only its fields cross a boundary.
 *
 * <p>The only capitals in its string are ASCII ones, which {@link Chars} folds as it reads. A string with any other
 * character beyond ASCII was put in small letters first.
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

    private Text(@Nullable String chars, int start, int end, double number, boolean converted) {
        this.chars = chars;
        this.start = start;
        this.end = end;
        this.number = number;
        this.converted = converted;
    }

    /** A text of the expression, converted once. It is in small letters already. */
    public static Text constant(String text) {
        return new Text(text, 0, text.length(), Chars.number(text, 0, text.length()), true);
    }

    static Text ofLowered(String text) {
        return new Text(text, 0, text.length(), 0, false);
    }

    static Text of(String text) {
        return ofLowered(Chars.isAscii(text) ? text : Chars.lower(text));
    }

    static Text of(double number) {
        return new Text(null, 0, 0, Arithmetic.significant(number), true);
    }

    /** Whether it is a number from the data, whose characters have not been written out. */
    boolean isUnspelt() {
        return chars == null;
    }

    /** The same text, with characters. */
    Text spelt() {
        return chars == null ? ofLowered(Chars.spell(number)) : this;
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
        return new Text(chars, from, to, 0, false);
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
        Text spelt = spelt();
        return Chars.copy(spelt.chars(), spelt.start, spelt.end);
    }
}
