package org.rubric.launcher.report;

import java.util.function.Function;

/**
 * A column of the findings.
 *
 * @param width in a workbook, in characters
 */
record FindingColumn(String heading, int width, Function<Finding, Object> value) {
    String text(Finding finding) {
        return FieldText.of(value.apply(finding));
    }
}
