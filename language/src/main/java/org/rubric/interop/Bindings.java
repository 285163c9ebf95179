package org.rubric.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rubric.RubricLanguage;
import org.rubric.nodes.host.Export;

/** The names that a host binds. They are the data of a formula that is given no other. */
@ExportLibrary(InteropLibrary.class)
public final class Bindings implements TruffleObject {
    private final Map<String, Object> values = new ConcurrentHashMap<>();

    @ExportMessage(name = "isScope")
    @ExportMessage(name = "hasLanguage")
    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return RubricLanguage.class;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "bindings";
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return Export.data(new TreeSet<>(values.keySet()));
    }

    @ExportMessage(name = "isMemberModifiable")
    @ExportMessage(name = "isMemberRemovable")
    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String member) {
        return values.containsKey(member);
    }

    @ExportMessage
    boolean isMemberInsertable(String member) {
        return !isMemberReadable(member);
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String member) throws UnknownIdentifierException {
        return present(member, values.get(member));
    }

    @ExportMessage
    @TruffleBoundary
    void writeMember(String member, Object value) {
        values.put(member, value);
    }

    @ExportMessage
    @TruffleBoundary
    void removeMember(String member) throws UnknownIdentifierException {
        present(member, values.remove(member));
    }

    private static Object present(String member, @Nullable Object value) throws UnknownIdentifierException {
        if (value == null) {
            throw UnknownIdentifierException.create(member);
        }
        return value;
    }
}
