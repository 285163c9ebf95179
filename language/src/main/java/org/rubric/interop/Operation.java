package org.rubric.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import java.util.function.Function;
import org.rubric.RubricContext;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.RubricException;
import org.rubric.nodes.host.Export;

/** A member of a study or a casebook that a host can call. Input that it refuses is an error of the kind {@code data}. */
@ExportLibrary(InteropLibrary.class)
public final class Operation implements TruffleObject {
    private final RubricContext context;
    private final int fewest;
    private final int most;
    private final Function<HostArguments, Object> body;

    public Operation(RubricContext context, int fewest, int most, Function<HostArguments, Object> body) {
        this.context = context;
        this.fewest = fewest;
        this.most = most;
        this.body = body;
    }

    /** An operation on something with state, which runs for one caller at a time. */
    static Operation inTurn(Object state, RubricContext context, int arity, Function<HostArguments, Object> body) {
        return new Operation(context, arity, arity, arguments -> {
            synchronized (state) {
                return body.apply(arguments);
            }
        });
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object execute(Object[] arguments) throws ArityException {
        if (arguments.length < fewest || arguments.length > most) {
            throw ArityException.create(fewest, most, arguments.length);
        }
        try {
            return Export.data(body.apply(new HostArguments(context.env(), arguments)));
        } catch (InvalidValueException e) {
            throw new RubricException("data", "refused", e.getMessage(), e.getMessage(), List.of(), null);
        }
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "operation";
    }
}
