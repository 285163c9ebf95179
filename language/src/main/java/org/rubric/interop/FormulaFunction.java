package org.rubric.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.RubricContext;
import org.rubric.Settings;
import org.rubric.nodes.Environment;
import org.rubric.nodes.JavaCaller;
import org.rubric.nodes.host.Export;
import org.rubric.nodes.host.Fields;

/** A formula in a context, to call as often as wanted and from any thread. Its warnings are its {@code diagnostics}. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "members")
final class FormulaFunction implements TruffleObject {
    final Fields members;
    final CallTarget target;

    private final String[] parameters;
    private final Bindings bindings;
    private final Supplier<Environment> clock;

    /** The environment of every call, where the clock is fixed or never read. */
    private final @Nullable Environment constant;

    FormulaFunction(FormulaProgram program, RubricContext context, Settings settings) {
        this.members = new Fields(Map.of(
                "diagnostics",
                Fields.ofDiagnostics(program.warnings()),
                "inJava",
                new Operation(
                        context,
                        1,
                        1,
                        arguments ->
                                context.env().asGuestValue(direct(program, arguments.java(0, JavaCaller.class))))));
        this.target = program.target();
        this.parameters = program.parameters().toArray(String[]::new);
        this.bindings = context.bindings();
        this.clock = settings.environment(context, settings.zone(), Map.of());
        this.constant = program.readsClock() && !settings.fixesClock() ? null : clock.get();
    }

    private DirectRule direct(FormulaProgram program, JavaCaller caller) {
        return new DirectRule(program, () -> clock.get().calledBy(caller), constant != null);
    }

    Object onBindings() {
        return Export.value(target.call(environment(), bindings));
    }

    private Environment environment() {
        return constant != null ? constant : readClock();
    }

    @TruffleBoundary
    private Environment readClock() {
        return clock.get();
    }

    /** The commonest call has one object of data. It is told apart first, so that its arguments need no array. */
    private Object data(Object[] arguments, Node node, InlinedConditionProfile isOneObject) throws ArityException {
        if (isOneObject.profile(node, parameters.length == 0 && arguments.length == 1)) {
            return arguments[0];
        }
        int most = Math.max(1, parameters.length);
        if (arguments.length < parameters.length || arguments.length > most) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            throw ArityException.create(parameters.length, most, arguments.length);
        }
        return parameters.length > 0 ? new NamedArguments(parameters, arguments) : bindings;
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    /** Calls directly, so that the formula is compiled into its caller, for as long as the call site sees few formulas. */
    @ExportMessage
    abstract static class Execute {
        @Specialization(guards = "function.target == call.getCallTarget()", limit = "3")
        static Object direct(
                FormulaFunction function,
                Object[] arguments,
                @Bind Node node,
                @Shared @Cached InlinedConditionProfile isOneObject,
                @Cached("create(function.target)") DirectCallNode call)
                throws ArityException {
            return Export.value(call.call(function.environment(), function.data(arguments, node, isOneObject)));
        }

        @Specialization(replaces = "direct")
        static Object indirect(
                FormulaFunction function,
                Object[] arguments,
                @Bind Node node,
                @Shared @Cached InlinedConditionProfile isOneObject,
                @Cached IndirectCallNode call)
                throws ArityException {
            return Export.value(
                    call.call(function.target, function.environment(), function.data(arguments, node, isOneObject)));
        }
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return "formula " + target;
    }
}
