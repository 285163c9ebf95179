package org.rubric.edc;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.build.CasebookBuilder;
import org.rubric.build.NodeBuilder;
import org.rubric.check.Term;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.DerivationOrder;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.value.BlankMode;
import org.rubric.nodes.Environment;
import org.rubric.nodes.FormulaRootNode;
import org.rubric.nodes.Sources;
import org.rubric.nodes.casebook.References;

/** A study's rules as Truffle roots, in their order. Any number of threads may run it, each on its own casebook. */
public final class StudyProgram {
    private final CheckedStudy study;
    private final List<Stage> stages = new ArrayList<>();
    private final Function<CheckedRule, CallTarget> newReads;
    private final Map<BuiltRule, CallTarget> readsByRule = new ConcurrentHashMap<>();
    private volatile @Nullable Triggers triggers;

    public StudyProgram(TruffleLanguage<?> language, Sources sources, CheckedStudy study) {
        this.study = study;
        Map<String, Map<String, CallTarget>> conversions = new HashMap<>();
        study.conversions()
                .forEach((list, formulas) -> conversions.put(list, conversions(language, sources, list, formulas)));
        this.newReads =
                rule -> new ReadsRootNode(language, rule, new CasebookBuilder(rule, conversions)).getCallTarget();
        for (List<CheckedRule> group : DerivationOrder.groups(study.rules())) {
            stages.add(Stage.of(
                    stages.size(),
                    group.stream()
                            .map(rule -> new BuiltRule(
                                    rule,
                                    RuleRootNode.of(language, rule, sources, conversions)
                                            .getCallTarget()))
                            .toList()));
        }
    }

    private static Map<String, CallTarget> conversions(
            TruffleLanguage<?> language, Sources sources, String list, Map<String, Term> formulas) {
        NodeBuilder nodes = new NodeBuilder(value -> new References.ToConvert(), BlankMode.AS_NULL);
        Map<String, CallTarget> targets = new LinkedHashMap<>();
        formulas.forEach((unit, formula) -> targets.put(
                unit,
                new FormulaRootNode(
                                language,
                                new FrameDescriptor(),
                                list + " from " + unit,
                                formula.span(),
                                sources,
                                nodes.result(formula))
                        .getCallTarget()));
        return targets;
    }

    public CheckedStudy study() {
        return study;
    }

    List<Stage> stages() {
        return stages;
    }

    /** Made on first use, because only live casebooks need them. */
    Triggers triggers() {
        Triggers known = triggers;
        if (known == null) {
            known = new Triggers(stages);
            triggers = known;
        }
        return known;
    }

    /** Made on first use, because only a traced run needs it. */
    private CallTarget reads(BuiltRule rule) {
        return readsByRule.computeIfAbsent(rule, built -> newReads.apply(built.checked()));
    }

    /** Runs every rule on a casebook, in which it leaves the derived values. */
    public List<Outcome> run(Environment environment, Casebook casebook, @Nullable RuleStatistics statistics) {
        RuleTrace trace = statistics == null ? null : statistics.trace();
        CasebookState state = new CasebookState(casebook);
        List<Outcome> outcomes = new ArrayList<>();
        Set<Outcome> given = new HashSet<>();
        for (Stage stage : stages) {
            Set<Instance> derivedIn = stage.sharesTargets() ? new HashSet<>() : null;
            for (BuiltRule rule : stage.rules()) {
                if (statistics == null && state.instancesOf(rule.anchor()).isEmpty()) {
                    continue;
                }
                long start = statistics == null ? 0 : System.nanoTime();
                Instance[] anchors = rule.anchorsIn(state);
                Tracer tracer = trace == null ? null : new Tracer(reads(rule), environment, casebook);
                RuleRun run = new RuleRun(rule, state, anchors, derivedIn)
                        .tracedBy(tracer)
                        .execute(environment);
                List<Outcome> kept = List.of();
                if (!run.raised().isEmpty()) {
                    state.count(rule.kind(), run.raised(), 1);
                    kept = rule.newOutcomes(run.raised(), given);
                    outcomes.addAll(kept);
                }
                if (tracer != null && run.hasRun()) {
                    tracer.report(rule.name(), kept, requireNonNull(trace));
                }
                if (statistics != null) {
                    statistics.addTime(rule.name(), System.nanoTime() - start);
                }
            }
        }
        return outcomes;
    }
}
