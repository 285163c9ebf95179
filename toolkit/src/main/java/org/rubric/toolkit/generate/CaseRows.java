package org.rubric.toolkit.generate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Score;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.read.RuleFileKind;
import org.rubric.toolkit.generate.search.CheckedFields;
import org.rubric.toolkit.text.Display;

/** Cases of one rule that have the same places in their data, and so can be the rows of one table. */
final class CaseRows {
    private static final Pattern FITS_HEADING = Pattern.compile("[\\w-]+(?: [\\w-]+)*");
    private static final Pattern RESERVED_HEADING = Pattern.compile("(?i)case|now|expect.*");
    private static final int WIDEST_PADDING = 80;

    private final RuleFileKind kind;
    private final RuleTests rule;
    private final List<GeneratedCase> cases = new ArrayList<>();

    CaseRows(RuleFileKind kind, RuleTests rule) {
        this.kind = kind;
        this.rule = rule;
    }

    private String key() {
        return kind == RuleFileKind.SURVEY ? "answers" : GeneratedCase.DATA;
    }

    /** Adds a case, unless it cannot be a row of this table. */
    boolean add(GeneratedCase row) {
        boolean fits = row.given().containsKey(key())
                && row.outcomes().size() <= 1
                && row.settingTargets().isEmpty()
                && (kind == RuleFileKind.SCRIPT
                        || FITS_HEADING.matcher(rule.rule()).matches())
                && row.mapping(key()).entrySet().stream()
                        .allMatch(value -> fitsCell(value.getKey())
                                && fitsCell(value.getValue())
                                && !isUnreadableList(value.getValue()))
                && expected(row).values().stream().allMatch(value -> fitsCell(value) && !(value instanceof List<?>))
                && (cases.isEmpty()
                        || (rest(row).equals(rest(cases.get(0)))
                                && row.mapping(key())
                                        .keySet()
                                        .equals(cases.get(0).mapping(key()).keySet())));
        return fits && cases.add(row);
    }

    private static boolean fitsCell(Object value) {
        return !(value instanceof Map<?, ?>)
                && text(value).chars().noneMatch(c -> c == '"' || FlowText.isUnprintable(c));
    }

    /** Only the cell of a survey's block can hold a list, with commas between its members. */
    private boolean isUnreadableList(Object value) {
        return value instanceof List<?> list
                && (kind != RuleFileKind.SURVEY
                        || list.stream().anyMatch(member -> ValueText.of(member).matches(".*[,|].*")));
    }

    private static String text(Object value) {
        return value instanceof List<?> list
                ? list.stream().map(ValueText::of).collect(Collectors.joining(", "))
                : ValueText.of(value);
    }

    private Map<String, Object> rest(GeneratedCase row) {
        Map<String, Object> rest = new LinkedHashMap<>(row.given());
        rest.remove(key());
        return rest;
    }

    List<GeneratedCase> cases() {
        return cases;
    }

    /** The values that all rows share. */
    Map<String, Object> shared() {
        Map<String, Object> values = cases.get(0).mapping(key());
        values.keySet().removeAll(varying());
        Map<String, Object> shared = rest(cases.get(0));
        shared.put(key(), values);
        return shared;
    }

    private List<String> varying() {
        List<Map<String, Object>> rows =
                cases.stream().map(row -> row.mapping(key())).toList();
        return rows.get(0).keySet().stream()
                .filter(name -> rows.stream()
                        .anyMatch(row ->
                                !Objects.equals(row.get(name), rows.get(0).get(name))))
                .toList();
    }

    /** The cells under the headings that start with "expect". */
    private Map<String, Object> expected(GeneratedCase row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        String heading = "expect " + rule.rule();
        if (kind == RuleFileKind.SCRIPT) {
            row.outcomes()
                    .forEach(outcome ->
                            cells.put("expect", CheckedFields.of(outcome).getOrDefault(Outcome.VALUE, Blank.BLANK)));
            return cells;
        } else if (!rule.action().equals(Score.ACTION)) {
            cells.put(heading, row.outcomes().isEmpty() ? "no" : row.isCounted() ? "1" : "yes");
        }
        row.outcomes()
                .forEach(outcome ->
                        CheckedFields.of(outcome).forEach((field, value) -> cells.put(heading + "." + field, value)));
        return cells;
    }

    /** The lines of the table, with its columns lined up. */
    List<String> lines() {
        List<String> names = varying();
        List<Map<String, Object>> expectations =
                cases.stream().map(this::expected).toList();
        List<String> expects = expectations.stream()
                .flatMap(cells -> cells.keySet().stream())
                .distinct()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        Stream.of("case"),
                        names.stream()
                                .map(name -> RESERVED_HEADING.matcher(name).matches()
                                        ? '"' + name + '"'
                                        : cell(name, false)),
                        expects.stream())
                .flatMap(cells -> cells)
                .toList());
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < cases.size(); i++) {
            Map<String, Object> values = cases.get(i).mapping(key());
            Map<String, Object> expected = expectations.get(i);
            List<String> row = new ArrayList<>(List.of(TestFileText.unique(rowName(cases.get(i)), taken)));
            names.forEach(name -> row.add(cell(requireNonNull(values.get(name)), kind == RuleFileKind.SCRIPT)));
            expects.forEach(name -> row.add(
                    expected.get(name) == Blank.BLANK
                            ? "blank"
                            : cell(expected.getOrDefault(name, Blank.BLANK), false)));
            rows.add(row);
        }
        return linedUp(rows);
    }

    private static String rowName(GeneratedCase row) {
        return FlowText.line(row.name().replace("||", "or").replace('|', '/')).replaceFirst("^[\"#]", "'$0");
    }

    private static String cell(Object value, boolean quotesText) {
        String text = text(value);
        boolean needsQuotes = value instanceof String
                && (quotesText || text.contains("|") || text.equals("blank") || !text.equals(text.strip()));
        return needsQuotes ? '"' + text + '"' : text;
    }

    private static List<String> linedUp(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> Display.width(row.get(column)))
                        .filter(width -> width <= WIDEST_PADDING)
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(Math.max(0, widths[column] - Display.width(row.get(column)))))
                        .collect(Collectors.joining(" | "))
                        .stripTrailing())
                .toList();
    }
}
