package org.rubric.launcher.command;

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

    Notation notation() {
        return new Notation(
                dateOrder == null ? null : Choices.parse(Notation.DateOrder.class, dateOrder),
                decimalMark == null ? null : Choices.parse(Notation.DecimalMark.class, decimalMark));
    }
}
