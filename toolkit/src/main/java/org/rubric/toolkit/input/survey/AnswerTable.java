package org.rubric.toolkit.input.survey;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.study.Notation;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Choice;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.AnswerReader;
import org.rubric.read.SubmissionReader;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.input.table.YesNo;
import org.rubric.toolkit.text.Display;

/** A table with a row for each submission and a column for each block. */
final class AnswerTable {
    private final Survey survey;
    private final List<String> subjectNames;
    private final Path path;
    private final Notation notation;
    private final InputListener listener;
    private final int subjectColumn;

    /** The column of each block, by its slot; -1 for none. */
    private final int[] columns;

    /** Looks at the header, and refuses a table from which no true score could come. */
    AnswerTable(CheckedSurvey checked, @Nullable String subject, DataFile file, InputListener listener) {
        this.survey = checked.design();
        this.subjectNames = subject == null ? SubmissionReader.SUBJECT_NAMES : List.of(subject);
        this.path = file.path();
        this.notation = file.notation();
        this.listener = listener;
        try (TableFile table = open()) {
            this.columns = survey.blocks().values().stream()
                    .mapToInt(block -> column(table, block))
                    .toArray();
            this.subjectColumn = subjectNames.stream()
                    .mapToInt(table::column)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
            Set<Integer> used = IntStream.concat(IntStream.of(columns), IntStream.of(subjectColumn))
                    .boxed()
                    .collect(Collectors.toSet());
            List<String> others = IntStream.range(0, table.headings().size())
                    .filter(column -> !used.contains(column))
                    .mapToObj(table.headings()::get)
                    .filter(heading -> !heading.isEmpty())
                    .toList();
            if (subject != null && subjectColumn < 0) {
                throw new UnreadableFileException(
                        Suggestions.withHint(path + " has no column " + subject, subject, others));
            }
            requireColumns(checked, others);
            note(others);
        }
    }

    private TableFile open() {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(subjectNames);
        known.addAll(survey.blocks().keySet());
        return TableFile.open(path, known::contains, notation);
    }

    private int column(TableFile table, Block block) {
        int column = block.isQuestion() ? table.column(block.name()) : -1;
        Block exact = column < 0 ? null : survey.blocks().get(table.headings().get(column));
        return exact == null || exact.slot() == block.slot() ? column : -1;
    }

    private void requireColumns(CheckedSurvey checked, List<String> others) {
        List<String> missing = lacking(checked.decisive());
        if (!missing.isEmpty()) {
            String near = Suggestions.nearest(missing.get(0), others);
            throw new UnreadableFileException(
                    path + " has no column for " + Display.some(missing)
                            + ", which the survey's scores or conditions read"
                            + (near == null ? "" : "; is " + near + " meant to be " + missing.get(0) + "?")
                            + "\nHead each column with the name of its block. For a question that nobody answered, add an empty column.");
        }
    }

    private List<String> lacking(Collection<Block> blocks) {
        return blocks.stream()
                .filter(block -> block.isQuestion() && columns[block.slot()] < 0)
                .map(Block::name)
                .toList();
    }

    private void note(List<String> others) {
        if (!others.isEmpty()) {
            listener.note("passed over these columns of " + path.getFileName() + ", as no block has their name: "
                    + Display.some(others));
        }
        List<String> lacking = lacking(survey.blocks().values());
        if (!lacking.isEmpty()) {
            listener.note(path.getFileName() + " has no column for these blocks, which no score reads: "
                    + Display.some(lacking));
        }
        if (subjectColumn < 0) {
            listener.note(path.getFileName() + " has no column " + String.join(", ", subjectNames)
                    + ", so outcomes name only rows; --subject names another");
        }
    }

    /**
     * Gives each row. One with nothing at all in it is a survey with no answers where rows have no subject, and else is
     * padding. An empty line is no row, unless the table has one column and more follows.
     */
    void read(ZoneId zone, Consumer<Submission> submissions) {
        try (TableFile table = open()) {
            long number = 0;
            List<Row> emptyLines = new ArrayList<>();
            for (Row row = table.nextEvenIfEmpty(); row != null; row = table.nextEvenIfEmpty()) {
                boolean fits = table.misfit(row) == null;
                if (!row.isEmpty() || (fits && row.cells().size() > 1)) {
                    emptyLines.add(row);
                    for (Row each : emptyLines) {
                        number++;
                        if (subjectColumn < 0 || !each.isEmpty()) {
                            submissions.accept(submission(table, each, number, zone));
                        }
                    }
                    emptyLines.clear();
                } else if (fits) {
                    emptyLines.add(row);
                }
            }
        }
    }

    /** An answer's name stays as it is, and so do the commas between several entries. */
    private static String cell(TableFile table, Row row, int column, Block block) {
        String written = row.cell(column);
        if (block.takesSeveral() || block.choice(written.strip()) != null) {
            return written;
        } else if (!block.type().isChoice()) {
            return table.cell(row, column, block.type().kind());
        }
        return YesNo.code(
                written,
                block.choices().stream()
                        .collect(Collectors.toMap(Choice::name, Choice::text, (first, again) -> first)));
    }

    private Submission submission(TableFile table, Row row, long number, ZoneId zone) {
        Map<String, Object> source = new LinkedHashMap<>();
        source.put("file", path.toString());
        source.put("line", row.number());
        Submission.Place place = new Submission.Place(number, source);
        String misfit = table.misfit(row);
        if (misfit != null) {
            return Submission.unreadable(null, misfit, place);
        }
        List<Answer> answers = new ArrayList<>(columns.length);
        List<Submission.Fault> faults = new ArrayList<>();
        for (Block block : survey.blocks().values()) {
            int column = columns[block.slot()];
            try {
                answers.add(
                        column < 0 ? Answer.NONE : AnswerReader.ofCell(block, cell(table, row, column, block), zone));
            } catch (InvalidValueException e) {
                answers.add(Answer.NONE);
                faults.add(new Submission.Fault(table.headings().get(column), e.getMessage()));
            }
        }
        String subject = subjectColumn < 0 ? "" : row.cell(subjectColumn).strip();
        return new Submission(
                subject.isEmpty() ? null : subject, Submission.Status.COMPLIANT, null, answers, faults, place);
    }
}
