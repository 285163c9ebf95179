package org.rubric.toolkit.generate;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.model.study.Field;
import org.rubric.model.value.Blank;
import org.rubric.read.RuleFileKind;
import org.rubric.toolkit.generate.search.CheckedFields;
import org.rubric.toolkit.text.Display;

/** Writes generated cases as a {@code *.test.yaml}. A rule's cases are the rows of a table wherever they can be. */
public final class TestFileText {
    private static final String HEAD = """
            # Written by rubric generate. These cases record what the rules do, not what they were meant to do.
            # Read each one against the protocol: where a case surprises you, the rule may be wrong.
            """;
    private static final int LONGEST_COMMENT = 200;

    private final StringBuilder text = new StringBuilder();
    private final Set<String> names = new HashSet<>();
    private final Set<GeneratedCase> written = Collections.newSetFromMap(new IdentityHashMap<>());

    private TestFileText() {}

    /** {@code rulesPath} leads from the folder of the new file to the rules. */
    public static String of(GeneratedTests tests, String rulesPath) {
        TestFileText file = new TestFileText();
        file.text.append(HEAD);
        file.line(0, "test: " + (rulesPath.matches("[\\w./-]*\\.[A-Za-z]+") ? rulesPath : FlowText.of(rulesPath)));
        file.line(0, "now: " + tests.now());
        file.line(0, "");
        file.line(0, "cases:");
        tests.rules().forEach(rule -> file.add(tests.file().kind(), rule));
        return file.text.toString().replace("cases:\n\n", "cases:\n");
    }

    /** One case with its own clock, to go under the {@code cases:} of any file of tests for the same rules. */
    public static String ofCase(GeneratedCase generated, String name, Instant now) {
        TestFileText file = new TestFileText();
        file.line(1, FlowText.key(name) + ":");
        file.line(2, "now: " + now);
        file.addGiven(generated.given(), true);
        file.addExpectations(generated);
        return file.text.toString();
    }

    /** The data of a case as lines of YAML, not indented. */
    public static List<String> linesOf(Map<String, Object> given) {
        TestFileText file = new TestFileText();
        file.addGiven(given, true);
        return file.text.toString().stripTrailing().stripIndent().lines().toList();
    }

    /** The name, with a number after it if it is taken. */
    static String unique(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + " (" + number + ")";
        }
        return free;
    }

    private void line(int depth, String line) {
        text.append("  ".repeat(depth)).append(line).append('\n');
    }

    private void add(RuleFileKind kind, RuleTests rule) {
        List<GeneratedCase> cases = rule.cases().stream().filter(written::add).toList();
        boolean isSetting =
                rule.cases().stream().anyMatch(each -> !each.settingTargets().isEmpty());
        if (rule.verdict() == RuleTests.Verdict.NOT_RUN
                || (cases.isEmpty() && rule.note().isEmpty())) {
            return;
        }
        line(0, "");
        Stream.of(isSetting ? "" : rule.description(), rule.note().isEmpty() ? "" : rule.title() + ": " + rule.note())
                .filter(comment -> !comment.isBlank())
                .forEach(comment -> line(1, "# " + Display.cut(FlowText.line(comment), 2 * LONGEST_COMMENT)));
        List<CaseRows> tables = new ArrayList<>();
        List<GeneratedCase> alone = new ArrayList<>();
        for (GeneratedCase each : cases) {
            CaseRows fresh = new CaseRows(kind, rule);
            if (tables.stream().noneMatch(table -> table.add(each))) {
                if (fresh.add(each)) {
                    tables.add(fresh);
                } else {
                    alone.add(each);
                }
            }
        }
        for (CaseRows table : tables) {
            if (table.cases().size() == 1) {
                alone.addAll(table.cases());
            } else {
                addName(rule.title());
                addGiven(table.shared(), false);
                line(2, "table: |");
                table.lines().forEach(row -> line(3, row));
            }
        }
        cases.stream().filter(alone::contains).forEach(each -> {
            addName((each.settingTargets().size() > 1
                            ? rule.rule() + " on "
                                    + SharedCases.formOf(each.settingTargets().get(0))
                            : rule.title())
                    + ", " + each.name());
            addGiven(each.given(), true);
            addExpectations(each);
        });
    }

    private void addName(String name) {
        line(
                1,
                FlowText.key(unique(Display.cut(FlowText.line(name).replace('"', '\''), LONGEST_COMMENT), names))
                        + ":");
    }

    private void addGiven(Map<String, Object> given, boolean keepsEmpty) {
        given.forEach((key, value) -> {
            if (value instanceof Map<?, ?> mapping) {
                Map<Object, Object> members = new LinkedHashMap<>(mapping);
                members.entrySet()
                        .removeIf(member -> member.getValue() == Blank.BLANK
                                && isMark(member.getKey().toString()));
                if (keepsEmpty || !members.isEmpty()) {
                    line(2, key + (members.isEmpty() ? ": {}" : ":"));
                }
                members.forEach((name, member) -> line(3, FlowText.key(name.toString()) + ": " + FlowText.of(member)));
            } else {
                line(2, key + ":");
                ((List<?>) value).forEach(element -> line(3, "- " + FlowText.of(element)));
            }
        });
    }

    /** A blank status, unit or flag says nothing, while a blank item or event date is worth seeing. */
    private static boolean isMark(String path) {
        return path.startsWith("$") && path.endsWith("__v") && !path.endsWith(Field.EVENT_DATE.spelling());
    }

    private void addExpectations(GeneratedCase generated) {
        List<Object> expected = new ArrayList<>();
        generated.outcomes().forEach(outcome -> expected.add(claim(generated, CheckedFields.of(outcome))));
        if (generated.settingTargets().isEmpty()
                && !expected.isEmpty()
                && (generated.isCounted() || expected.size() > 1)) {
            expected.add(claim(generated, Map.of("count", (long) expected.size())));
        }
        List<Object> ruledOut = new ArrayList<>();
        for (String target : generated.settingTargets()) {
            if (generated.outcomes().stream().noneMatch(outcome -> target.equals(outcome.target()))) {
                ruledOut.add(claim(generated, Map.of("target", target)));
            }
        }
        if (expected.isEmpty() && ruledOut.isEmpty()) {
            ruledOut.add(generated.rule());
        }
        addClaims("expect", expected);
        addClaims("expect_not", ruledOut);
    }

    private static Map<String, Object> claim(GeneratedCase generated, Map<String, Object> fields) {
        Map<String, Object> claim = new LinkedHashMap<>(Map.of("rule", generated.rule()));
        claim.putAll(fields);
        return claim;
    }

    private void addClaims(String key, List<Object> claims) {
        if (claims.size() == 1) {
            line(2, key + ": " + FlowText.of(claims));
        } else if (!claims.isEmpty()) {
            line(2, key + ":");
            claims.forEach(claim -> line(3, "- " + FlowText.of(claim)));
        }
    }
}
