package org.rubric.launcher.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import picocli.CommandLine.Option;

/** The options of every command that reads tables. */
final class TableOptions {
    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy or mdy: how to read 01/02/2014, in a table that does not show it.")
    private @Nullable String dateOrder;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma: how to read 1,234, in a table that does not show it.")
    private @Nullable String decimalMark;

    @Option(
            names = "--earliest-year",
            paramLabel = "YEAR",
            description = "How to read two-digit years. With 1950, 50 is 1950 and 49 is 2049.")
    private @Nullable String earliestYear;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of tables that are not UTF-8, such as windows-1251, gbk or shift-jis.")
    private @Nullable String encoding;

    @Option(
            names = "--missing",
            paramLabel = "CODE",
            split = ",",
            description = "Codes that mean a blank in a table, such as -99,ND. AGE=999 holds for one column only.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--all-rows", description = "Read rows that look like totals, notes or further headings as data.")
    private boolean allRows;

    Notation notation() {
        return new Notation(
                dateOrder == null ? null : Choices.parse(Notation.DateOrder.class, dateOrder),
                decimalMark == null ? null : Choices.parse(Notation.DecimalMark.class, decimalMark),
                encoding == null ? null : Notation.parseEncoding(encoding),
                earliestYear == null ? null : Notation.parseEarliestYear(earliestYear),
                List.copyOf(missing),
                allRows);
    }
}
