package org.rubric.toolkit.input.survey;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Submission;
import org.rubric.read.SubmissionReader;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/**
 * The columns of a table with a row for each answer: SDTM's QS, FT or RS, or the vendor's export. A column that the table
 * lacks is -1.
 *
 * @param results the columns that may hold the answer, in the order in which they are tried
 * @param occasion the columns that tell one submission of a subject and survey from another, where it has no id
 */
record AnswerColumns(
        int subject,
        int category,
        int id,
        int code,
        int type,
        int status,
        int reason,
        int datetime,
        int schedule,
        int startEvent,
        List<Integer> results,
        List<Integer> occasion) {
    private static final List<String> DOMAINS = List.of("QS", "FT", "RS");
    private static final Pattern HEADING = Pattern.compile("(?i)(?:QS|FT|RS)(?:TESTCD|CAT|ORRES|STRESC|STRESN)");

    static boolean isHeading(String text) {
        return HEADING.matcher(text).matches();
    }

    /** The prefix of the table's headings, or null if it does not have a row for each answer. */
    static @Nullable String domainOf(TableFile table) {
        return DOMAINS.stream()
                .filter(domain -> table.column(domain + "TESTCD") >= 0)
                .findFirst()
                .orElse(null);
    }

    static AnswerColumns of(TableFile table, String domain, List<String> subjectNames) {
        return new AnswerColumns(
                SubjectColumn.first(table, subjectNames),
                table.column(domain + "CAT"),
                table.column(domain + "CATID"),
                table.column(domain + "TESTCD"),
                table.column(domain + "TYPE"),
                table.column(domain + "STAT"),
                table.column(domain + "REASND"),
                SubjectColumn.first(table, List.of(domain + "DTC", SubmissionReader.DATETIME)),
                SubjectColumn.first(table, List.of(SubmissionReader.SCHEDULE, "SCHED")),
                table.column(SubmissionReader.START_EVENT),
                // The words come first, because SDTM's code for an answer may be the name of another in the survey.
                present(table, domain, "--ORRES", "--STRESC", "--STRESN"),
                present(
                        table,
                        domain,
                        "VISITNUM",
                        "VISIT",
                        "VISITNAM",
                        "VISITSEQ",
                        "SCHED",
                        "--INST",
                        "--DTC",
                        "datetime",
                        "--TPTNUM",
                        "--TPT",
                        "--EVAL",
                        "--EVALID",
                        "--REPNUM"));
    }

    /** Two hyphens stand for the domain, as they do in SDTM. */
    private static List<Integer> present(TableFile table, String domain, String... headings) {
        return Stream.of(headings)
                .map(heading -> table.column(heading.replace("--", domain)))
                .filter(column -> column >= 0)
                .toList();
    }

    /** Equal for the rows of one submission. */
    List<String> submissionOf(Row row) {
        List<String> key = new ArrayList<>();
        Stream.of(subject, category, id).forEach(column -> key.add(AnswerTable.text(row, column)));
        if (AnswerTable.text(row, id).isEmpty()) {
            occasion.forEach(column -> key.add(AnswerTable.text(row, column)));
        }
        return key;
    }

    boolean isScore(Row row) {
        return AnswerTable.text(row, type).equalsIgnoreCase("score");
    }

    /** Whether the row is about the whole survey, as the one row of a missed survey is. */
    boolean isOfWholeSurvey(Row row) {
        String text = AnswerTable.text(row, code);
        return text.isEmpty() || (text.endsWith("ALL") && DOMAINS.contains(text.substring(0, text.length() - 3)));
    }

    /** What a row says of its question. SDTM writes NOT DONE, and may give the reason beside it. */
    Submission.Status statusOf(Row row) {
        String text = AnswerTable.text(row, status);
        if (text.equalsIgnoreCase("NOT DONE")) {
            return requireNonNullElse(Submission.Status.find(AnswerTable.text(row, reason)), Submission.Status.MISSED);
        }
        return text.isEmpty()
                ? Submission.Status.COMPLIANT
                : requireNonNullElse(Submission.Status.find(text), Submission.Status.COMPLIANT);
    }
}
