package org.rubric.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * The typed API, when it calls a root directly. Its data then comes as plain Java objects and as a rule no polyglot context
 * is entered, so nodes must not use interop, and safepoints cannot stop them.
 */
public abstract class JavaCaller {
    private volatile boolean closed;

    private final boolean entersContext;

    protected JavaCaller(boolean entersContext) {
        this.entersContext = entersContext;
    }

    /** Whether each call enters the context after all. An engine of the host's own may have instruments, and they need that. */
    public final boolean entersContext() {
        return entersContext;
    }

    protected final void markClosed() {
        closed = true;
    }

    /** Throws if the caller has been closed. Nodes ask wherever data can make an evaluation long. */
    public final void requireOpen() {
        if (closed) {
            CompilerDirectives.transferToInterpreter();
            throw closedError();
        }
    }

    protected abstract RuntimeException closedError();

    /** Whether objects of this class are read through the three methods below, as polyglot proxies are. */
    public static boolean needsPolyglot(Class<?> type) {
        return Proxy.class.isAssignableFrom(type)
                || type == Value.class
                || java.util.Date.class.isAssignableFrom(type)
                || Map.Entry.class.isAssignableFrom(type);
    }

    /** The plain Java value or list that such an object stands for; or the object itself, if it only has members. */
    public abstract @Nullable Object unpack(Object object);

    /** A member of such an object, or {@code missing}. */
    public abstract Object member(Object object, String name, Object missing);

    public abstract List<String> keys(Object object);
}
