package org.rubric.edc;

import com.oracle.truffle.api.CallTarget;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.nodes.Environment;

/** Fills a {@link RuleTrace} from the calls of one rule on one casebook. */
final class Tracer {
    private final CallTarget reads;
    private final Environment environment;
    private final Casebook casebook;
    private final IdentityHashMap<Outcome, Map<String, String>> readsByOutcome = new IdentityHashMap<>();

    Tracer(CallTarget reads, Environment environment, Casebook casebook) {
        this.reads = reads;
        this.environment = environment;
        this.casebook = casebook;
    }

    /** The values that the rule reads at these instances now. */
    Map<String, String> read(Instance[] current) {
        return ((ReadsRootNode.Result) reads.call(environment, casebook, current)).textsByPath();
    }

    void attach(List<Raised> raised, Map<String, String> values) {
        raised.forEach(each -> readsByOutcome.put(each.outcome(), values));
    }

    /** Tells the trace that the rule ran, and which values it read for each outcome that is kept. */
    void report(String rule, List<Outcome> kept, RuleTrace trace) {
        trace.ran(rule);
        for (Outcome outcome : kept) {
            trace.read(outcome, readsByOutcome.getOrDefault(outcome, Map.of()));
        }
    }
}
