package org.rubric.read;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Span;
import org.snakeyaml.engine.v2.common.ScalarStyle;

/**
 * Finds each character of a YAML scalar's value in the file, past quotes, escapes, indentation and folded lines. The
 * work is done when first asked for, which is when something has to be reported.
 */
final class ScalarOffsets implements IntUnaryOperator {
    private final Span written;
    private final String value;
    private final ScalarStyle style;
    private volatile int @Nullable [] offsets;

    ScalarOffsets(Span written, String value, ScalarStyle style) {
        this.written = written;
        this.value = value;
        this.style = style;
    }

    @Override
    public int applyAsInt(int offset) {
        int[] known = offsets;
        if (known == null) {
            known = align();
            offsets = known;
        }
        return written.start() + known[Math.min(offset, value.length())];
    }

    private int[] align() {
        String raw = written.text();
        int[] aligned = new int[value.length() + 1];
        int at =
                switch (style) {
                    case LITERAL, FOLDED -> raw.lines().findFirst().orElse("").length() + 1;
                    case DOUBLE_QUOTED -> raw.indexOf('"') + 1;
                    case SINGLE_QUOTED -> raw.indexOf('\'') + 1;
                    default -> 0;
                };
        for (int i = 0; i < value.length(); i++) {
            char wanted = value.charAt(i);
            if (Character.isLowSurrogate(wanted) && !raw.startsWith(String.valueOf(wanted), at)) {
                aligned[i] = Math.max(0, Math.min(at, raw.length()) - 1);
                continue;
            }
            while (at < raw.length() && isLayout(raw, at, wanted)) {
                at++;
            }
            aligned[i] = Math.min(at, raw.length());
            at += at < raw.length() ? width(raw, at) : 0;
        }
        aligned[value.length()] = Math.min(at, raw.length());
        return aligned;
    }

    private boolean isLayout(String raw, int at, char wanted) {
        if (style == ScalarStyle.DOUBLE_QUOTED && (raw.startsWith("\\\n", at) || raw.startsWith("\\\r", at))) {
            return true;
        }
        return Character.isWhitespace(raw.charAt(at)) && !Character.isWhitespace(wanted);
    }

    /** How many characters of the file spell the next one of the value. */
    private int width(String raw, int at) {
        if (style == ScalarStyle.DOUBLE_QUOTED && raw.charAt(at) == '\\' && at + 1 < raw.length()) {
            return switch (raw.charAt(at + 1)) {
                case 'x' -> 4;
                case 'u' -> 6;
                case 'U' -> 10;
                default -> 2;
            };
        }
        return style == ScalarStyle.SINGLE_QUOTED && raw.charAt(at) == '\'' ? 2 : 1;
    }
}
