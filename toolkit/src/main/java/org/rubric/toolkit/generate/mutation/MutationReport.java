package org.rubric.toolkit.generate.mutation;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.toolkit.generate.search.Slip;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.testing.PassedCase;
import org.rubric.toolkit.text.Columns;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.Output;

/** Collects the cases that pass, then plants one slip at a time in their rules and lists the slips that no case notices. */
public final class MutationReport implements PassedCase.Listener {
    private static final int LONGEST_PART = 70;

    private final Map<RuleSet<?>, SlipTester<?>> testers = new LinkedHashMap<>();

    @Override
    @SuppressWarnings("unchecked") // Each tester is kept under its own rules.
    public <S> void passed(PassedCase<S> passed) {
        ((SlipTester<S>) testers.computeIfAbsent(passed.rules(), rules -> new SlipTester<>(passed.rules())))
                .add(passed);
    }

    /** Does the work, and prints what came of it. */
    public void print(Output out, InputListener listener) {
        List<SlipTester.Result> results = testers.values().stream()
                .flatMap(tester -> tester.run(listener).stream())
                .toList();
        List<SlipTester.Result> missed =
                results.stream().filter(result -> !result.isNoticed()).toList();
        out.print("");
        if (results.isEmpty()) {
            out.print("Mutations: "
                    + (testers.isEmpty()
                            ? "no case passed, so no slip was planted"
                            : "these rules have no place for a slip"));
            return;
        }
        out.print("Mutations: the tests notice " + Display.number(results.size() - missed.size()) + " of "
                + Display.count(results.size(), "slip") + (missed.isEmpty() ? "" : ". They miss:"));
        Columns lines = new Columns();
        for (SlipTester.Result result : missed) {
            Slip slip = result.slip();
            String part = requireNonNullElse(result.rule().words(slip.within()), "");
            lines.add(
                    slip.original().span().place(),
                    result.rule().title(),
                    Display.cut(slip.words(), LONGEST_PART),
                    "in " + part);
        }
        lines.lines().forEach(line -> out.print("  " + line));
    }
}
