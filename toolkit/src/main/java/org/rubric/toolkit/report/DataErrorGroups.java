package org.rubric.toolkit.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.FieldText;

/** Counts data errors by their cause, so that an error which repeats on a thousand rows takes one line. */
final class DataErrorGroups {
    private static final int MOST_SHOWN = 8;

    /** Bounds the memory, in case every error has a different message. */
    private static final int MOST_KEPT = 1_000;

    private static final int LONGEST_LINE = 300;

    /** What differs between errors of one cause: the cell's text, numbers, and the suggestion that follows from the text. */
    private static final Pattern PARTICULARS = Pattern.compile("; did you mean.*|\".*\"|\\b\\d+\\b");

    /** The error of a cell such as {@code ND} or {@code not done}, which may be a code for a missing value. */
    private static final Pattern WORDS_FOR_A_VALUE =
            Pattern.compile("\"(\\p{L}[\\p{L} ./]{0,19})\" is not a (number|date|time)");

    private final Map<List<Object>, Group> groups = new LinkedHashMap<>();
    private long total;

    private static final class Group {
        final Outcome first;
        long count;

        Group(Outcome first) {
            this.first = first;
        }
    }

    void add(Outcome error) {
        total++;
        List<Object> cause = List.of(
                error.details().getOrDefault("column", ""),
                PARTICULARS
                        .matcher(String.valueOf(error.details().get(Outcome.MESSAGE)))
                        .replaceAll(""));
        Group group =
                groups.size() < MOST_KEPT ? groups.computeIfAbsent(cause, key -> new Group(error)) : groups.get(cause);
        if (group != null) {
            group.count++;
        }
    }

    /** How many errors the {@link #lines} show in full. */
    int shown() {
        return Math.min(MOST_SHOWN, groups.size());
    }

    /** The first error of each cause, with the most frequent cause first. Empty if there are no errors. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        List<Group> top = groups.values().stream()
                .sorted(Comparator.comparingLong(group -> -group.count))
                .limit(MOST_SHOWN)
                .toList();
        for (Group group : top) {
            String subject = group.first.subject() == null ? "" : "subject " + group.first.subject() + ", ";
            lines.add(Outcome.DATA_ERROR + ": "
                    + Display.cut(Display.line(subject + FieldText.summary(group.first)), LONGEST_LINE)
                    + (group.count == 1 ? "" : " (and " + Display.number(group.count - 1) + " more like it)"));
        }
        long rest = total - top.stream().mapToLong(group -> group.count).sum();
        if (rest > 0) {
            lines.add("And " + Display.count(rest, "more data error") + " of other kinds.");
        }
        top.stream()
                .filter(group -> group.first.details().get("column") instanceof String)
                .map(group -> WORDS_FOR_A_VALUE.matcher(
                        String.valueOf(group.first.details().get(Outcome.MESSAGE))))
                .filter(Matcher::lookingAt)
                .findFirst()
                .ifPresent(words -> lines.add("Correct the data, or add --missing " + Display.argument(words.group(1))
                        + " if that means no value."));
        return lines;
    }
}
