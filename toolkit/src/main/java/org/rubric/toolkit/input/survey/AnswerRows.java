package org.rubric.toolkit.input.survey;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.rubric.model.survey.Block;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.text.Display;

/**
 * A table with a row for each answer, which may hold many surveys. It is read twice: once to learn what it holds, and once
 * for the answers. If each subject's rows are together, only one subject is in memory at a time.
 */
final class AnswerRows implements AnswerTable {
    private final DataFile file;
    private final AnswerRequest request;
    private final AnswerColumns columns;
    private final Categories categories;
    private boolean isGroupedBySubject = true;

    AnswerRows(DataFile file, TableFile table, String domain, AnswerRequest request) {
        this.file = file;
        this.request = request;
        this.columns = AnswerColumns.of(table, domain, request.subjectNames());
        if (columns.subject() < 0) {
            throw new UnreadableFileException(SubjectColumn.missing(table, request.subject()));
        } else if (columns.results().isEmpty()) {
            throw new UnreadableFileException(file.path() + " has a row for each answer, but no column " + domain
                    + "ORRES or " + domain + "STRESC; head the column that holds the answers " + domain + "ORRES");
        }
        this.categories = new Categories(file, domain + "CAT", scan(table), request.surveys());
        if (request.isForCollection() && !hasDatetimes()) {
            throw new UnreadableFileException(file.path() + " has no column " + domain
                    + "DTC, which a collection needs to put submissions in order");
        }
        categories.notes().forEach(request.listener()::note);
    }

    /** Returns the codes of the questions in each category, and notes whether the subjects come one after another. */
    private Map<String, Set<String>> scan(TableFile table) {
        Map<String, Set<String>> codesByCategory = new LinkedHashMap<>();
        Set<String> subjects = new HashSet<>();
        String previous = "";
        table.setSubjectColumn(columns.subject());
        for (Row row = table.next(); row != null; row = table.next()) {
            if (table.misfit(row) != null) {
                throw unplaced(
                        row,
                        "has " + Display.count(row.cells().size(), "cell") + " but the header has "
                                + table.headings().size());
            }
            String subject = AnswerTable.text(row, columns.subject());
            if (subject.isEmpty()) {
                throw unplaced(row, "has no subject");
            }
            isGroupedBySubject &= subject.equals(previous) || subjects.add(subject);
            previous = subject;
            Set<String> codes = codesByCategory.computeIfAbsent(
                    AnswerTable.text(row, columns.category()), key -> new LinkedHashSet<>());
            if (!columns.isScore(row) && !columns.isOfWholeSurvey(row)) {
                codes.add(AnswerTable.text(row, columns.code()));
            }
        }
        return codesByCategory;
    }

    private UnreadableFileException unplaced(Row row, String cause) {
        return new UnreadableFileException(file.path() + ", row " + row.number() + " " + cause
                + ", so some submission would be scored without its answer; mend or remove the row");
    }

    @Override
    public boolean hasDatetimes() {
        return columns.datetime() >= 0;
    }

    /** Gives the submissions in the order of their first rows. */
    @Override
    public void read(Consumer<TableEntry> entries) {
        try (TableFile table = AnswerTable.openFile(file, request, request.listener())) {
            table.setSubjectColumn(columns.subject());
            AnswerCells cells = new AnswerCells(table, file, request.zone());
            Map<List<String>, GatheredAnswers> open = new LinkedHashMap<>();
            Output output = new Output(entries);
            String previous = "";
            for (Row row = table.next(); row != null; row = table.next()) {
                String subject = AnswerTable.text(row, columns.subject());
                if (isGroupedBySubject && !subject.equals(previous)) {
                    output.giveAll(open.values());
                }
                previous = subject;
                Categories.Match match = categories.of(AnswerTable.text(row, columns.category()));
                if (match == null || columns.isScore(row)) {
                    continue;
                }
                Block block = match.blocks().get(AnswerTable.text(row, columns.code()));
                if (block != null || columns.isOfWholeSurvey(row)) {
                    open.computeIfAbsent(
                                    columns.submissionOf(row),
                                    key -> new GatheredAnswers(match.survey(), table, columns, cells))
                            .add(row, block);
                }
            }
            output.giveAll(open.values());
            output.noteIncomplete();
        }
    }

    /** Numbers the submissions as it gives them, and counts the incomplete ones. */
    private final class Output {
        private final Consumer<TableEntry> entries;
        private long given;
        private long incomplete;
        private long firstIncompleteRow;

        Output(Consumer<TableEntry> entries) {
            this.entries = entries;
        }

        /** Empties the collection. */
        void giveAll(Collection<GatheredAnswers> submissions) {
            for (GatheredAnswers submission : submissions) {
                if (submission.lacksRows() && incomplete++ == 0) {
                    firstIncompleteRow = submission.firstRow();
                }
                entries.accept(submission.entry(++given));
            }
            submissions.clear();
        }

        /** One row with another date or subject splits a submission in two, and both then look merely incomplete. */
        void noteIncomplete() {
            if (incomplete > 0) {
                request.listener()
                        .note(Display.count(incomplete, "submission") + " in " + file.name()
                                + " had no row for some block, which then counts as unanswered. The first starts at row "
                                + firstIncompleteRow
                                + ". Check that the rows of one submission have the same subject, visit and date");
            }
        }
    }
}
