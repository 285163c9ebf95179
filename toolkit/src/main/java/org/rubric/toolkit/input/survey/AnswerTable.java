package org.rubric.toolkit.input.survey;

import java.util.function.Consumer;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** A table of answers, with a row for each submission or a row for each answer. */
sealed interface AnswerTable permits SubmissionRows, AnswerRows {
    /**
     * Looks at the table, so that one which could give no true score stops the run before any outcome.
     *
     * @throws UnrelatedTableException if it holds no answers to these surveys
     */
    static AnswerTable open(DataFile file, AnswerRequest request) {
        try (TableFile table = openFile(file, request, note -> {})) {
            String domain = AnswerColumns.domainOf(table);
            return domain == null
                    ? new SubmissionRows(file, table, request)
                    : new AnswerRows(file, table, domain, request);
        }
    }

    static TableFile openFile(DataFile file, AnswerRequest request, InputListener listener) {
        return TableFile.open(
                file,
                heading -> request.subjectNames().stream().anyMatch(heading::equalsIgnoreCase)
                        || AnswerColumns.isHeading(heading)
                        || (request.isForCollection() && SubmissionRows.isDetail(heading))
                        || request.surveys().stream()
                                .anyMatch(survey -> survey.names().knows(heading)),
                listener);
    }

    /** A cell that names something, such as a subject, and so is never a code for a missing value. Empty for column -1. */
    static String text(Row row, int column) {
        return column < 0 ? "" : row.cell(column).replace('\u00A0', ' ').strip();
    }

    /** Whether its submissions say when they were made. */
    boolean hasDatetimes();

    void read(Consumer<TableEntry> entries);
}
