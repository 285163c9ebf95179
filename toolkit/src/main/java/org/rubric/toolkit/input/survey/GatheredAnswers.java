package org.rubric.toolkit.input.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.BlockType;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.ValueText;
import org.rubric.read.SubmissionReader;
import org.rubric.toolkit.input.JsonLines;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** The rows of one submission so far, in a table with a row for each answer. */
final class GatheredAnswers {
    private final ExpectedSurvey survey;
    private final TableFile table;
    private final AnswerColumns columns;
    private final AnswerCells cells;
    private final List<Answer> answers;
    private final List<Submission.Fault> faults = new ArrayList<>();
    private final Map<String, String> details = new HashMap<>();
    private final BitSet blocksWithRows = new BitSet();
    private Submission.Status status = Submission.Status.COMPLIANT;
    private long firstRow;
    private @Nullable String datetimeProblem;

    GatheredAnswers(ExpectedSurvey survey, TableFile table, AnswerColumns columns, AnswerCells cells) {
        this.survey = survey;
        this.table = table;
        this.columns = columns;
        this.cells = cells;
        this.answers = survey.noAnswers();
    }

    /** The block is null for a row about the whole survey. */
    void add(Row row, @Nullable Block block) {
        if (firstRow == 0) {
            start(row);
        } else if (columns.statusOf(row) == Submission.Status.COMPLIANT) {
            status = Submission.Status.COMPLIANT;
        }
        if (details.getOrDefault(SubmissionReader.DATETIME, "").isEmpty() && columns.datetime() >= 0) {
            try {
                details.put(SubmissionReader.DATETIME, table.cell(row, columns.datetime(), Kind.DATETIME));
            } catch (InvalidValueException e) {
                datetimeProblem = e.getMessage();
            }
        }
        if (block != null) {
            blocksWithRows.set(block.slot());
        }
        List<Integer> filled = columns.results().stream()
                .filter(column -> !AnswerTable.text(row, column).isEmpty())
                .toList();
        if (filled.isEmpty()) {
            return;
        }
        try {
            if (block == null) {
                throw new InvalidValueException("this row has an answer, but names no question");
            }
            answers.set(block.slot(), merged(block, answers.get(block.slot()), answer(row, filled, block)));
        } catch (InvalidValueException e) {
            faults.add(new Submission.Fault(table.headings().get(filled.get(0)), e.getMessage(), row.number()));
        }
    }

    private void start(Row row) {
        firstRow = row.number();
        status = columns.statusOf(row);
        details.put(TableEntry.SUBJECT, AnswerTable.text(row, columns.subject()));
        details.put(SubmissionReader.SURVEY, survey.name());
        details.put(SubmissionReader.START_EVENT, AnswerTable.text(row, columns.startEvent()));
        // The vendor's export may give a schedule's label, which matters only where there is a choice of schedules.
        if (survey.schedules().size() > 1) {
            details.put(SubmissionReader.SCHEDULE, AnswerTable.text(row, columns.schedule()));
        }
    }

    /** Where the words are not the block's, the code may be. A number that is out of range gets no second try. */
    private Answer answer(Row row, List<Integer> filled, Block block) {
        try {
            return cells.answer(row, filled.get(0), survey, block);
        } catch (InvalidValueException ofWords) {
            if (filled.size() == 1
                    || (!block.type().isChoice() && Numbers.isNumeric(AnswerTable.text(row, filled.get(0))))) {
                throw ofWords;
            }
            try {
                return answer(row, filled.subList(1, filled.size()), block);
            } catch (InvalidValueException ofCode) {
                throw ofWords;
            }
        }
    }

    /** A multiple choice may have a row for each answer that was chosen. */
    private Answer merged(Block block, Answer earlier, Answer next) {
        if (!earlier.isGiven() || !next.isGiven()) {
            return earlier.isGiven() ? earlier : next;
        } else if (block.type() == BlockType.MULTIPLE_CHOICE) {
            return cells.chosen(
                    block,
                    Stream.of(earlier, next)
                            .flatMap(each -> ((ListValue) each.value()).asList().stream())
                            .toList());
        } else if (ValueText.of(earlier.entered()).equals(ValueText.of(next.entered()))) {
            return earlier;
        }
        throw new InvalidValueException(
                block.name() + " has a different answer in an earlier row of the same subject, survey, visit and date");
    }

    /** Whether it lacks the row of a block that the rules read and that is always shown. */
    boolean lacksRows() {
        return status == Submission.Status.COMPLIANT
                && survey.needed().stream()
                        .anyMatch(block -> block.condition() == null && !blocksWithRows.get(block.slot()));
    }

    long firstRow() {
        return firstRow;
    }

    /** The submission was missed if every row says so and none has an answer. */
    TableEntry entry(long number) {
        Submission.Place place = new Submission.Place(number, JsonLines.place(table.path(), firstRow));
        TableEntry entry = new TableEntry(details, answers, faults, place, datetimeProblem);
        details.put(SubmissionReader.STATUS, (entry.isEmpty() ? status : Submission.Status.COMPLIANT).name());
        return entry;
    }
}
