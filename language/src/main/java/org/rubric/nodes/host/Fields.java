package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostic;

/** An object whose members are the entries of a map: an outcome, a diagnostic, or a study with its operations. */
@ExportLibrary(InteropLibrary.class)
public final class Fields implements TruffleObject {
    private final Map<?, ?> members;

    public Fields(Map<?, ?> members) {
        this.members = members;
    }

    /** Each diagnostic's record, with the form that people read as its {@code text}. It is drawn only if it is asked for. */
    public static Supplier<Object> ofDiagnostics(List<Diagnostic> diagnostics) {
        return () -> diagnostics.stream()
                .map(diagnostic -> {
                    Map<String, @Nullable Object> fields = diagnostic.fields();
                    fields.put("text", diagnostic.render());
                    return fields;
                })
                .toList();
    }

    @ExportMessage
    public boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    public Object getMembers(boolean includeInternal) {
        return Export.data(members.keySet());
    }

    @ExportMessage
    @TruffleBoundary
    public boolean isMemberReadable(String member) {
        return members.containsKey(member);
    }

    @ExportMessage
    @TruffleBoundary
    public Object readMember(String member) throws UnknownIdentifierException {
        if (!isMemberReadable(member)) {
            throw UnknownIdentifierException.create(member);
        }
        Object value = members.get(member);
        return Export.data(value instanceof Supplier<?> supplier ? supplier.get() : value);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String member) {
        return members.get(member) instanceof TruffleObject value
                && InteropLibrary.getUncached().isExecutable(value);
    }

    @ExportMessage
    @TruffleBoundary
    Object invokeMember(String member, Object[] arguments)
            throws UnknownIdentifierException, UnsupportedMessageException, ArityException, UnsupportedTypeException {
        return InteropLibrary.getUncached().execute(readMember(member), arguments);
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return toString();
    }

    @Override
    public String toString() {
        return members.entrySet().stream()
                .map(member -> member.getKey()
                        + (member.getValue() instanceof Supplier || member.getValue() instanceof TruffleObject
                                ? ""
                                : ": " + Export.data(member.getValue())))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
