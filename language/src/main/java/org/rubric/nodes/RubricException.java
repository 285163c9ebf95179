package org.rubric.nodes;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.nodes.host.Fields;
import org.rubric.syntax.Diagnostic;

/** An error that a host sees. Its members are {@code kind}, {@code code}, {@code message} and {@code diagnostics}. */
@ExportLibrary(InteropLibrary.class)
public class RubricException extends AbstractTruffleException {
    private final transient Fields fields;
    private final transient List<Diagnostic> diagnostics;

    /** The message is for a host's log, and may say more than the one sentence. */
    public RubricException(
            String kind,
            String code,
            String sentence,
            String message,
            List<Diagnostic> diagnostics,
            @Nullable Node location) {
        super(message, location);
        this.diagnostics = diagnostics;
        this.fields = new Fields(Map.of(
                "kind", kind, "code", code, "message", sentence, "diagnostics", Fields.ofDiagnostics(diagnostics)));
    }

    public final List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @ExportMessage
    public final boolean hasMembers() {
        return true;
    }

    @ExportMessage
    public final Object getMembers(boolean includeInternal) {
        return fields.getMembers(includeInternal);
    }

    @ExportMessage
    public final boolean isMemberReadable(String member) {
        return fields.isMemberReadable(member);
    }

    @ExportMessage
    public final Object readMember(String member) throws UnknownIdentifierException {
        return fields.readMember(member);
    }
}
