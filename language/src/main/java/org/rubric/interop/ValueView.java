package org.rubric.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.rubric.RubricLanguage;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.host.KindObject;

/** Any value as Rubric shows it: with its kind as its meta-object, and its text as its display string. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "value")
public final class ValueView implements TruffleObject {
    final Object value;

    public ValueView(Object value) {
        this.value = value;
    }

    @ExportMessage(name = "hasLanguage")
    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return RubricLanguage.class;
    }

    @ExportMessage
    Object getMetaObject() {
        return new KindObject(value);
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return value instanceof Double number && Double.isFinite(number)
                ? Numbers.text(number)
                : InteropLibrary.getUncached().toDisplayString(value, allowSideEffects);
    }
}
