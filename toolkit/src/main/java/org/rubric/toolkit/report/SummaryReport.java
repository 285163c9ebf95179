package org.rubric.toolkit.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.run.RunResult;
import org.rubric.toolkit.text.Columns;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;
import org.rubric.toolkit.text.Output;

/** A study's outcomes for people: how many each rule gave, and the first of those that most need attention. */
public final class SummaryReport implements OutcomeListener {
    private static final int MOST_SHOWN = 15;
    private static final int LONGEST_CELL = 60;
    private static final int LONGEST_DETAIL = 300;

    private final Output out;

    private final Map<String, Map<String, Long>> countsByRule = new LinkedHashMap<>();
    private final Map<Urgency, List<Outcome>> first = new EnumMap<>(Urgency.class);
    private long total;

    private enum Urgency {
        ERROR,
        QUERY,
        OTHER,
        DERIVED;

        static Urgency of(Outcome outcome) {
            if (outcome.isError()) {
                return ERROR;
            } else if (outcome.action().equals(ActionKind.QUERY.word())) {
                return QUERY;
            }
            return outcome.action().equals(ActionKind.DERIVE.word()) ? DERIVED : OTHER;
        }
    }

    /** Takes the names of all the rules, so that one which never fires is seen too. */
    SummaryReport(Output out, List<String> rules) {
        this.out = out;
        rules.forEach(rule -> countsByRule.put(rule, new TreeMap<>()));
    }

    @Override
    public void add(Outcome outcome) {
        total++;
        countsByRule.computeIfAbsent(outcome.rule(), rule -> new TreeMap<>()).merge(outcome.action(), 1L, Long::sum);
        List<Outcome> kept = first.computeIfAbsent(Urgency.of(outcome), urgency -> new ArrayList<>());
        if (kept.size() < MOST_SHOWN) {
            kept.add(outcome);
        }
    }

    @Override
    public void finish(RunResult result) {
        out.print(Display.line(result.rules().name() + ": " + result.countsInWords()) + ", "
                + Display.count(total, "outcome"));
        if (!countsByRule.isEmpty()) {
            printCounts();
        }
        List<Outcome> shown =
                first.values().stream().flatMap(List::stream).limit(MOST_SHOWN).toList();
        if (!shown.isEmpty()) {
            printFindings(shown);
        }
        if (shown.size() < total) {
            out.print("");
            out.print(shown.size() + " of " + Display.number(total)
                    + " shown. For all of them, add --format csv or --format jsonl.");
        }
    }

    private void printCounts() {
        Columns counts = new Columns(2);
        counts.add("Rule", "Action", "Count");
        countsByRule.forEach((rule, byAction) -> {
            if (byAction.isEmpty()) {
                counts.add(cell(rule), "", "0");
            }
            byAction.forEach((action, count) -> counts.add(cell(rule), action, Display.number(count)));
        });
        out.print("");
        counts.lines().forEach(out::print);
    }

    private void printFindings(List<Outcome> shown) {
        Columns findings = new Columns();
        findings.add("Subject", "Rule", "Target");
        shown.forEach(outcome ->
                findings.add(cell(outcome.subject()), cell(outcome.rule()), requireNonNullElse(outcome.target(), "")));
        Iterator<String> lines = findings.lines().iterator();
        out.print("");
        out.print(lines.next());
        for (Outcome outcome : shown) {
            String summary = Display.cut(Display.line(FieldText.summary(outcome)), LONGEST_DETAIL);
            out.print(lines.next());
            out.print("    " + outcome.action() + (summary.isEmpty() ? "" : ": " + summary));
        }
    }

    private static String cell(@Nullable String text) {
        return text == null ? "-" : Display.cut(text, LONGEST_CELL);
    }
}
