package org.rubric.toolkit.testing;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubric.model.outcome.Coverage;
import org.rubric.syntax.Span;
import org.rubric.toolkit.text.Columns;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.Output;

/** What the tests of a whole run have left untried. */
public final class CoverageReport {
    private static final int LONGEST_PART = 70;

    private final Map<Key, Tally> rules = new LinkedHashMap<>();

    /** Identifies a part across evaluators, each of which has its own nodes for it. A define that is used twice is one part. */
    private record Key(String place, String rule, String part, Set<Coverage.Aim> aims) {}

    /** What a rule and its parts have yet to do. */
    private record Tally(Span span, Set<Coverage.Aim> missed, Map<Key, Set<Coverage.Aim>> parts) {}

    void add(List<Coverage.Entry> entries) {
        Map<Key, Set<Coverage.Aim>> parts = new HashMap<>();
        for (Coverage.Entry entry : entries) {
            String rule = entry.rule().equals(entry.span().source().name()) ? "" : entry.rule();
            Key key = new Key(entry.span().place(), rule, entry.part(), entry.aims());
            if (entry.isRule()) {
                Tally tally = rules.computeIfAbsent(
                        key, absent -> new Tally(entry.span(), EnumSet.copyOf(entry.aims()), new LinkedHashMap<>()));
                tally.missed().removeAll(entry.met());
                parts = tally.parts();
            } else {
                parts.computeIfAbsent(key, absent -> EnumSet.copyOf(entry.aims()))
                        .removeAll(entry.met());
            }
        }
    }

    public void print(Output out) {
        out.print("");
        if (rules.isEmpty()) {
            out.print("Coverage: no rule was run");
            return;
        }
        List<Set<Coverage.Aim>> parts = rules.values().stream()
                .flatMap(tally -> tally.parts().values().stream())
                .toList();
        out.print("Coverage: "
                + share(rules.values().stream().map(Tally::missed).toList(), "rule")
                + (parts.isEmpty() ? "" : " and " + share(parts, "part") + " of conditions") + " were seen both ways");
        Map<String, Columns> byFile = new LinkedHashMap<>();
        rules.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<Key, Tally> rule) -> file(rule.getValue()))
                        .thenComparingInt(rule -> rule.getValue().span().line()))
                .forEach(rule -> list(
                        rule.getKey(),
                        rule.getValue(),
                        byFile.computeIfAbsent(file(rule.getValue()), name -> new Columns())));
        byFile.values().forEach(gaps -> gaps.lines().forEach(line -> out.print("  " + line)));
    }

    private static String file(Tally tally) {
        return tally.span().source().name();
    }

    /** A rule with only one part does not list that part, which would repeat the rule's own line. */
    private static void list(Key rule, Tally tally, Columns gaps) {
        list(rule, tally.missed(), gaps);
        if (tally.missed().isEmpty()
                || (tally.parts().size() > 1 && !tally.missed().contains(Coverage.Aim.RAN))) {
            tally.parts().forEach((part, missed) -> list(part, missed, gaps));
        }
    }

    private static void list(Key key, Set<Coverage.Aim> missed, Columns gaps) {
        if (!missed.isEmpty()) {
            gaps.add(key.place(), key.rule(), words(missed), Display.cut(key.part(), LONGEST_PART));
        }
    }

    private static String share(List<Set<Coverage.Aim>> all, String noun) {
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
