package org.rubric.toolkit.input.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.read.SubmissionReader;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.table.TableFile;

/** Finds the column that says whose row it is. */
public final class SubjectColumn {
    private SubjectColumn() {}

    /** The name that the user gave, or else the usual ones. */
    public static List<String> names(@Nullable String given) {
        return given == null ? SubmissionReader.SUBJECT_NAMES : List.of(given);
    }

    /** The first column that has one of some headings, or -1. */
    public static int first(TableFile table, List<String> headings) {
        return headings.stream()
                .mapToInt(table::column)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Says that a table lacks the column, and what to do. */
    public static String missing(TableFile table, @Nullable String given) {
        return given == null
                ? table.path() + " has no column " + String.join(", ", names(null))
                        + "; name the subject's column with --subject"
                : Suggestions.withHint(table.path() + " has no column " + given, given, table.headings());
    }
}
