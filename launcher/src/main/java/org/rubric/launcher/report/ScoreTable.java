package org.rubric.launcher.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.Display;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Submission;

/** A survey's scores for an analyst: a row for each submission, and a column for each score and result. Problems go to standard error. */
public final class ScoreTable implements Report {
    private final Console console;
    private final CsvWriter csv;
    private final List<String> places;
    private final Collection<Score> scores;
    private final Map<String, Map<String, Object>> pending = new HashMap<>();

    /** Takes those of {@code subject}, {@code file}, {@code row} and {@code datetime} that are to be columns. */
    public ScoreTable(Console console, List<String> places, Collection<Score> scores) {
        this.console = console;
        this.csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(console.out());
        this.places = places;
        this.scores = scores;
        Set<String> headings = new LinkedHashSet<>(places);
        for (Score score : scores) {
            addUnique(headings, score.name());
            if (!score.categories().isEmpty()) {
                addUnique(headings, score.name() + "_" + Score.RESULT);
            }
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
            String rule = outcome.action().equals(Outcome.ERROR) ? "score " + outcome.rule() + ": " : "";
            console.tell(Display.line(outcome.action() + ": " + rule + FieldText.summary(outcome)));
        } else if (outcome.action().equals(Score.ACTION)) {
            pending.put(outcome.rule(), outcome.details());
        }
    }

    /** Writes the row of the submission whose outcomes have just come. One with no score keeps its row, with empty cells. */
    public void endRow(Submission submission) {
        List<String> cells = new ArrayList<>();
        for (String place : places) {
            cells.add(CsvReport.cell(
                    switch (place) {
                        case "subject" -> submission.subject();
                        case "row" -> submission.place().row();
                        case "datetime" -> submission.datetime();
                        default -> submission.place().source().get(place);
                    }));
        }
        for (Score score : scores) {
            Map<String, Object> details = pending.getOrDefault(score.name(), Map.of());
            cells.add(CsvReport.cell(details.get(Outcome.VALUE)));
            if (!score.categories().isEmpty()) {
                cells.add(CsvReport.cell(details.get(Score.RESULT)));
            }
        }
        csv.writeRecord(cells);
        pending.clear();
    }

    @Override
    public void finish() {}
}
