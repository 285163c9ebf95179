package org.rubric.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Arrays;

/** Calls a root from plain Java, on a thread that may not have entered the context. The first argument is the {@link Environment}. */
public final class RootCall {
    private static final boolean NEVER_COMPILES = Truffle.getRuntime().getName().equals("Interpreted");

    private final RootNode root;
    private final CallTarget target;
    private final FrameDescriptor frame;

    /** Threads may see this late. They then enter the context once more than they need. */
    private boolean hasRun;

    public RootCall(RootCallTarget target) {
        this.root = target.getRootNode();
        this.target = target;
        this.frame = root.getFrameDescriptor();
    }

    public Object call(Object... arguments) {
        Environment environment = (Environment) arguments[0];
        JavaCaller caller = environment.caller();
        if (caller == null || caller.entersContext()) {
            return target.call((Node) null, arguments);
        } else if (!hasRun) {
            return callInContext(environment.host().getContext(), arguments);
        }
        // With no compiler and no instrument, all that a call target adds is a record of the stack, which nothing
        // reads.
        return NEVER_COMPILES
                ? root.execute(Truffle.getRuntime().createVirtualFrame(arguments, frame))
                : target.call((Node) null, arguments);
    }

    /** Truffle sets a call target up at its first call, and needs the context for that. */
    private Object callInContext(TruffleContext context, Object[] arguments) {
        Object outer = context.enter(null);
        try {
            // The extra argument is never read. Once Truffle has seen two numbers of arguments, it stops
            // checking their classes at every call, which from plain Java costs more than it saves.
            Object result = target.call((Node) null, Arrays.copyOf(arguments, arguments.length + 1));
            hasRun = true;
            return result;
        } finally {
            context.leave(null, outer);
        }
    }
}
