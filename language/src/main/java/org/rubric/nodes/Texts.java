package org.rubric.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Limits;

/** Keeps text within its limit. */
public final class Texts {
    private Texts() {}

    /** Throws before a text is made that could not be within the limit, whatever its characters. */
    public static void reserve(long utf16Length, Node node) {
        if (utf16Length > 2L * Limits.TEXT_LENGTH) {
            throw tooLong(node);
        }
    }

    public static String limited(String text, Node node) {
        if (text.length() > Limits.TEXT_LENGTH) {
            CompilerDirectives.transferToInterpreter();
            if (length(text) > Limits.TEXT_LENGTH) {
                throw tooLong(node);
            }
        }
        return text;
    }

    /** The length in code points. */
    @TruffleBoundary
    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    @TruffleBoundary
    public static String of(Object value) {
        return ValueText.of(value);
    }

    @TruffleBoundary
    private static EvaluationException tooLong(Node node) {
        return EvaluationException.at(
                node, "this text is longer than the limit of " + Limits.show(Limits.TEXT_LENGTH) + " characters");
    }
}
