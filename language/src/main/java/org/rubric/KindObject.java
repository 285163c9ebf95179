package org.rubric;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import org.rubric.model.value.Kind;

/** The meta-object of a kind of value. */
@ExportLibrary(InteropLibrary.class)
final class KindObject implements TruffleObject {
    private final Kind kind;

    KindObject(Kind kind) {
        this.kind = kind;
    }

    @ExportMessage(name = "hasLanguage")
    @ExportMessage
    boolean isMetaObject() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return RubricLanguage.class;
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
    boolean isMetaInstance(Object value) {
        return ValueView.kindOf(value) == kind;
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
