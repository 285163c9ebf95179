package org.rubric.nodes.signal;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;

/** An event whose keys and values are already in lower case. A host may hold one, and give it to many signals. */
@ExportLibrary(InteropLibrary.class)
public final class EventObject implements TruffleObject {
    private final SignalEvent event;

    public EventObject(SignalEvent event) {
        this.event = event;
    }

    public SignalEvent event() {
        return event;
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return "event " + event.get(SignalField.CODE, "");
    }
}
