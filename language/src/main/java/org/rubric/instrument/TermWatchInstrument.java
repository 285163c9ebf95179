package org.rubric.instrument;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.EventContext;
import com.oracle.truffle.api.instrumentation.ExecutionEventNode;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.nodes.Node;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.TermWatcher;
import org.rubric.model.value.Blank;
import org.rubric.nodes.BlankResult;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.casebook.RememberedNode;
import org.rubric.nodes.host.ExportedValue;
import org.rubric.nodes.signal.Text;

/** Reports the value of each term, and replaces that of a condition on request by unwinding its node. */
@TruffleInstrument.Registration(id = TermWatcher.ID, name = "Rubric term values", services = TermWatcher.class)
public final class TermWatchInstrument extends TruffleInstrument {
    @SuppressWarnings("ThreadLocalUsage") // Each engine has its own instrument.
    private final ThreadLocal<TermWatcher.@Nullable Observer> observers = new ThreadLocal<>();

    @Override
    protected void onCreate(Env env) {
        env.getInstrumenter()
                .attachExecutionEventFactory(
                        SourceSectionFilter.newBuilder()
                                .tagIs(StandardTags.StatementTag.class, StandardTags.ExpressionTag.class)
                                .build(),
                        this::probe);
        env.registerService(new TermWatcher() {
            @Override
            public <T> T watch(Observer observer, Supplier<T> work) {
                observers.set(observer);
                try {
                    return work.get();
                } finally {
                    observers.set(null);
                }
            }
        });
    }

    private @Nullable ExecutionEventNode probe(EventContext context) {
        if (!(context.getInstrumentedNode() instanceof ExpressionNode node)) {
            return null;
        }
        Term term = node.term();
        if (term != null) {
            return isRemembered(node) ? null : new TermProbe(context, term);
        }
        return node.metadataOfRun() == null ? null : new RunProbe();
    }

    /** An aggregate reports through the node that remembers it, so that a replaced value is never what is remembered. */
    private static boolean isRemembered(ExpressionNode node) {
        Node parent = node.getParent();
        return (parent instanceof InstrumentableNode.WrapperNode ? parent.getParent() : parent)
                instanceof RememberedNode;
    }

    private final class RunProbe extends ExecutionEventNode {
        @Override
        protected void onEnter(VirtualFrame frame) {
            report();
        }

        @TruffleBoundary
        private void report() {
            TermWatcher.Observer observer = observers.get();
            if (observer != null) {
                observer.runStarted();
            }
        }
    }

    private final class TermProbe extends ExecutionEventNode {
        private final EventContext context;
        private final Term term;

        TermProbe(EventContext context, Term term) {
            this.context = context;
            this.term = term;
        }

        @Override
        protected void onReturnValue(VirtualFrame frame, Object result) {
            report(result);
        }

        @Override
        protected void onReturnExceptional(VirtualFrame frame, Throwable exception) {
            if (exception instanceof BlankResult || exception instanceof EvaluationException) {
                report(Blank.BLANK);
            }
        }

        @Override
        protected Object onUnwind(VirtualFrame frame, Object replacement) {
            return replacement;
        }

        @TruffleBoundary
        private void report(Object result) {
            TermWatcher.Observer observer = observers.get();
            if (observer == null) {
                return;
            }
            Object value = result instanceof Text text ? text.asString() : ExportedValue.unwrap(result);
            Boolean replacement = observer.evaluated(term, value);
            if (replacement != null && !replacement.equals(value)) {
                throw context.createUnwind(replacement);
            }
        }
    }
}
