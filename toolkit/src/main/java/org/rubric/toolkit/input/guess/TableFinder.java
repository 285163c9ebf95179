package org.rubric.toolkit.input.guess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/** Picks out the files that are tables of subjects' data, and finds the subject column of each. */
final class TableFinder {
    private TableFinder() {}

    /** {@code subject} is the heading of the subject column, if the user gave it. */
    static List<TableGuess> read(List<DataFile> files, @Nullable String subject, InputListener listener) {
        Map<DataFile, List<String>> tables = headings(files, subject, listener);
        boolean anyHasSubject = tables.values().stream().anyMatch(headings -> subjectColumn(headings, subject) >= 0);
        if (subject != null && !anyHasSubject && !tables.isEmpty()) {
            throw new UnreadableFileException(Suggestions.withHint(
                    "no table has a column " + subject,
                    subject,
                    tables.values().stream().flatMap(List::stream).distinct().toList()));
        }
        List<TableGuess> guesses = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        tables.forEach((file, headings) -> {
            int column = subjectColumn(headings, subject);
            if (column < 0 && subject == null && (!anyHasSubject || file.named())) {
                column = likelyFirstColumn(headings);
                if (column >= 0) {
                    listener.note("the subject of " + file.name() + " is taken to be its column " + headings.get(column)
                            + ". If that is wrong, import with --subject and the right heading");
                }
            }
            if (column < 0) {
                leftOut.add(file.name());
            } else {
                guesses.add(TableGuess.read(file, headings, column, listener));
            }
        });
        if (!leftOut.isEmpty()) {
            listener.note("these tables are left out, because no column of theirs seems to name the subject: "
                    + Display.some(leftOut) + ". To take one in, head that column Subject and import again");
        }
        return guesses;
    }

    private static Map<DataFile, List<String>> headings(
            List<DataFile> files, @Nullable String subject, InputListener listener) {
        Map<DataFile, List<String>> tables = new LinkedHashMap<>();
        Set<String> stems = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<DataFile> others = new ArrayList<>();
        List<DataFile> copies = new ArrayList<>();
        for (DataFile file : files) {
            if (file.type() != FileType.TABLE) {
                others.add(file);
            } else if (stems.contains(TableGuess.stem(file))) {
                copies.add(file);
            } else {
                try {
                    tables.put(file, TableGuess.headings(file, subject));
                    stems.add(TableGuess.stem(file));
                } catch (UnreadableFileException e) {
                    if (file.named()) {
                        throw e;
                    }
                    listener.note("left out: " + e.getMessage());
                }
            }
        }
        DataFile.notePassedOver(others, "not a table", listener);
        DataFile.notePassedOver(copies, "another table has the same name", listener);
        return tables;
    }

    private static int subjectColumn(List<String> headings, @Nullable String subject) {
        if (subject != null) {
            return IntStream.range(0, headings.size())
                    .filter(column -> headings.get(column).equalsIgnoreCase(subject))
                    .findFirst()
                    .orElse(-1);
        }
        // The first column of a REDCap export is the record's id, whatever its name.
        return headings.stream().anyMatch(heading -> heading.startsWith("redcap_"))
                        && !headings.get(0).isEmpty()
                ? 0
                : UsualHeadings.SUBJECT.find(headings);
    }

    /** A column headed ID, or else the first that has a heading. A text with one column is no table. */
    private static int likelyFirstColumn(List<String> headings) {
        List<String> filled =
                headings.stream().filter(heading -> !heading.isEmpty()).toList();
        return filled.size() < 2
                ? -1
                : headings.indexOf(filled.stream()
                        .filter(heading -> heading.equalsIgnoreCase("id"))
                        .findFirst()
                        .orElse(filled.get(0)));
    }
}
