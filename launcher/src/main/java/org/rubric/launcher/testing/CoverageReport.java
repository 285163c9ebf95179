package org.rubric.launcher.testing;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubric.launcher.console.Columns;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.Display;
import org.rubric.model.outcome.Coverage;

/** What the tests of a whole run have left untried. */
public final class CoverageReport {
    private static final int LONGEST_PART = 70;

    private final Map<Key, Set<Coverage.Aim>> missed = new LinkedHashMap<>();

    /** The same part has other nodes in each evaluator. A define that is used twice is one part. */
    private record Key(String place, String rule, String part, boolean isRule, Set<Coverage.Aim> aims) {}

    void add(List<Coverage.Entry> entries) {
        for (Coverage.Entry entry : entries) {
            String rule = entry.rule().equals(entry.span().source().name()) ? "" : entry.rule();
            missed.computeIfAbsent(
                            new Key(entry.span().place(), rule, entry.part(), entry.isRule(), entry.aims()),
                            key -> EnumSet.copyOf(entry.aims()))
                    .removeAll(entry.met());
        }
    }

    public void print(Console console) {
        Columns gaps = new Columns();
        boolean ruleRan = true;
        for (Map.Entry<Key, Set<Coverage.Aim>> entry : missed.entrySet()) {
            Key key = entry.getKey();
            ruleRan = key.isRule() ? !entry.getValue().contains(Coverage.Aim.RAN) : ruleRan;
            if (!entry.getValue().isEmpty() && (ruleRan || key.isRule())) {
                gaps.add(key.place(), key.rule(), words(entry.getValue()), Display.cut(key.part(), LONGEST_PART));
            }
        }
        console.print("");
        console.print("Coverage: " + share(true, "rule") + " and " + share(false, "part")
                + " of conditions were seen both ways");
        gaps.lines().forEach(line -> console.print("  " + line));
    }

    private String share(boolean ofRules, String noun) {
        List<Set<Coverage.Aim>> all = missed.entrySet().stream()
                .filter(entry -> entry.getKey().isRule() == ofRules)
                .map(Map.Entry::getValue)
                .toList();
        return Display.number(all.stream().filter(Set::isEmpty).count()) + " of " + Display.count(all.size(), noun);
    }

    private static String words(Set<Coverage.Aim> missed) {
        if (missed.contains(Coverage.Aim.RAN)) {
            return "never ran";
        } else if (missed.contains(Coverage.Aim.REACHED)) {
            return "never reached";
        }
        return missed.stream()
                .map(aim -> aim.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(" or ", "never ", ""));
    }
}
