package org.rubric.toolkit.testing;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Overlay;
import org.rubric.read.RuleFileKind;
import org.rubric.read.TestSuite;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.text.Display;

/**
 * That there is an outcome with some fields, or that there is none. With no fields, it says that nothing is raised.
 *
 * @param count exactly how many there must be; null for one or more
 */
record Expectation(
        boolean wanted, Map<String, Tree> fields, @Nullable Integer count) {
    private static final String RULE = "rule";
    private static final String ACTION = "action";
    private static final String TARGET = "target";
    private static final String COUNT = "count";

    /** These outcomes give a value or lay out a form, and so clean data has them too. */
    private static final Set<String> NOT_RAISED =
            Set.of(ActionKind.DERIVE.word(), ActionKind.HIDE.word(), ActionKind.DISABLE.word(), Score.ACTION);

    /** Reports each name in a claim that no outcome of these rules can have, and a claim that cannot fail. */
    static Expectation of(
            TestSuite.Claim claim,
            RuleSet<?> ruleSet,
            PossibleOutcomes possible,
            ZoneId zone,
            Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Map<String, Tree> fields = new LinkedHashMap<>();
        List<String> known = Stream.concat(ruleSet.outcomeFields().stream(), Stream.of(COUNT))
                .toList();
        Integer count = null;
        if (claim.outcome() instanceof Tree.Mapping mapping) {
            for (Tree.Member member : mapping.members()) {
                if (!known.contains(member.name())) {
                    diagnostics.error(
                            "unknown-key",
                            member.key().span(),
                            "an outcome of a " + ruleSet.kind().word() + " has no field " + member.name(),
                            Suggestions.hint(member.name(), known));
                } else if (member.name().equals(COUNT)) {
                    count = count(claim.wanted(), member.value(), diagnostics);
                } else {
                    fields.put(member.name(), member.value());
                }
            }
            if (mapping.members().isEmpty()) {
                diagnostics.error("no-expectation", mapping.span(), "this names no field", "write {rule: NAME}");
            }
        } else if (!claim.isNothingRaised()) {
            fields.put(ruleSet.kind() == RuleFileKind.SCRIPT ? Outcome.VALUE : RULE, claim.outcome());
        }
        List<String> allActions = Stream.concat(ruleSet.actions().stream(), Stream.of(Outcome.ERROR))
                .sorted()
                .toList();
        require(fields.get(RULE), "unknown-rule", diagnostics, rule -> requireRule(rule, ruleSet));
        require(fields.get(TARGET), "unknown-target", diagnostics, target -> {
            String full = ruleSet.fullTarget(target);
            ruleSet.requireTarget(full);
            fields.computeIfPresent(TARGET, (key, written) -> Overlay.word(written.span(), full));
        });
        require(fields.get(ACTION), "unknown-action", diagnostics, action -> {
            if (!allActions.contains(action)) {
                throw new InvalidValueException(Suggestions.withHint(
                        "a " + ruleSet.kind().word() + " has no action " + action, action, allActions));
            }
        });
        Expectation expectation = new Expectation(claim.wanted(), fields, count);
        if (diagnostics.errorCount() == errors && !Outcome.ERROR.equals(expectation.word(ACTION))) {
            List<OutcomePattern> patterns = possible.of(expectation.rule(), expectation.target());
            if (expectation.isMetBy(0)) {
                VacuousExpectationCheck.require(fields, patterns, zone, diagnostics);
            }
            expectation.requireValueAsked(claim, ruleSet, patterns, diagnostics);
        }
        return expectation;
    }

    /** A script and a criteria check give an outcome also when they are false, so a plain yes would mislead. */
    private void requireValueAsked(
            TestSuite.Claim claim, RuleSet<?> ruleSet, List<OutcomePattern> patterns, Diagnostics diagnostics) {
        if (ruleSet.kind() == RuleFileKind.SCRIPT
                && !fields.containsKey(Outcome.VALUE)
                && !fields.containsKey("type")) {
            diagnostics.error(
                    "cannot-fail",
                    claim.outcome().span(),
                    "a script always gives a value, so say which",
                    "write the value alone under expect");
        } else if (claim.isYesOrNo()
                && patterns.stream()
                        .anyMatch(pattern -> pattern.isOf(requireNonNull(rule()), SurveyRule.CriteriaCheck.ACTION))) {
            diagnostics.error(
                    "cannot-fail",
                    claim.outcome().span(),
                    "a criteria check gives an outcome whatever its verdict",
                    "to test the verdict, head the column expect " + rule() + ".value");
        }
    }

    private static @Nullable Integer count(boolean wanted, Tree written, Diagnostics diagnostics) {
        if (wanted && written instanceof Tree.Scalar number && number.text().matches("[0-9]{1,6}")) {
            return Integer.valueOf(number.text());
        }
        diagnostics.error("bad-value", written.span(), "count needs a whole number, and goes under expect:");
        return null;
    }

    private static void requireRule(String rule, RuleSet<?> ruleSet) {
        ruleSet.requireRule(rule);
        if (!ruleSet.givesOutcomes(rule)) {
            throw new InvalidValueException("no block is shown by " + rule + " itself, so it never gives an outcome");
        }
    }

    private static void require(@Nullable Tree written, String code, Diagnostics diagnostics, Consumer<String> check) {
        if (written instanceof Tree.Scalar word && !word.absent()) {
            try {
                check.accept(word.text());
            } catch (InvalidValueException e) {
                diagnostics.error(code, word.span(), e.getMessage());
            }
        } else if (written != null) {
            diagnostics.error("bad-value", written.span(), "this needs a single name");
        }
    }

    /** The rule that it names. */
    @Nullable
    String rule() {
        return word(RULE);
    }

    @Nullable
    String target() {
        return word(TARGET);
    }

    private @Nullable String word(String field) {
        return fields.get(field) instanceof Tree.Scalar word ? word.text() : null;
    }

    /** Whether an outcome is of its rule. An expectation that names no rule is about every outcome. */
    boolean isAbout(Outcome outcome) {
        return rule() == null || outcome.rule().equals(rule());
    }

    /** An error never counts as the rule firing. */
    boolean matches(Outcome outcome, ZoneId zone) {
        if (!isAbout(outcome) || (outcome.isError() && !Outcome.ERROR.equals(word(ACTION)))) {
            return false;
        } else if (fields.isEmpty()) {
            return !NOT_RAISED.contains(outcome.action());
        }
        Map<String, Object> actual = outcome.fields();
        return fields.entrySet().stream()
                .allMatch(field -> ExpectedValue.matches(field.getValue(), actual.get(field.getKey()), zone));
    }

    boolean isMetBy(int matches) {
        return count == null ? (matches > 0) == wanted : matches == count;
    }

    /** As {@code no outcome of bmi with value 30.9}. */
    String words() {
        if (fields.isEmpty() && count == null) {
            return "nothing to be raised";
        }
        String others = fields.entrySet().stream()
                .filter(field -> !field.getKey().equals(RULE))
                .map(field -> field.getKey() + " " + ExpectedValue.text(field.getValue()))
                .collect(Collectors.joining(", "));
        return (count != null ? Display.count(count, "outcome") : wanted ? "an outcome" : "no outcome")
                + (rule() == null ? "" : " of " + rule())
                + (others.isEmpty() ? "" : " with " + others);
    }
}
