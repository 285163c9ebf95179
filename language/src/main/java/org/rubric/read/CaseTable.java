package org.rubric.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Reads the table of a case, whose columns are parted by bars, into a case for each row. */
final class CaseTable {
    private static final String NAME = "case";
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");
    private static final Pattern RULE = Pattern.compile("[-|:+\\s]*--[-|:+\\s]*");
    private static final Pattern CELL = Pattern.compile("\\G\\s*+(\"[^\"]*+\"|[^|]*?)\\s*(\\||$)");
    private static final Pattern ABOUT_RULE = Pattern.compile(TestReader.EXPECT + "\\s+(.+?)(?:\\.([^.]+))?");

    private final TestSuite.Case whole;
    private final Diagnostics diagnostics;

    CaseTable(TestSuite.Case whole, Diagnostics diagnostics) {
        this.whole = whole;
        this.diagnostics = diagnostics;
    }

    List<TestSuite.Case> rows(SourceText table) {
        List<SourceText> lines = LINE.matcher(table.text())
                .results()
                .filter(line ->
                        !line.group().isBlank() && !RULE.matcher(line.group()).matches())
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
        List<Tree.Scalar> headings = cells(lines.get(0), framed);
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
            List<Tree.Scalar> cells = cells(line, framed);
            if (cells.size() == headings.size()) {
                rows.add(row(whole.name() + ", row " + (rows.size() + 1), line.whole(), headings, cells));
            } else {
                diagnostics.error(
                        "bad-table",
                        line.whole(),
                        "the table has " + headings.size() + " columns, but this row has " + cells.size(),
                        "part cells with |, and put a value that has a | in double quotes");
            }
        }
        return rows;
    }

    /** A framed table has a bar at each end of a line too, as in Markdown. */
    private static List<Tree.Scalar> cells(SourceText line, boolean framed) {
        List<Tree.Scalar> cells = new ArrayList<>();
        Matcher cell = CELL.matcher(line.text());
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
        for (int column = 0; column < cells.size(); column++) {
            Tree.Scalar heading = headings.get(column);
            Tree.Scalar cell = cells.get(column);
            // In quotes, a heading is the name of some data, whatever its word.
            String word = heading.isQuoted() ? "" : heading.text();
            Matcher aboutRule = ABOUT_RULE.matcher(word);
            boolean isList = word.equals(TestReader.EXPECT) || word.equals(TestReader.EXPECT_NOT);
            if (!isList && !aboutRule.matches() && !word.equals(NAME) && !word.equals(TestReader.NOW)) {
                data.add(new Tree.Member(heading, cell));
            } else if (cell.absent()) {
                continue;
            } else if (isList) {
                claims.add(new TestSuite.Claim(word.equals(TestReader.EXPECT), cell));
            } else if (word.equals(NAME)) {
                name = whole.name() + ", " + cell.text();
            } else if (word.equals(TestReader.NOW)) {
                settings.add(new Tree.Member(heading, cell));
            } else {
                claims.add(claim(heading, aboutRule, cell));
            }
        }
        return new TestSuite.Case(
                name, line, Overlay.of(whole.given(), new Tree.Mapping(settings, line)), data, claims);
    }

    private TestSuite.Claim claim(Tree.Scalar heading, Matcher aboutRule, Tree.Scalar cell) {
        Tree.Member rule = new Tree.Member(Overlay.word(heading.span(), "rule"), part(heading, aboutRule, 1));
        if (aboutRule.group(2) != null) {
            Tree.Member field = new Tree.Member(part(heading, aboutRule, 2), cell);
            return new TestSuite.Claim(true, new Tree.Mapping(List.of(rule, field), cell.span()));
        }
        String answer = cell.text().toLowerCase(Locale.ROOT);
        if (!answer.equals("yes") && !answer.equals("no")) {
            diagnostics.error(
                    "bad-value",
                    cell.span(),
                    "under " + heading.text() + ", a cell is yes or no",
                    "to expect a value, head the column " + heading.text() + ".value");
        }
        return new TestSuite.Claim(answer.equals("yes"), new Tree.Mapping(List.of(rule), cell.span()));
    }

    private static Tree.Scalar part(Tree.Scalar heading, Matcher match, int group) {
        SourceText text = heading.source().slice(match.start(group), match.end(group));
        return new Tree.Scalar(text, text.whole(), false);
    }
}
