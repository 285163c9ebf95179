package org.rubric.nodes.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import java.time.ZoneId;
import java.util.Locale;
import org.rubric.model.value.DateFormats;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.NumberFormats;
import org.rubric.model.value.ValueText;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Dates;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.Texts;

/** The functions on text. Positions and lengths count code points. */
public final class TextFunctions {
    private TextFunctions() {}

    /** What lies from one position up to another, both from 0 and cut to the text. */
    @TruffleBoundary
    private static String slice(String text, long from, long to) {
        int length = Texts.length(text);
        int start = (int) Math.max(0, Math.min(from, length));
        int end = (int) Math.max(start, Math.min(to, length));
        return length == text.length()
                ? text.substring(start, end)
                : text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
    }

    private static long count(double number, Node node) {
        long count = Arithmetic.whole(number);
        if (count < 0) {
            throw EvaluationException.at(node, "a count of characters cannot be negative");
        }
        return count;
    }

    /** {@code Left} */
    @NodeChild
    @NodeChild
    public abstract static class Left extends ExpressionNode {
        @Specialization
        String text(String text, double count) {
            return slice(text, 0, count(count, this));
        }
    }

    /** {@code Right} */
    @NodeChild
    @NodeChild
    public abstract static class Right extends ExpressionNode {
        @Specialization
        String text(String text, double count) {
            return slice(text, Texts.length(text) - count(count, this), Long.MAX_VALUE);
        }
    }

    /** {@code Middle} */
    @NodeChild
    @NodeChild
    @NodeChild
    public abstract static class Middle extends ExpressionNode {
        @Specialization
        static String text(String text, double first, double last) {
            return slice(text, Math.max(1, Arithmetic.whole(first)) - 1, Arithmetic.whole(last));
        }
    }

    /** {@code Length} */
    @NodeChild
    public abstract static class Length extends ExpressionNode {
        @Specialization
        static long text(String text) {
            return Texts.length(text);
        }
    }

    /** {@code Find} */
    @NodeChild
    @NodeChild
    public abstract static class Find extends ExpressionNode {
        @Specialization
        @TruffleBoundary
        static long text(String sought, String within) {
            int index = TextSearch.first(sought, within);
            return index < 0 ? 0 : within.codePointCount(0, index) + 1L;
        }
    }

    /** {@code Lower} */
    @NodeChild
    public abstract static class Lower extends ExpressionNode {
        @Specialization
        @TruffleBoundary
        String text(String text) {
            return Texts.limited(text.toLowerCase(Locale.ROOT), this);
        }
    }

    /** {@code Upper} */
    @NodeChild
    public abstract static class Upper extends ExpressionNode {
        @Specialization
        @TruffleBoundary
        String text(String text) {
            return Texts.limited(text.toUpperCase(Locale.ROOT), this);
        }
    }

    /** {@code Trim} */
    @NodeChild
    public abstract static class Trim extends ExpressionNode {
        @Specialization
        @TruffleBoundary
        static String text(String text) {
            int start = 0;
            int end = text.length();
            while (start < end && isSpace(text.charAt(start))) {
                start++;
            }
            while (start < end && isSpace(text.charAt(end - 1))) {
                end--;
            }
            return text.substring(start, end);
        }

        private static boolean isSpace(char c) {
            return c == ' ' || c == '\t';
        }
    }

    /** {@code Substitute} */
    @NodeChild
    @NodeChild
    @NodeChild
    public abstract static class Substitute extends ExpressionNode {
        @Specialization
        @TruffleBoundary
        String text(String text, String old, String replacement) {
            if (old.isEmpty()) {
                return text;
            }
            TextSearch search = new TextSearch(old);
            StringBuilder result = new StringBuilder();
            int from = 0;
            for (int at = search.in(text, 0); at >= 0; at = search.in(text, from)) {
                Texts.reserve(result.append(text, from, at).append(replacement).length(), this);
                from = at + old.length();
            }
            return Texts.limited(result.append(text, from, text.length()).toString(), this);
        }
    }

    /** {@code Text} with a format, and the zone in which it shows a datetime. An empty format is none. */
    @NodeChild
    @NodeChild
    @NodeChild
    public abstract static class Format extends ExpressionNode {
        private final boolean showsOffset;

        /** With no format, a datetime is written in UTC unless it {@code showsOffset}. */
        Format(boolean showsOffset) {
            this.showsOffset = showsOffset;
        }

        @Specialization
        String value(Object value, String format, ZoneId zone) {
            return Texts.limited(format(value, format, zone), this);
        }

        @TruffleBoundary
        private String format(Object value, String format, ZoneId zone) {
            try {
                if (format.isEmpty()) {
                    return showsOffset ? ValueText.of(value, zone) : ValueText.of(value);
                } else if (value instanceof Number number) {
                    return NumberFormats.format(number.doubleValue(), format);
                }
                Object dated = Dates.orSpaced(value, zone);
                return Kind.of(dated).isTemporal() ? DateFormats.format(dated, format, zone) : ValueText.of(value);
            } catch (InvalidValueException e) {
                throw error(e.getMessage());
            }
        }
    }
}
