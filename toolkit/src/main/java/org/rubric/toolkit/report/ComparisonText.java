package org.rubric.toolkit.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.diff.ComparisonResult;
import org.rubric.toolkit.diff.Difference;
import org.rubric.toolkit.diff.OutcomeMatcher;
import org.rubric.toolkit.diff.PlacedOutcome;
import org.rubric.toolkit.generate.TestFileText;
import org.rubric.toolkit.generate.VersionSearch;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.run.ExplanationText;
import org.rubric.toolkit.text.Columns;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;
import org.rubric.toolkit.text.Output;

/** A comparison for people: every rule that differs, and the first few outcomes of each rule that differ. */
public final class ComparisonText {
    private static final int MOST_OF_A_RULE = 5;
    private static final int LONGEST_CELL = 60;
    private static final int LONGEST_DETAIL = 300;

    private final ComparisonResult compared;
    private final Output out;

    private ComparisonText(ComparisonResult compared, Output out) {
        this.compared = compared;
        this.out = out;
    }

    public static void print(ComparisonResult compared, Output out) {
        ComparisonText text = new ComparisonText(compared, out);
        text.printSummary();
        for (Difference<Declaration> difference : compared.amendment().differences()) {
            text.printDeclaration(DeclarationChange.of(difference));
            if (compared.examples().containsKey(difference.latest())) {
                requireNonNull(compared.examples().get(difference.latest()))
                        .ifPresentOrElse(
                                text::printExample, () -> out.print("  No case was found on which they differ."));
            }
        }
        if (!compared.outcomeDifferences().isEmpty()) {
            Collection<List<Difference<PlacedOutcome>>> groups = compared.outcomeDifferences().stream()
                    .collect(Collectors.groupingBy(
                            each -> List.of(each.latest().rule(), each.latest().action()),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values();
            text.printCounts(groups);
            text.printOutcomes(groups.stream()
                    .flatMap(ComparisonText::sample)
                    .map(OutcomeChange::new)
                    .toList());
        }
    }

    private void printSummary() {
        String counts = compared.countsInWords();
        out.print(Display.line(compared.newRules().name() + (counts.isEmpty() ? "" : ": " + counts)));
        out.print("Rules: " + tally(compared.amendment().ofRules()));
        if (!compared.amendment().ofDesign().isEmpty()) {
            out.print("Design: " + tally(compared.amendment().ofDesign()));
        }
        OutcomeMatcher.Result outcomes = compared.outcomes();
        if (outcomes != null) {
            out.print("Outcomes: " + tally(outcomes.differences()) + "; " + Display.number(outcomes.same())
                    + " the same");
        }
    }

    private static String tally(List<? extends Difference<?>> differences) {
        StringJoiner words = new StringJoiner(", ").setEmptyValue("no change");
        for (Difference.Change change : Difference.Change.values()) {
            long count = change.countIn(differences);
            if (count > 0) {
                words.add(Display.number(count) + " " + change.word());
            }
        }
        return words.toString();
    }

    private void printDeclaration(DeclarationChange declaration) {
        out.print("");
        out.print(Display.line(
                declaration.change().word() + (declaration.isRule() ? " rule " : " ") + declaration.title()));
        declaration.before().forEach(line -> out.print("  - " + Display.line(line)));
        declaration.after().forEach(line -> out.print("  + " + Display.line(line)));
    }

    private void printExample(VersionSearch.Example example) {
        out.print("  They differ on this case, at " + example.now() + ":");
        TestFileText.linesOf(example.given()).forEach(line -> out.print("    " + Display.line(line)));
        printOutcomesOf("    old: ", example.before());
        printOutcomesOf("    new: ", example.after());
    }

    private void printOutcomesOf(String version, List<Outcome> outcomes) {
        if (outcomes.isEmpty()) {
            out.print(version + "nothing");
        }
        outcomes.forEach(outcome -> out.print(version
                + Display.cut(
                        Display.line(
                                outcome.action().equals(Outcome.VALUE)
                                        ? ValueText.display(outcome.details().getOrDefault(Outcome.VALUE, Blank.BLANK))
                                        : ExplanationText.ofOutcome(outcome)),
                        LONGEST_DETAIL)));
    }

    private void printCounts(Collection<List<Difference<PlacedOutcome>>> groups) {
        Columns counts = new Columns(2, 3, 4);
        counts.add("Rule", "Action", "Added", "Removed", "Changed");
        for (List<Difference<PlacedOutcome>> group : groups) {
            PlacedOutcome first = group.get(0).latest();
            counts.add(
                    cell(first.rule()),
                    first.action(),
                    Display.number(Difference.Change.ADDED.countIn(group)),
                    Display.number(Difference.Change.REMOVED.countIn(group)),
                    Display.number(Difference.Change.CHANGED.countIn(group)));
        }
        out.print("");
        counts.lines().forEach(out::print);
    }

    /** The first few of each kind of change, in their order. */
    private static Stream<Difference<PlacedOutcome>> sample(List<Difference<PlacedOutcome>> group) {
        Map<Difference.Change, Integer> seen = new EnumMap<>(Difference.Change.class);
        List<Difference<PlacedOutcome>> shown = new ArrayList<>();
        for (Difference<PlacedOutcome> each : group) {
            if (seen.merge(each.change(), 1, Integer::sum) <= MOST_OF_A_RULE) {
                shown.add(each);
            }
        }
        return shown.stream();
    }

    private void printOutcomes(List<OutcomeChange> shown) {
        Columns places = new Columns();
        places.add("Change", "Rule", "Subject", "Place");
        shown.forEach(each -> places.add(
                each.difference().change().word(),
                cell(each.outcome().rule()),
                cell(each.outcome().subject()),
                each.whereAndWhen()));
        Iterator<String> lines = places.lines().iterator();
        out.print("");
        out.print(lines.next());
        for (OutcomeChange each : shown) {
            out.print(lines.next());
            String before = detail(each.before());
            String after = detail(each.after());
            int start = startOfInterest(before, after);
            if (each.difference().before() != null) {
                printSide("  - " + each.outcome().action(), before, start);
            }
            if (each.difference().after() != null) {
                printSide("  + " + each.outcome().action(), after, start);
            }
        }
        int total = compared.outcomeDifferences().size();
        if (shown.size() < total) {
            out.print("");
            out.print(Display.number(shown.size()) + " of " + Display.number(total)
                    + " shown. For all of them, add --report FILE.html or --format jsonl.");
        }
    }

    private static String detail(Object shown) {
        return Display.line(FieldText.of(shown).replace("\n", "; "));
    }

    /** Two long texts are shown from a little before their first difference, because cutting them might leave them alike. */
    private static int startOfInterest(String before, String after) {
        int mismatch = Arrays.mismatch(
                before.codePoints().toArray(), after.codePoints().toArray());
        return mismatch < LONGEST_DETAIL - LONGEST_CELL ? 0 : before.offsetByCodePoints(0, mismatch - LONGEST_CELL);
    }

    private void printSide(String lead, String detail, int start) {
        String text = (start > 0 ? "..." : "") + Display.cut(detail.substring(start), LONGEST_DETAIL);
        out.print(text.isEmpty() ? lead : lead + ": " + text);
    }

    private static String cell(String text) {
        return text.isEmpty() ? "-" : Display.cut(text, LONGEST_CELL);
    }
}
