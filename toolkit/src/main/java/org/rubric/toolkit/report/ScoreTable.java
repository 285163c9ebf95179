package org.rubric.toolkit.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.Validation;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;
import org.rubric.toolkit.text.Output;

/**
 * A survey's scores for an analyst: a row for each submission, and a column for each score and result. If the survey has
 * validations, a last column names the failed ones. Errors are reported separately.
 */
final class ScoreTable implements OutcomeListener {
    private final Consumer<String> problems;
    private final CsvWriter csv;

    private final Survey survey;
    private final Collection<Score> scores;
    private final List<String> failed = new ArrayList<>();
    private final Map<String, Map<String, Object>> pending = new HashMap<>();

    ScoreTable(Output out, Survey survey, Consumer<String> problems) {
        this.problems = problems;
        this.csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out.writer());
        this.survey = survey;
        this.scores = survey.scores().values();
    }

    @Override
    public void start(List<String> rowHeadings) {
        Set<String> headings = new LinkedHashSet<>(rowHeadings);
        for (Score score : scores) {
            addUnique(headings, score.name());
            if (!score.categories().isEmpty()) {
                addUnique(headings, score.name() + "_" + Score.RESULT);
            }
        }
        if (!survey.validations().isEmpty()) {
            addUnique(headings, "failed_validations");
        }
        csv.writeRecord(headings.stream().map(CsvReport::cell).toList());
    }

    private static void addUnique(Set<String> headings, String wanted) {
        String heading = wanted;
        for (int copy = 2; !headings.add(heading); copy++) {
            heading = wanted + "_" + copy;
        }
    }

    @Override
    public void add(Outcome outcome) {
        if (outcome.isError()) {
            String rule = outcome.action().equals(Outcome.ERROR) ? kindOf(outcome.rule()) + outcome.rule() + ": " : "";
            problems.accept(Display.line(outcome.action() + ": " + rule + FieldText.summary(outcome)));
        } else if (outcome.action().equals(Score.ACTION)) {
            pending.put(outcome.rule(), outcome.details());
        } else if (outcome.action().equals(Validation.ACTION)) {
            failed.add(outcome.rule());
        }
    }

    private String kindOf(String rule) {
        return survey.scores().containsKey(rule) ? "score " : "validation ";
    }

    @Override
    public boolean writesRows() {
        return true;
    }

    /** Writes the row of the submission whose outcomes have just come. One with no score keeps its row, with empty cells. */
    @Override
    public void endSubject(List<Object> rowCells) {
        List<String> cells = new ArrayList<>();
        rowCells.forEach(cell -> cells.add(CsvReport.cell(cell)));
        for (Score score : scores) {
            Map<String, Object> details = pending.getOrDefault(score.name(), Map.of());
            cells.add(CsvReport.cell(details.get(Outcome.VALUE)));
            if (!score.categories().isEmpty()) {
                cells.add(CsvReport.cell(details.get(Score.RESULT)));
            }
        }
        if (!survey.validations().isEmpty()) {
            cells.add(CsvReport.cell(String.join(", ", failed)));
        }
        csv.writeRecord(cells);
        failed.clear();
        pending.clear();
    }
}
