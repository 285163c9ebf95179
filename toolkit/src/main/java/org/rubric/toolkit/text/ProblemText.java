package org.rubric.toolkit.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rubric.syntax.Cell;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Span;
import org.rubric.syntax.WarningCodes;

/**
 * The problems of a file as people read them: errors, then warnings that can mean a wrong result, then tidying. Each method
 * returns the pieces to print, one after another.
 */
public final class ProblemText {
    private static final int ERRORS_IN_FULL = 10;
    private static final int MORE_ERRORS = 40;
    private static final int MORE_WRONG_RESULTS = 10;
    private static final int MORE_TIDYING = 2;
    private static final int MOST_HEADLINES = 3;
    private static final int LONGEST_MESSAGE = 160;

    private ProblemText() {}

    /** The problems by rank. Within a rank they keep their order. */
    public static List<Diagnostic> ranked(List<Diagnostic> problems) {
        return problems.stream().sorted(Comparator.comparing(Diagnostic::rank)).toList();
    }

    /** The errors as one group, then a group for each code of a warning, with the most important first. */
    public static List<List<Diagnostic>> groups(List<Diagnostic> problems) {
        return List.copyOf(problems.stream()
                .collect(Collectors.groupingBy(
                        problem -> problem.isError() ? -1 : WarningCodes.ALL.indexOf(problem.code()),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
    }

    /** Every problem with its source line. */
    public static List<String> inFull(List<Diagnostic> problems) {
        return text(problems, group -> group.stream().map(Diagnostic::render).toList());
    }

    /** The first problems of each group with their source lines, the next ones on a line each, and a count of the rest. */
    public static List<String> grouped(List<Diagnostic> problems) {
        return text(problems, ProblemText::shortened);
    }

    /** A line for the first warning of each of the few most important codes that can mean a wrong result. */
    public static List<String> headlines(List<Diagnostic> problems) {
        return groups(problems).stream()
                .map(group -> group.get(0))
                .filter(first -> first.rank() == Diagnostic.Rank.WRONG_RESULT)
                .limit(MOST_HEADLINES)
                .map(first -> "warning[" + first.code() + "]: "
                        + Display.line((first.rule() == null ? "" : "rule " + first.rule() + ": ")
                                + Display.cut(first.sentence(), 2 * LONGEST_MESSAGE)))
                .toList();
    }

    /** As {@code study.yaml: 1 error, 2 warnings}. */
    public static String summary(Path file, List<Diagnostic> problems) {
        long errors = problems.stream().filter(Diagnostic::isError).count();
        return file + ": "
                + (problems.isEmpty()
                        ? "no problems"
                        : Display.count(errors, "error") + ", " + Display.count(problems.size() - errors, "warning"));
    }

    private static List<String> text(List<Diagnostic> problems, Function<List<Diagnostic>, List<String>> groupText) {
        Map<Diagnostic.Rank, Long> counts =
                problems.stream().collect(Collectors.groupingBy(Diagnostic::rank, Collectors.counting()));
        boolean needsHeadings =
                counts.containsKey(Diagnostic.Rank.WRONG_RESULT) && counts.containsKey(Diagnostic.Rank.TIDYING);
        List<String> pieces = new ArrayList<>();
        for (List<Diagnostic> group : groups(problems)) {
            Diagnostic.Rank rank = group.get(0).rank();
            Long count = counts.remove(rank);
            if (needsHeadings && count != null) {
                pieces.add("== " + heading(rank) + " (" + Display.number(count) + ")\n");
            }
            groupText.apply(group).forEach(piece -> pieces.add(Display.lines(piece)));
        }
        return pieces;
    }

    private static String heading(Diagnostic.Rank rank) {
        return switch (rank) {
            case ERROR -> "Errors";
            case WRONG_RESULT -> "Warnings that can mean a wrong result";
            case TIDYING -> "Tidying";
        };
    }

    private static List<String> shortened(List<Diagnostic> group) {
        Diagnostic first = group.get(0);
        int inFull = first.isError() ? ERRORS_IN_FULL : 1;
        List<String> pieces = new ArrayList<>();
        group.stream().limit(inFull).map(Diagnostic::render).forEach(pieces::add);
        if (group.size() <= inFull) {
            return pieces;
        }
        List<Diagnostic> rest = group.subList(inFull, group.size());
        int listed =
                switch (first.rank()) {
                    case ERROR -> MORE_ERRORS;
                    case WRONG_RESULT -> MORE_WRONG_RESULTS;
                    case TIDYING -> MORE_TIDYING;
                };
        StringJoiner lines = new StringJoiner("\n  ", "", "\n");
        lines.add(
                Display.count(rest.size(), first.isError() ? "more error" : "more " + first.code() + " warning") + ":");
        rest.stream().limit(listed).map(problem -> line(problem, first)).forEach(lines::add);
        if (rest.size() > listed) {
            lines.add("and " + Display.number(rest.size() - listed) + " more; rubric check --all shows every one");
        }
        pieces.add(lines.toString());
        return pieces;
    }

    /** The file is named only if it is not that of the group's first problem. */
    private static String line(Diagnostic problem, Diagnostic first) {
        Span span = problem.span();
        Cell cell = span.source().cell();
        String place = !span.source().name().equals(first.span().source().name())
                ? span.place()
                : cell == null ? "line " + span.line() : cell.sheet() + ", row " + cell.row();
        return Display.line(place + (problem.rule() == null ? "" : ", rule " + problem.rule()) + ": "
                + Display.cut(problem.message(), LONGEST_MESSAGE));
    }
}
