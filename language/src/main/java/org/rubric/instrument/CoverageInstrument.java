package org.rubric.instrument;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.EventContext;
import com.oracle.truffle.api.instrumentation.ExecutionEventNode;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.outcome.Coverage;
import org.rubric.model.value.Blank;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.RuleMetadata;
import org.rubric.nodes.host.ExportedValue;

/** Notes whether each rule has fired and stayed silent, and which values the parts of its conditions have had. */
@TruffleInstrument.Registration(id = Coverage.ID, name = "Rubric coverage", services = Coverage.class)
public final class CoverageInstrument extends TruffleInstrument {
    private final List<RuleMetadata> rules = new ArrayList<>();

    /** Keyed by the identity of a rule's metadata or of a term, because equal terms can be in different rules. */
    private final IdentityHashMap<Object, Set<Coverage.Aim>> met = new IdentityHashMap<>();

    @Override
    protected void onCreate(Env env) {
        SourceSectionFilter runs = SourceSectionFilter.newBuilder()
                .tagIs(StandardTags.StatementTag.class)
                .build();
        env.getInstrumenter().attachLoadSourceSectionListener(runs, event -> load(event.getNode()), true);
        env.getInstrumenter()
                .attachExecutionEventFactory(
                        SourceSectionFilter.newBuilder()
                                .tagIs(StandardTags.StatementTag.class, StandardTags.ExpressionTag.class)
                                .build(),
                        this::probe);
        Coverage service = this::entries;
        env.registerService(service);
    }

    private synchronized void load(Node node) {
        RuleMetadata metadata = node instanceof ExpressionNode statement ? statement.metadataOfRun() : null;
        if (metadata != null) {
            rules.add(metadata);
        }
    }

    private @Nullable ExecutionEventNode probe(EventContext context) {
        if (!(context.getInstrumentedNode() instanceof ExpressionNode node)) {
            return null;
        }
        Object watched = node.term() == null ? node.metadataOfRun() : node.term();
        return watched == null
                ? null
                : new ExecutionEventNode() {
                    @Override
                    protected void onReturnValue(VirtualFrame frame, Object result) {
                        note(watched, result);
                    }

                    @Override
                    protected void onReturnExceptional(VirtualFrame frame, Throwable exception) {
                        note(watched, exception);
                    }
                };
    }

    @TruffleBoundary
    private synchronized void note(Object watched, Object result) {
        Set<Coverage.Aim> aims = met.computeIfAbsent(watched, key -> EnumSet.noneOf(Coverage.Aim.class));
        if (watched instanceof RuleMetadata metadata) {
            aims.add(Coverage.Aim.RAN);
            // A run that failed has neither fired nor stayed silent.
            if (!(result instanceof Throwable || result.equals(RuleMetadata.FAILED))) {
                boolean fired = metadata.firing().fires(ExportedValue.unwrap(result));
                aims.add(
                        metadata.firing() == RuleMetadata.Firing.BY_HIDING
                                ? (fired ? Coverage.Aim.FALSE : Coverage.Aim.TRUE)
                                : (fired ? Coverage.Aim.FIRED : Coverage.Aim.STAYED_SILENT));
            }
        } else {
            aims.add(Coverage.Aim.REACHED);
            if (result instanceof Boolean truth) {
                aims.add(truth ? Coverage.Aim.TRUE : Coverage.Aim.FALSE);
            } else if (ExportedValue.unwrap(result) == Blank.BLANK && watched instanceof Term.Reference) {
                // An empty checkbox is false.
                aims.add(Coverage.Aim.FALSE);
            }
        }
    }

    private synchronized List<Coverage.Entry> entries() {
        List<Coverage.Entry> entries = new ArrayList<>();
        for (RuleMetadata metadata : rules) {
            for (CoverageAims.Goal goal : CoverageAims.of(metadata)) {
                Set<Coverage.Aim> seen = Set.copyOf(met.getOrDefault(goal.watched(), Set.of()));
                entries.add(new Coverage.Entry(
                        metadata.rule(),
                        goal.span(),
                        goal.watched() instanceof RuleMetadata,
                        goal.text(),
                        goal.aims(),
                        seen));
            }
        }
        return entries;
    }
}
