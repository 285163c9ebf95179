package org.rubric.toolkit.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.rubric.toolkit.generate.GeneratedTests;
import org.rubric.toolkit.generate.RuleTests;
import org.rubric.toolkit.generate.steps.TestScript;
import org.rubric.toolkit.text.Display;

/** Writes a test script as the workbook that a tester fills in. */
public final class TestScriptWorkbook {
    private static final List<String> STEP_HEADINGS = List.of(
            "Subject",
            "Step",
            "Rule",
            "Description",
            "What it shows",
            "Where",
            "What to enter",
            "What should happen",
            "Result",
            "Tester",
            "Date");
    private static final List<String> GUIDE = List.of(
            "This script records what the rules do, not what they were meant to do. Read it against the protocol.",
            "Create a new subject for each subject on the Steps sheet, and follow its steps in their order. Each step builds on those before it.",
            "A step lists only what changes. Leave all other items as they are. If an event needs a date and none is given, enter any.",
            "Check only the rule that a step names. Other rules may fire too, such as those for required items.",
            "Where a date is followed by one in brackets, such as (today + 1 day), the rule reads the clock: enter the one in brackets.",
            "The Rules sheet shows the steps of each rule, or why it has none.");

    private TestScriptWorkbook() {}

    /** Packs the cases into subjects first. */
    public static void write(GeneratedTests tests, OutputStream out) throws IOException {
        write(TestScript.of(tests, note -> {}), out);
    }

    public static void write(TestScript script, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Rubric", null);
        writeGuide(script, workbook);
        IdentityHashMap<RuleTests, Map<Integer, List<Integer>>> stepsByRule = writeSteps(script, workbook);
        SheetWriter sheet = new SheetWriter(workbook, "Rules", List.of(34, 50, 18, 8, 50, 70));
        sheet.headerWithFilters(List.of("Rule", "Description", "Action", "Steps", "Where to find them", "Note"));
        for (RuleTests rule : script.tests().rules()) {
            Map<Integer, List<Integer>> steps = stepsByRule.getOrDefault(rule, Map.of());
            String places = steps.entrySet().stream()
                    .map(subject -> subjectName(subject.getKey()) + ": " + ranges(subject.getValue()))
                    .collect(Collectors.joining("\n"));
            sheet.wrappedRow(List.of(
                    rule.title(),
                    rule.description(),
                    rule.action().replace('_', ' '),
                    steps.values().stream().mapToLong(List::size).sum(),
                    places,
                    rule.note()));
        }
        sheet.finish();
        workbook.finish();
    }

    private static void writeGuide(TestScript script, Workbook workbook) throws IOException {
        SheetWriter sheet = new SheetWriter(workbook, "Read me", List.of(130));
        sheet.header(List.of("Test script for " + script.tests().file().name()));
        sheet.row(List.of(Display.count(script.stepCount(), "step") + " for "
                + Display.count(script.subjects().size(), "subject") + ", written by rubric generate from "
                + script.tests().file().files().get(0).getFileName() + "."));
        for (String line : GUIDE) {
            sheet.wrappedRow(List.of(line));
        }
        sheet.finish();
    }

    /** A step has a row for each place in which something is entered. Returns each rule's steps, by subject. */
    private static IdentityHashMap<RuleTests, Map<Integer, List<Integer>>> writeSteps(
            TestScript script, Workbook workbook) throws IOException {
        IdentityHashMap<RuleTests, Map<Integer, List<Integer>>> stepsByRule = new IdentityHashMap<>();
        SheetWriter sheet = new SheetWriter(workbook, "Steps", List.of(12, 7, 26, 36, 32, 36, 44, 52, 12, 14, 12));
        sheet.headerWithFilters(STEP_HEADINGS);
        for (int subject = 0; subject < script.subjects().size(); subject++) {
            int number = 0;
            for (TestScript.Step step : script.subjects().get(subject)) {
                number++;
                for (RuleTests rule : step.rules()) {
                    stepsByRule
                            .computeIfAbsent(rule, key -> new TreeMap<>())
                            .computeIfAbsent(subject, key -> new ArrayList<>())
                            .add(number);
                }
                writeStep(step, subjectName(subject), number, sheet);
            }
        }
        sheet.finish();
        return stepsByRule;
    }

    private static void writeStep(TestScript.Step step, String subject, int number, SheetWriter sheet)
            throws IOException {
        RuleTests rule = step.rules().get(0);
        List<TestScript.Entry> entries =
                step.entries().isEmpty() ? List.of(new TestScript.Entry("", List.of("Nothing more."))) : step.entries();
        String description = step.rules().size() > 1
                ? Display.count(step.rules().size(), "setting") + " of the design"
                : (rule.description() + " " + rule.note()).strip();
        for (int i = 0; i < entries.size(); i++) {
            sheet.wrappedRow(List.of(
                    subject,
                    number,
                    step.rules().size() > 1 ? rule.rule() : rule.title(),
                    i == 0 ? description : "",
                    i == 0 ? step.shows() : "",
                    entries.get(i).where(),
                    String.join("\n", entries.get(i).actions()),
                    i == entries.size() - 1 ? String.join("\n", step.expected()) : ""));
        }
    }

    private static String subjectName(int index) {
        return "Subject " + (index + 1);
    }

    /** As {@code 1-4, 9}. */
    private static String ranges(List<Integer> numbers) {
        StringJoiner ranges = new StringJoiner(", ");
        int start = 0;
        for (int i = 0; i < numbers.size(); i++) {
            if (i == numbers.size() - 1 || numbers.get(i + 1) != numbers.get(i) + 1) {
                ranges.add(numbers.get(start) + (i > start ? "-" + numbers.get(i) : ""));
                start = i + 1;
            }
        }
        return ranges.toString();
    }
}
