package org.rubric.toolkit.testing;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TestReader;
import org.rubric.read.TestSuite;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.TestCaseData;

/** A case whose data and expectations have been checked against the rules under test. */
record CheckedCase<T>(
        TestSuite.Case written,
        RuleSet<T> ruleSet,
        Settings settings,
        ZoneId zone,
        T data,
        List<Expectation> expectations) {
    /** Do not run the result if an error was reported. */
    static <T> CheckedCase<T> of(
            TestSuite.Case written, RuleSet<T> ruleSet, PossibleOutcomes patterns, Diagnostics diagnostics) {
        Map<String, String> settings = new HashMap<>();
        List<Tree.Member> usable = new ArrayList<>();
        for (Tree.Member member : written.given().members()) {
            if (!ruleSet.caseKeys().contains(member.name())) {
                diagnostics.error(
                        "unknown-key",
                        member.key().span(),
                        "the test of a " + ruleSet.kind().word() + " takes no " + member.name() + ":",
                        TestReader.SETTINGS.contains(member.name())
                                ? null
                                : "its data goes under " + ruleSet.caseKeys().get(0) + ":");
                continue;
            }
            usable.add(member);
            if (TestReader.SETTINGS.contains(member.name())) {
                readSetting(member, settings, diagnostics);
            }
        }
        Settings chosen = settings(settings);
        ZoneId zone = ruleSet.zone(chosen);
        TestSuite.Case read = new TestSuite.Case(
                written.name(),
                written.span(),
                new Tree.Mapping(usable, written.span()),
                written.cells(),
                written.claims());
        return new CheckedCase<>(
                read,
                ruleSet,
                chosen,
                zone,
                ruleSet.readCase(new TestCaseData(read, diagnostics), zone),
                written.claims().stream()
                        .map(claim -> Expectation.of(claim, ruleSet, patterns, zone, diagnostics))
                        .toList());
    }

    private static void readSetting(Tree.Member member, Map<String, String> settings, Diagnostics diagnostics) {
        try {
            if (!(member.value() instanceof Tree.Scalar value)) {
                throw new InvalidValueException(member.name() + " needs a single value");
            }
            settings(Map.of(member.name(), value.text()));
            settings.put(member.name(), value.text());
        } catch (InvalidValueException e) {
            diagnostics.error("bad-value", member.value().span(), e.getMessage());
        }
    }

    private static Settings settings(Map<String, String> words) {
        return new Settings(words.get(TestReader.NOW), words.get(TestReader.TIMEZONE), words.get(TestReader.BLANKS));
    }

    /** The errors of the rules that the case names, and of their sources, which it does not expect. */
    List<Outcome> errorsAmong(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(Outcome::isError)
                .filter(error -> expectations.stream()
                                .anyMatch(each ->
                                        each.isAbout(error) || sources(each).contains(error.rule()))
                        && expectations.stream().noneMatch(each -> each.matches(error, zone)))
                .toList();
    }

    List<Outcome> matches(Expectation expectation, List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> expectation.matches(outcome, zone))
                .toList();
    }

    /** The derivations that an expectation's rule reads. */
    Set<String> sources(Expectation expectation) {
        String rule = expectation.rule();
        return rule == null ? Set.of() : ruleSet.sources(rule);
    }

    /** The data as it was before any rule derived a value in it. */
    T freshData() {
        return ruleSet.readCase(new TestCaseData(written, new Diagnostics()), zone);
    }
}
