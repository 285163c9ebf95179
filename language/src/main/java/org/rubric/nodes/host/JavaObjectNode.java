package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Gives the Java object behind an interop value, or null if there is none. While code runs in one context, that is one load. */
@GenerateInline(false)
abstract class JavaObjectNode extends Node {
    abstract @Nullable Object execute(TruffleLanguage.Env host, Object value);

    @Specialization(guards = "host == knownHost", limit = "1")
    static @Nullable Object inOneContext(
            TruffleLanguage.Env host,
            Object value,
            @Cached(value = "host", weak = true) TruffleLanguage.Env knownHost) {
        return knownHost.isHostObject(value) ? knownHost.asHostObject(value) : null;
    }

    @Specialization(replaces = "inOneContext")
    @TruffleBoundary
    static @Nullable Object inAnyContext(TruffleLanguage.Env host, Object value) {
        return inOneContext(host, value, host);
    }
}
