package org.rubric.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Reads the table of a case, whose columns are separated by bars, into a case for each row. */
final class CaseTable {
    private static final String NAME = "case";
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");
    private static final Pattern RULE = Pattern.compile("[-|:+\\s]*--[-|:+\\s]*");
    private static final Pattern CELL = Pattern.compile("\\G\\s*+(\"[^\"]*+\"|[^|]*?)\\s*(\\||$)");
    private static final Pattern CELL_BEFORE_TAB = Pattern.compile("\\G *+(\"[^\"]*+\"|[^\\t]*?) *(\\t|$)");
    private static final Pattern ABOUT_RULE =
            Pattern.compile("(?i:expect(_not)?)\\s+(.+?)(?:\\.(outputs)\\.(.+)|\\.([^.]+))?");

    private final TestSuite.Case whole;
    private final Diagnostics diagnostics;
    private final Set<String> filled = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    CaseTable(TestSuite.Case whole, Diagnostics diagnostics) {
        this.whole = whole;
        this.diagnostics = diagnostics;
    }

    List<TestSuite.Case> rows(SourceText table) {
        List<SourceText> lines = LINE.matcher(table.text())
                .results()
                .filter(line -> !line.group().isBlank()
                        && !line.group().strip().startsWith("# ")
                        && !RULE.matcher(line.group()).matches())
                .map(line -> table.slice(line.start(), line.end()))
                .toList();
        if (lines.size() < 2) {
            diagnostics.error(
                    "bad-table",
                    table.whole(),
                    "a table needs a line of headings, and rows under it",
                    "begin it with table: |");
            return List.of();
        }
        boolean framed = lines.get(0).text().strip().startsWith("|");
        // Cells that are pasted from a spreadsheet have tabs between them.
        Pattern cell = lines.get(0).text().matches("[^|]*\\t[^|]*") ? CELL_BEFORE_TAB : CELL;
        List<Tree.Scalar> headings = cells(cell, lines.get(0), framed);
        Set<String> seen = new HashSet<>();
        for (Tree.Scalar heading : headings) {
            if (heading.absent() || !seen.add(heading.text())) {
                diagnostics.error(
                        "bad-table",
                        heading.span(),
                        heading.absent() ? "this column has no heading" : heading.text() + " heads two columns");
            }
        }
        List<TestSuite.Case> rows = new ArrayList<>();
        for (SourceText line : lines.subList(1, lines.size())) {
            List<Tree.Scalar> cells = cells(cell, line, framed);
            if (cells.size() == headings.size()) {
                rows.add(row(whole.name() + ", row " + (rows.size() + 1), line.whole(), headings, cells));
            } else {
                diagnostics.error(
                        "bad-table",
                        line.whole(),
                        "the table has " + headings.size() + " columns, but this row has " + cells.size(),
                        "separate cells with |, and put a value that has a | in double quotes");
            }
        }
        for (Tree.Scalar heading : headings) {
            if (!heading.isQuoted()
                    && ABOUT_RULE.matcher(heading.text()).matches()
                    && !rows.isEmpty()
                    && !filled.contains(heading.text())) {
                diagnostics.error(
                        "no-expectation",
                        heading.span(),
                        "this column expects nothing, because all its cells are empty");
            }
        }
        return rows;
    }

    /** A framed table has a bar at each end of a line too, as in Markdown. */
    private static List<Tree.Scalar> cells(Pattern pattern, SourceText line, boolean framed) {
        List<Tree.Scalar> cells = new ArrayList<>();
        Matcher cell = pattern.matcher(line.text());
        for (boolean more = true; more && cell.find(); more = !cell.group(2).isEmpty()) {
            int quotes = cell.group(1).matches("\".*\"") ? 1 : 0;
            cells.add(new Tree.Scalar(
                    line.slice(cell.start(1) + quotes, cell.end(1) - quotes),
                    line.span(cell.start(1), cell.end(1)),
                    cell.group(1).isEmpty()));
        }
        boolean hasFrame = framed
                && cells.size() > 2
                && cells.get(0).absent()
                && cells.get(cells.size() - 1).absent();
        return hasFrame ? cells.subList(1, cells.size() - 1) : cells;
    }

    private TestSuite.Case row(String usualName, Span line, List<Tree.Scalar> headings, List<Tree.Scalar> cells) {
        String name = usualName;
        List<Tree.Member> settings = new ArrayList<>();
        List<Tree.Member> data = new ArrayList<>();
        List<TestSuite.Claim> claims = new ArrayList<>(whole.claims());
        // A row's columns about the fields of one rule are about one outcome.
        Map<String, Tree.Mapping> fieldsByRule = new LinkedHashMap<>();
        for (int column = 0; column < cells.size(); column++) {
            Tree.Scalar heading = headings.get(column);
            Tree.Scalar cell = cells.get(column);
            // In quotes, a heading is the name of some data, whatever its word.
            Matcher aboutRule = ABOUT_RULE.matcher(heading.isQuoted() ? "" : heading.text());
            String word = heading.isQuoted() ? "" : heading.text().toLowerCase(Locale.ROOT);
            boolean isList = word.equals(TestReader.EXPECT) || word.equals(TestReader.EXPECT_NOT);
            if (!isList && !aboutRule.matches() && !word.equals(NAME) && !word.equals(TestReader.NOW)) {
                data.add(new Tree.Member(heading, cell));
            } else if (!cell.absent()) {
                filled.add(heading.text());
                if (isList) {
                    claims.add(new TestSuite.Claim(word.equals(TestReader.EXPECT), cell, false));
                } else if (word.equals(NAME)) {
                    name = whole.name() + ", " + cell.text();
                    if (!names.add(name)) {
                        diagnostics.error("bad-table", cell.span(), "an earlier row has this name too");
                    }
                } else if (word.equals(TestReader.NOW)) {
                    settings.add(new Tree.Member(Overlay.word(heading.span(), word), cell));
                } else if (aboutRule.group(1) != null) {
                    diagnostics.error(
                            "bad-table",
                            heading.span(),
                            "expect_not takes no rule in a heading",
                            "head the column expect " + aboutRule.group(2) + ", and write no under it");
                } else if (aboutRule.end(2) == heading.text().length()) {
                    claims.add(yesOrNo(heading, aboutRule, cell));
                } else {
                    fieldsByRule.merge(aboutRule.group(2), field(heading, aboutRule, cell), Overlay::of);
                }
            }
        }
        fieldsByRule.values().forEach(fields -> claims.add(new TestSuite.Claim(true, fields, false)));
        return new TestSuite.Case(
                name, line, Overlay.of(whole.given(), new Tree.Mapping(settings, line)), data, claims);
    }

    private static Tree.Member rule(Tree.Scalar heading, Matcher aboutRule) {
        return new Tree.Member(Overlay.word(heading.span(), "rule"), part(heading, aboutRule, 2));
    }

    private static Tree.Mapping field(Tree.Scalar heading, Matcher aboutRule, Tree.Scalar cell) {
        Tree.Member field = aboutRule.group(3) == null
                ? new Tree.Member(part(heading, aboutRule, 5), cell)
                : new Tree.Member(
                        part(heading, aboutRule, 3),
                        new Tree.Mapping(List.of(new Tree.Member(part(heading, aboutRule, 4), cell)), cell.span()));
        return new Tree.Mapping(List.of(rule(heading, aboutRule), field), cell.span());
    }

    private TestSuite.Claim yesOrNo(Tree.Scalar heading, Matcher aboutRule, Tree.Scalar cell) {
        String answer = cell.text().toLowerCase(Locale.ROOT);
        if (answer.matches("[0-9]+")) {
            Tree.Member count = new Tree.Member(Overlay.word(cell.span(), "count"), cell);
            return new TestSuite.Claim(
                    true, new Tree.Mapping(List.of(rule(heading, aboutRule), count), cell.span()), true);
        } else if (!answer.equals("yes") && !answer.equals("no")) {
            diagnostics.error(
                    "bad-value",
                    cell.span(),
                    "under " + heading.text() + ", a cell is yes or no, or the number of outcomes",
                    "to expect a value, head the column " + heading.text() + ".value");
        }
        return new TestSuite.Claim(
                answer.equals("yes"), new Tree.Mapping(List.of(rule(heading, aboutRule)), cell.span()), true);
    }

    private static Tree.Scalar part(Tree.Scalar heading, Matcher match, int group) {
        SourceText text = heading.source().slice(match.start(group), match.end(group));
        return new Tree.Scalar(text, text.whole(), false);
    }
}
