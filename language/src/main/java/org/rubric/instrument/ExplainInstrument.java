package org.rubric.instrument;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.ExecutionEventNode;
import com.oracle.truffle.api.instrumentation.Instrumenter;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Explainer;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.host.ExportedValue;

/** Records the value of each part of a rule as it runs. Only the rules that are asked about get probes. */
@TruffleInstrument.Registration(id = Explainer.ID, name = "Rubric explanations", services = Explainer.class)
public final class ExplainInstrument extends TruffleInstrument {
    private final Map<String, Object> bindingsByRule = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // Each engine has its own instrument.
    private final ThreadLocal<@Nullable Recording> recordings = new ThreadLocal<>();

    @Override
    protected void onCreate(Env env) {
        Instrumenter instrumenter = env.getInstrumenter();
        Explainer service = (rule, showsRestricted, work) -> {
            bindingsByRule.computeIfAbsent(rule, name -> watch(instrumenter, name));
            Recording recording = new Recording(rule);
            recordings.set(recording);
            try {
                work.run();
            } finally {
                recordings.remove();
            }
            return recording.explanations(showsRestricted);
        };
        env.registerService(service);
    }

    private Object watch(Instrumenter instrumenter, String rule) {
        return instrumenter.attachExecutionEventFactory(
                SourceSectionFilter.newBuilder()
                        .tagIs(StandardTags.StatementTag.class, StandardTags.ExpressionTag.class)
                        .rootNameIs(rule::equals)
                        .build(),
                context -> context.getInstrumentedNode() instanceof ExpressionNode node ? new Probe(node, rule) : null);
    }

    private final class Probe extends ExecutionEventNode {
        /** Not a child: it is the node that this one watches. */
        private final List<ExpressionNode> watched;

        private final String rule;

        Probe(ExpressionNode node, String rule) {
            this.watched = List.of(node);
            this.rule = rule;
        }

        @Override
        protected void onEnter(VirtualFrame frame) {
            note(frame.materialize(), null);
        }

        @Override
        protected void onReturnValue(VirtualFrame frame, Object result) {
            note(frame.materialize(), result);
        }

        @Override
        protected void onReturnExceptional(VirtualFrame frame, Throwable exception) {
            note(frame.materialize(), exception);
        }

        @TruffleBoundary
        private void note(MaterializedFrame frame, @Nullable Object result) {
            Recording recording = recordings.get();
            if (recording == null || !recording.rule().equals(rule)) {
                return;
            }
            if (result == null) {
                recording.enter(watched.get(0), frame);
            } else {
                recording.leave(watched.get(0), frame, ExportedValue.unwrap(result));
            }
        }
    }
}
