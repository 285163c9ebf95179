package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import org.rubric.model.value.Kind;

/** The meta-object of a kind of value. */
@ExportLibrary(InteropLibrary.class)
public final class KindObject implements TruffleObject {
    private final Kind kind;

    /** The meta-object of an interop value. */
    public KindObject(Object value) {
        this.kind = kindOf(value);
    }

    private static Kind kindOf(Object value) {
        return value instanceof Number
                ? Kind.NUMBER
                : value instanceof Character ? Kind.TEXT : Kind.of(ExportedValue.unwrap(value));
    }

    @ExportMessage
    boolean isMetaObject() {
        return true;
    }

    @ExportMessage(name = "getMetaQualifiedName")
    @ExportMessage
    String getMetaSimpleName() {
        return kind.word();
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return kind.word();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMetaInstance(Object value) throws UnsupportedMessageException {
        InteropLibrary interop = InteropLibrary.getUncached();
        boolean viewed = interop.hasMetaObject(value)
                && interop.getMetaObject(value) instanceof KindObject own
                && own.kind == kind;
        return viewed || kindOf(value) == kind;
    }

    @ExportMessage
    TriState isIdenticalOrUndefined(Object other) {
        return other instanceof KindObject that ? TriState.valueOf(kind == that.kind) : TriState.UNDEFINED;
    }

    @ExportMessage
    @TruffleBoundary
    int identityHashCode() {
        return kind.word().hashCode();
    }
}
