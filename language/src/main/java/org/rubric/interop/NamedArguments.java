package org.rubric.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import org.rubric.nodes.host.Export;

/** The arguments of a call, as the data of a formula with parameters. */
@ExportLibrary(InteropLibrary.class)
final class NamedArguments implements TruffleObject {
    private final String[] names;
    private final Object[] values;

    NamedArguments(String[] names, Object[] values) {
        this.names = names;
        this.values = values;
    }

    private int indexOf(String name) {
        int index = names.length - 1;
        while (index >= 0 && !names[index].equals(name)) {
            index--;
        }
        return index;
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return Export.data(List.of(names));
    }

    @ExportMessage
    boolean isMemberReadable(String member) {
        return indexOf(member) >= 0;
    }

    @ExportMessage
    Object readMember(String member) throws UnknownIdentifierException {
        int index = indexOf(member);
        if (index < 0) {
            throw UnknownIdentifierException.create(member);
        }
        return values[index];
    }
}
