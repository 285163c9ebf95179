package org.rubric.toolkit.generate.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.lint.Contradictions;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Rule;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Operator;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Setup;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.study.StudyPatterns;

/** A rule of a study, or one setting of its design. */
public final class TestedStudyRule implements TestedRule<Casebook> {
    private final StudyIndex index;
    private final CheckedRule rule;
    private volatile @Nullable Set<OutcomePattern.Possible> targets;

    private TestedStudyRule(StudyIndex index, CheckedRule rule) {
        this.index = index;
        this.rule = rule;
    }

    /** The rules in the order of the file, and then the settings. A rule that runs at several kinds of place counts once. */
    public static List<TestedRule<Casebook>> of(CheckedStudy study) {
        StudyIndex index = new StudyIndex(study);
        Map<String, Integer> positions = new HashMap<>();
        study.design().rules().forEach(written -> positions.putIfAbsent(written.name(), positions.size()));
        Set<String> names = new HashSet<>();
        return study.rules().stream()
                .filter(rule -> rule.rule().has(Rule.Option.BUILT_IN) || names.add(rule.name()))
                .sorted(Comparator.comparingInt(rule -> positions.getOrDefault(rule.name(), Integer.MAX_VALUE)))
                .<TestedRule<Casebook>>map(rule -> new TestedStudyRule(index, rule))
                .toList();
    }

    @Override
    public String name() {
        return rule.name();
    }

    @Override
    public String where() {
        if (!isSetting()) {
            return "";
        }
        String target = rule.rule().action().targets().get(0).text();
        return rule.rule().form() == null
                ? target.replace(".event_date__v", "")
                : target.replace("@Form", rule.rule().form().text());
    }

    @Override
    public String description() {
        return isSetting() && rule.rule().action().details().get(Outcome.MESSAGE) instanceof Action.Fixed message
                ? ValueText.of(message.value())
                : rule.rule().description();
    }

    @Override
    public String action() {
        return rule.kind().word();
    }

    @Override
    public Logic logic() {
        return index.logic(rule);
    }

    @Override
    public boolean isSetting() {
        return rule.rule().has(Rule.Option.BUILT_IN);
    }

    /** Of a setting, the author chose only the limits. */
    @Override
    public @Nullable String words(Term term) {
        if (!isSetting()) {
            return Terms.quote(term);
        } else if (Terms.calls(term, Builtin.IN_WINDOW)) {
            return "the window";
        }
        Operator operator = Terms.comparison(term);
        if (operator != Operator.LESS && operator != Operator.GREATER) {
            return null;
        }
        Term limit = term.operands().get(1);
        return Terms.calls(limit, Builtin.TODAY)
                ? "today"
                : Terms.calls(limit, Builtin.NOW) ? "now" : operator == Operator.LESS ? "the minimum" : "the maximum";
    }

    @Override
    public boolean gave(Outcome outcome) {
        return outcome.rule().equals(name()) && (outcome.target() == null || hasTarget(outcome.target()));
    }

    @Override
    public boolean hasTarget(String target) {
        if (!isSetting()) {
            return true;
        } else if (!target.endsWith(rule.targets().get(0).suffix())) {
            return false;
        }
        Set<OutcomePattern.Possible> known = targets;
        if (known == null) {
            known = StudyPatterns.targets(rule).collect(Collectors.toSet());
            targets = known;
        }
        return known.contains(OutcomePattern.Place.of(target));
    }

    /** Whatever else runs in a setup is a source of the rule, or decides what can be entered. */
    @Override
    public boolean isBrokenBy(Outcome outcome) {
        return outcome.isError();
    }

    @Override
    public String proofOfSilence() {
        if (RuleAt.ways(rule).isEmpty()) {
            return "it has no place in the schedule to run at";
        }
        return Contradictions.isNeverTrue(rule.when(), rule.rule().blanks())
                ? "no values can make its condition true"
                : "";
    }

    @Override
    public List<List<Supplier<Setup<Casebook>>>> setups(Evaluators evaluators) {
        return new Arrangements(index, rule)
                .groups().stream()
                        .map(group -> group.stream()
                                .<Supplier<Setup<Casebook>>>map(each -> () -> new StudySetup(index, rule, each))
                                .toList())
                        .toList();
    }

    @Override
    public Function<Casebook, List<Outcome>> load(Evaluator evaluator, RunOptions options, UnaryOperator<Term> edit) {
        return evaluator.study(edited(index.slice(List.of(rule)), edit), null);
    }

    @Override
    public Function<Casebook, List<Outcome>> loadWhole(
            Evaluator evaluator, RunOptions options, UnaryOperator<Term> edit) {
        return evaluator.study(edited(index.study(), edit), null);
    }

    @Override
    public boolean mayAffect(String other) {
        return (rule.kind() == ActionKind.DERIVE
                        || rule.kind() == ActionKind.SET_STATUS
                        || rule.kind().switchesOff())
                && !other.equals(name())
                && index.sourcesOf(other).contains(name());
    }

    @SuppressWarnings("ReferenceEquality") // Comparing whole rules would be slow.
    private CheckedStudy edited(CheckedStudy study, UnaryOperator<Term> edit) {
        Map<String, CheckedRule.Detail> details = new LinkedHashMap<>();
        rule.details()
                .forEach((name, detail) -> details.put(
                        name,
                        new CheckedRule.Detail(
                                detail.words(),
                                detail.terms().stream().map(edit).toList())));
        CheckedRule edited = new CheckedRule(
                rule.rule(),
                rule.anchor(),
                rule.loops(),
                edit.apply(rule.when()),
                details,
                rule.targets(),
                rule.reads());
        return new CheckedStudy(
                study.design(),
                study.rules().stream().map(each -> each == rule ? edited : each).toList(),
                study.conversions());
    }
}
