package org.rubric;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.function.Function;

/** The root that runs when a source is evaluated. It binds the parsed program to the context of the call. */
final class EntryRootNode extends RootNode {
    private final Function<RubricContext, Object> program;

    EntryRootNode(RubricLanguage language, Function<RubricContext, Object> program) {
        super(language);
        this.program = program;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return enter(RubricContext.get(this));
    }

    @TruffleBoundary
    private Object enter(RubricContext context) {
        return program.apply(context);
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
