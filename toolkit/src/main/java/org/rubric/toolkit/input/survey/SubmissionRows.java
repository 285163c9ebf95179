package org.rubric.toolkit.input.survey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.read.SubmissionReader;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.JsonLines;
import org.rubric.toolkit.input.UnrelatedTableException;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.text.Display;

/** A table with a row for each submission and a column for each block. */
final class SubmissionRows implements AnswerTable {
    /** The headings under which each detail of a submission may stand, the likeliest first. */
    private static final Map<String, List<String>> DETAILS = Map.of(
            SubmissionReader.SURVEY, List.of(SubmissionReader.SURVEY),
            SubmissionReader.SCHEDULE, List.of(SubmissionReader.SCHEDULE),
            SubmissionReader.START_EVENT, List.of(SubmissionReader.START_EVENT, "start event"),
            SubmissionReader.STATUS, List.of(SubmissionReader.STATUS),
            SubmissionReader.DATETIME, List.of(SubmissionReader.DATETIME, "QSDTC", "timestamp", "date"));

    private final DataFile file;
    private final AnswerRequest request;
    private final List<BlockColumns> surveys;
    private final Map<String, Integer> details = new HashMap<>();
    private final List<String> unusedHeadings;

    /** The columns for each text under {@code survey}, once they are known to be complete. The empty text is for no survey. */
    private final Map<String, BlockColumns> checked = new HashMap<>();

    SubmissionRows(DataFile file, TableFile table, AnswerRequest request) {
        this.file = file;
        this.request = request;
        this.surveys = request.surveys().stream()
                .map(survey -> new BlockColumns(survey, table))
                .toList();
        Set<Integer> used = new HashSet<>();
        surveys.forEach(survey -> used.addAll(survey.used()));
        boolean hasAnswers = !used.isEmpty();
        findDetails(table, used);
        used.addAll(details.values());
        this.unusedHeadings = IntStream.range(0, table.headings().size())
                .filter(column -> !used.contains(column))
                .mapToObj(table.headings()::get)
                .filter(heading -> !heading.isEmpty())
                .toList();
        if (!hasAnswers) {
            requireNoAnswersNeeded();
        }
        requireDetails(table);
        if (!details.containsKey(SubmissionReader.SURVEY) || surveys.size() == 1) {
            checked.put("", check(onlySurvey()));
        }
        noteColumns();
    }

    static boolean isDetail(String heading) {
        return DETAILS.values().stream().flatMap(List::stream).anyMatch(heading::equalsIgnoreCase);
    }

    /** A survey on its own needs no detail but the subject, and reads a status only to leave missed surveys unscored. */
    private void findDetails(TableFile table, Set<Integer> ofBlocks) {
        details.put(TableEntry.SUBJECT, SubjectColumn.first(table, request.subjectNames()));
        DETAILS.forEach((key, headings) -> {
            if (request.isForCollection()) {
                details.put(
                        key,
                        headings.stream()
                                .map(table::column)
                                .filter(column -> column >= 0 && !ofBlocks.contains(column))
                                .findFirst()
                                .orElse(-1));
            } else if (key.equals(SubmissionReader.STATUS)) {
                IntStream.range(0, table.headings().size())
                        .filter(column ->
                                table.headings().get(column).equalsIgnoreCase(key) && !ofBlocks.contains(column))
                        .findFirst()
                        .ifPresent(column -> details.put(key, column));
            }
        });
        details.values().removeIf(column -> column < 0);
    }

    /** Rules that read only statuses and datetimes can run on a table with no answers. */
    private void requireNoAnswersNeeded() {
        if (surveys.isEmpty()) {
            throw new UnrelatedTableException("the collection has no surveys");
        } else if (surveys.stream().noneMatch(survey -> survey.survey().needed().isEmpty())) {
            throw new UnrelatedTableException(requireNonNull(surveys.get(0).describeLacking(unusedHeadings)));
        } else if (request.isForCollection()
                && !details.containsKey(SubmissionReader.SURVEY)
                && !details.containsKey(SubmissionReader.STATUS)) {
            throw new UnrelatedTableException(
                    file.path() + " has no column for any block, and no column survey or status");
        }
    }

    private void requireDetails(TableFile table) {
        if (!details.containsKey(TableEntry.SUBJECT) && request.isForCollection()) {
            throw new UnrelatedTableException(SubjectColumn.missing(table, request.subject()));
        } else if (!details.containsKey(TableEntry.SUBJECT) && request.subject() != null) {
            throw new UnreadableFileException(SubjectColumn.missing(table, request.subject()));
        } else if (!details.containsKey(SubmissionReader.DATETIME) && request.isForCollection()) {
            throw new UnrelatedTableException(
                    file.path() + " has no column datetime, which a collection needs to put submissions in order");
        }
    }

    /** The survey of a table that does not name one: the only one whose columns it has, or the one that the file is named after. */
    private BlockColumns onlySurvey() {
        List<BlockColumns> present =
                surveys.stream().filter(survey -> !survey.used().isEmpty()).toList();
        List<BlockColumns> candidates = present.isEmpty() ? surveys : present;
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        BlockColumns named = named(file.name().replaceFirst("\\.\\w+$", ""));
        List<BlockColumns> holdingAll = candidates.stream()
                .filter(survey ->
                        candidates.stream().allMatch(other -> survey.used().containsAll(other.used())))
                .filter(survey -> survey.lacking(survey.survey().needed()).isEmpty())
                .toList();
        if (named != null || holdingAll.size() == 1) {
            return named != null ? named : holdingAll.get(0);
        }
        throw new UnreadableFileException(file.path() + " could hold the answers of "
                + candidates.stream().map(survey -> survey.survey().name()).collect(Collectors.joining(" or "))
                + "; add a column headed survey, or name the file after its survey");
    }

    private @Nullable BlockColumns named(String text) {
        ExpectedSurvey survey = ExpectedSurvey.named(text, request.surveys());
        return survey == null ? null : surveys.get(request.surveys().indexOf(survey));
    }

    private BlockColumns check(BlockColumns columns) {
        columns.requireComplete(unusedHeadings);
        return columns;
    }

    private void noteColumns() {
        if (!unusedHeadings.isEmpty()) {
            request.listener()
                    .note("passed over these columns of " + file.name() + ", as no block has their name: "
                            + Display.some(unusedHeadings));
        }
        BlockColumns only = checked.get("");
        List<String> lacking = only == null
                ? List.of()
                : only.lacking(only.survey().design().blocks().values());
        if (!lacking.isEmpty()) {
            request.listener()
                    .note(file.name() + " has no column for these blocks, which no score reads: "
                            + Display.some(lacking));
        }
        if (!details.containsKey(TableEntry.SUBJECT)) {
            request.listener()
                    .note(file.name() + " has no column " + String.join(", ", request.subjectNames())
                            + ", so outcomes name only rows; --subject names another");
        }
    }

    @Override
    public boolean hasDatetimes() {
        return details.containsKey(SubmissionReader.DATETIME);
    }

    /**
     * A row with nothing in it is a survey with no answers where rows have no subject, and is padding where they have. An
     * empty line is no row, unless the table has one column and more follows.
     */
    @Override
    public void read(Consumer<TableEntry> entries) {
        int subjectColumn = details.getOrDefault(TableEntry.SUBJECT, -1);
        try (TableFile table = AnswerTable.openFile(file, request, request.listener())) {
            table.setSubjectColumn(subjectColumn);
            AnswerCells cells = new AnswerCells(table, file, request.zone());
            long number = 0;
            List<Row> waiting = new ArrayList<>();
            for (Row row = table.nextEvenIfEmpty(); row != null; row = table.nextEvenIfEmpty()) {
                boolean fits = table.misfit(row) == null;
                if (!row.isEmpty() || (fits && row.cells().size() > 1)) {
                    waiting.add(row);
                    for (Row each : waiting) {
                        number++;
                        if (subjectColumn < 0 || !each.isEmpty()) {
                            entries.accept(entry(table, cells, each, number));
                        }
                    }
                    waiting.clear();
                } else if (fits) {
                    waiting.add(row);
                }
            }
        }
    }

    private TableEntry entry(TableFile table, AnswerCells cells, Row row, long number) {
        Submission.Place place = new Submission.Place(number, JsonLines.place(file.path(), row.number()));
        Map<String, String> given = new HashMap<>();
        String misfit = table.misfit(row);
        if (misfit != null) {
            return TableEntry.unreadable(given, place, misfit);
        }
        details.forEach((key, column) -> given.put(key, AnswerTable.text(row, column)));
        try {
            if (hasDatetimes()) {
                given.put(
                        SubmissionReader.DATETIME,
                        table.cell(row, requireNonNull(details.get(SubmissionReader.DATETIME)), Kind.DATETIME));
            }
            BlockColumns columns = columnsOf(given.getOrDefault(SubmissionReader.SURVEY, ""));
            given.put(SubmissionReader.SURVEY, columns.survey().name());
            List<Submission.Fault> faults = new ArrayList<>();
            return new TableEntry(given, columns.read(row, cells, faults), faults, place, null);
        } catch (InvalidValueException e) {
            return TableEntry.unreadable(given, place, e.getMessage());
        }
    }

    private BlockColumns columnsOf(String survey) {
        return checked.computeIfAbsent(survey, text -> {
            BlockColumns named = named(text);
            if (named == null) {
                throw new InvalidValueException(
                        text.isEmpty()
                                ? "this submission has no survey"
                                : Suggestions.withHint(
                                        "the collection has no survey " + InvalidValueException.quote(text),
                                        text,
                                        request.surveys().stream()
                                                .map(ExpectedSurvey::name)
                                                .toList()));
            }
            return check(named);
        });
    }
}
