package org.rubric.toolkit.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.toolkit.run.Finding;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.run.RunResult;
import org.rubric.toolkit.run.reconcile.Agreement;
import org.rubric.toolkit.run.reconcile.Reconciliation;
import org.rubric.toolkit.text.Columns;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;
import org.rubric.toolkit.text.Output;

/**
 * A run for people to read: its counts, the rules that raised most, and the first outcomes that need attention. Every part has a
 * limit, so that the whole takes at most about 70 lines whatever the size of the study.
 */
public final class SummaryReport implements OutcomeListener {
    private static final int MOST_RULES = 10;
    private static final int MOST_SHOWN = 15;
    private static final int MOST_SHOWN_BESIDE_DIFFERENCES = 10;
    private static final int MOST_ERRORS_BESIDE_FINDINGS = 3;
    private static final int MOST_DIFFERENCES = 5;
    private static final int LONGEST_CELL = 60;
    private static final int LONGEST_DETAIL = 300;

    private final Output out;
    private final Map<String, Map<String, Long>> countsByRule = new LinkedHashMap<>();
    private final Map<Urgency, List<Outcome>> first = new EnumMap<>(Urgency.class);
    private final List<Outcome> differences = new ArrayList<>();
    private final DataErrorGroups dataErrors = new DataErrorGroups();

    private enum Urgency {
        ERROR,
        QUERY,
        OTHER,
        ROUTINE;

        static Urgency of(String action) {
            if (action.equals(Outcome.ERROR) || action.equals(Outcome.DATA_ERROR)) {
                return ERROR;
            } else if (action.equals(ActionKind.QUERY.word())) {
                return QUERY;
            }
            return Finding.isRoutine(action) ? ROUTINE : OTHER;
        }
    }

    private record RuleCount(String rule, String action, long count) {}

    /** Takes the names of all the rules, so that it can count those that raise nothing. */
    SummaryReport(Output out, List<String> rules) {
        this.out = out;
        rules.forEach(rule -> countsByRule.put(rule, new TreeMap<>()));
    }

    @Override
    public void add(Outcome outcome) {
        if (outcome.action().equals(Outcome.DATA_ERROR)) {
            dataErrors.add(outcome);
        } else if (outcome.action().equals(Reconciliation.DIFFERENCE)) {
            keep(outcome, differences, MOST_DIFFERENCES);
        } else {
            long count = countsByRule
                    .computeIfAbsent(outcome.rule(), rule -> new TreeMap<>())
                    .merge(outcome.action(), 1L, Long::sum);
            // A rule that fails on one subject usually fails on all, and would leave no room for anything else.
            if (count == 1 || !outcome.isError()) {
                keep(
                        outcome,
                        first.computeIfAbsent(Urgency.of(outcome.action()), key -> new ArrayList<>()),
                        MOST_SHOWN);
            }
        }
    }

    private static void keep(Outcome outcome, List<Outcome> kept, int most) {
        if (kept.size() < most) {
            kept.add(outcome);
        }
    }

    @Override
    public void finish(RunResult result) {
        out.print(Display.line(result.rules().name() + ": " + result.countsInWords()) + ", "
                + Display.count(result.outcomes(), "outcome"));
        printActions(result);
        printRules();
        List<Outcome> shown = fit(
                first.values().stream().flatMap(List::stream).toList(),
                Outcome::action,
                differences.isEmpty() ? MOST_SHOWN : MOST_SHOWN_BESIDE_DIFFERENCES);
        printOutcomes(shown);
        paragraph(dataErrors.lines());
        if (!result.agreements().isEmpty()) {
            paragraph(Stream.concat(
                            result.agreements().stream().map(Agreement::sentence), Stream.of(Reconciliation.CAUTION))
                    .toList());
            printOutcomes(differences);
        }
        int seen = shown.size() + dataErrors.shown() + differences.size();
        if (seen < result.outcomes()) {
            paragraph(List.of(seen + " of " + Display.number(result.outcomes())
                    + " outcomes shown. For all of them, add --report findings.html, --format csv or --format jsonl."));
        }
    }

    /** The first rows of a list that is sorted by urgency. Errors come first, but they may not crowd out the findings. */
    private static <T> List<T> fit(List<T> rows, Function<T, String> action, int room) {
        Map<Boolean, List<T>> byError =
                rows.stream().collect(Collectors.partitioningBy(row -> Urgency.of(action.apply(row)) == Urgency.ERROR));
        List<T> others = requireNonNull(byError.get(false));
        long findings = others.stream()
                .map(action)
                .filter(word -> !Finding.isRoutine(word))
                .count();
        long errors = Math.max(MOST_ERRORS_BESIDE_FINDINGS, room - findings);
        return Stream.concat(requireNonNull(byError.get(true)).stream().limit(errors), others.stream())
                .limit(room)
                .toList();
    }

    private void printActions(RunResult result) {
        if (result.outcomes() > 0) {
            out.print(result.countsByAction().entrySet().stream()
                    .sorted(Comparator.comparing((Map.Entry<String, Long> count) -> Urgency.of(count.getKey()))
                            .thenComparing(Map.Entry::getKey))
                    .map(count -> count.getKey() + " " + Display.number(count.getValue()))
                    .collect(Collectors.joining(", ", "By action: ", "")));
        }
    }

    /** Errors and queries come first, because rules that add, derive or hide raise much and need no attention. */
    private void printRules() {
        List<RuleCount> counts = new ArrayList<>();
        countsByRule.forEach((rule, byAction) ->
                byAction.forEach((action, count) -> counts.add(new RuleCount(rule, action, count))));
        counts.sort(Comparator.comparing((RuleCount count) -> Urgency.of(count.action))
                .thenComparingLong(count -> -count.count));
        List<RuleCount> top = fit(counts, RuleCount::action, MOST_RULES);
        List<String> lines = new ArrayList<>();
        if (!top.isEmpty()) {
            Columns table = new Columns(2);
            table.add("Rule", "Action", "Count");
            top.forEach(count -> table.add(cell(count.rule), count.action, Display.number(count.count)));
            lines.addAll(table.lines());
        }
        long silent = countsByRule.values().stream().filter(Map::isEmpty).count();
        long unlisted = countsByRule.size()
                - silent
                - top.stream().map(RuleCount::rule).distinct().count();
        if (unlisted > 0) {
            lines.add(Display.count(unlisted, "more rule") + " raised something.");
        }
        if (silent > 0) {
            lines.add(Display.number(silent) + " of " + Display.count(countsByRule.size(), "rule")
                    + " raised nothing. A report (--report findings.html) lists every rule.");
        }
        paragraph(lines);
    }

    private void printOutcomes(List<Outcome> shown) {
        if (shown.isEmpty()) {
            return;
        }
        Columns table = new Columns();
        table.add("Subject", "Rule", "Target");
        shown.forEach(outcome ->
                table.add(cell(outcome.subject()), cell(outcome.rule()), requireNonNullElse(outcome.target(), "")));
        Iterator<String> lines = table.lines().iterator();
        paragraph(List.of(lines.next()));
        for (Outcome outcome : shown) {
            String summary = outcome.action().equals(Reconciliation.DIFFERENCE)
                    ? String.valueOf(outcome.details().get(Outcome.MESSAGE))
                    : FieldText.summary(outcome);
            out.print(lines.next());
            out.print("    " + outcome.action()
                    + (summary.isEmpty() ? "" : ": " + Display.cut(Display.line(summary), LONGEST_DETAIL)));
        }
    }

    private void paragraph(List<String> lines) {
        if (!lines.isEmpty()) {
            out.print("");
            lines.forEach(out::print);
        }
    }

    private static String cell(@Nullable String text) {
        return text == null ? "-" : Display.cut(text, LONGEST_CELL);
    }
}
