package org.rubric;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rubric.interop.Bindings;

/** The state of one polyglot context: its link to the host, and the names that the host has bound. */
public final class RubricContext {
    private static final TruffleLanguage.ContextReference<RubricContext> REFERENCE =
            TruffleLanguage.ContextReference.create(RubricLanguage.class);

    private final TruffleLanguage.Env env;
    private final Bindings bindings = new Bindings();

    RubricContext(TruffleLanguage.Env env) {
        this.env = env;
    }

    public static RubricContext get(@Nullable Node node) {
        return REFERENCE.get(node);
    }

    public TruffleLanguage.Env env() {
        return env;
    }

    public Bindings bindings() {
        return bindings;
    }
}
