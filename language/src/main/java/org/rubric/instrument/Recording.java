package org.rubric.instrument;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.frame.Frame;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.model.outcome.Explanation;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.RuleMetadata;
import org.rubric.nodes.casebook.References;
import org.rubric.nodes.casebook.RememberedNode;

/** Records each run of one rule while it is being explained. */
final class Recording {
    private final String rule;
    private final List<RecordedRun> runs = new ArrayList<>();

    /** The latest run in which each remembered aggregate was worked out. */
    private final IdentityHashMap<Term, RecordedRun> workedOutIn = new IdentityHashMap<>();

    Recording(String rule) {
        this.rule = rule;
    }

    String rule() {
        return rule;
    }

    void enter(ExpressionNode node, Frame frame) {
        RuleMetadata metadata = node.metadataOfRun();
        if (metadata != null) {
            runs.add(new RecordedRun(metadata, metadata.occasion(frame)));
        }
    }

    /** Takes a value, or what was thrown in place of one. */
    void leave(ExpressionNode node, Frame frame, Object result) {
        if (runs.isEmpty()) {
            return;
        }
        RecordedRun run = runs.get(runs.size() - 1);
        Term term = node.term();
        if (node.metadataOfRun() != null) {
            run.end(result);
        } else if (term != null && node instanceof RememberedNode) {
            if (run.value(term) != null) {
                workedOutIn.put(term, run);
            }
            run.copy(term, requireNonNull(workedOutIn.get(term)));
        } else if (term != null) {
            run.put(term, result);
            if (term instanceof Term.Reference reference) {
                run.remark(reference, run.metadata().remark(reference, frame));
            }
            if (node instanceof References.One single && term instanceof CasebookReference read) {
                run.place(read, single.place(frame.materialize()));
            }
        }
    }

    List<Explanation> explanations(boolean showsRestricted) {
        Map<Object, Explanation> latest = new LinkedHashMap<>();
        for (RecordedRun run : runs) {
            RuleMetadata metadata = run.metadata();
            latest.put(
                    metadata.reruns() ? List.of(metadata.span(), run.occasion()) : run,
                    metadata.isRestricted() && !showsRestricted
                            ? new Explanation(
                                    rule,
                                    run.occasion(),
                                    "restricted; add --show-restricted to see it",
                                    false,
                                    false,
                                    List.of())
                            : new ExplanationBuilder(run).explanation());
        }
        return List.copyOf(latest.values());
    }
}
