package org.rubric.benchmarks.calls;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.TypeLiteral;

/** The least that a Truffle language can be. A source is the name of a {@link Check}, and gives its {@link BareRoot} as a function. */
@TruffleLanguage.Registration(id = BareLanguage.ID, name = "Bare")
public final class BareLanguage extends TruffleLanguage<Object> {
    static final String ID = "bare";

    /** With the access that Rubric's api gives. */
    static Context open() {
        return Context.newBuilder(ID)
                .allowHostAccess(HostAccess.newBuilder()
                        .allowPublicAccess(true)
                        .allowArrayAccess(true)
                        .allowListAccess(true)
                        .allowMapAccess(true)
                        .build())
                .build();
    }

    /** Calls it in the way that Rubric's api does, which is polyglot's cheapest. */
    static Predicate<Map<String, Object>> compile(Context context, Check check) {
        Function<Object, Object> function =
                context.eval(ID, check.name()).as(new TypeLiteral<Function<Object, Object>>() {});
        return row -> (boolean) function.apply(row);
    }

    @Override
    protected Object createContext(Env env) {
        return env;
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Check check = Check.valueOf(request.getSource().getCharacters().toString());
        return RootNode.createConstantNode(new BareFunction(new BareRoot(this, check).getCallTarget()))
                .getCallTarget();
    }

    /** A context has only one, so the call site needs no guard. */
    @ExportLibrary(InteropLibrary.class)
    static final class BareFunction implements TruffleObject {
        final CallTarget target;

        BareFunction(CallTarget target) {
            this.target = target;
        }

        @ExportMessage
        boolean isExecutable() {
            return true;
        }

        @ExportMessage
        Object execute(
                Object[] arguments, @Cached(value = "create(this.target)", allowUncached = true) DirectCallNode call) {
            return call.call(arguments[0]);
        }
    }
}
