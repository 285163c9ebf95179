package org.rubric.toolkit.input.table;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rubric.model.study.Notation;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.text.Display;

/** The codes that stand for a blank in a table: those that the user declared, and those that SAS, R and databases write. */
final class MissingCodes {
    private static final Pattern MARKER = Pattern.compile("\\.[A-Za-z_]?|NA|NULL");

    private final List<String> headings;
    private final List<Set<String>> declaredByColumn;
    private final Set<String> markersSeen = new TreeSet<>();
    private final Set<Integer> columnsWithMarkers = new TreeSet<>();

    MissingCodes(List<String> headings, Notation stated) {
        this.headings = headings;
        this.declaredByColumn = stated.missing().isEmpty()
                ? List.of()
                : headings.stream()
                        .map(heading -> stated.missingCodes(heading).stream()
                                .map(MissingCodes::plain)
                                .collect(Collectors.toSet()))
                        .toList();
    }

    /** A column with decimals writes the code -99 as -99.0 or -99,00. */
    private static String plain(String text) {
        String code = Row.trim(text);
        return code.endsWith("0") ? code.replaceFirst("^(-?\\d+)[.,]0{1,2}$", "$1") : code;
    }

    boolean isDeclared(int column, String cell) {
        return !declaredByColumn.isEmpty() && declaredByColumn.get(column).contains(plain(cell));
    }

    /** Whether a trimmed cell is how a statistics program or a database writes a missing number or date. */
    static boolean isMarker(String cell) {
        return (cell.startsWith(".") || cell.startsWith("N"))
                && MARKER.matcher(cell).matches();
    }

    void recordMarker(int column, String marker) {
        markersSeen.add(InvalidValueException.quote(marker));
        columnsWithMarkers.add(column);
    }

    List<String> notes(String file) {
        return markersSeen.isEmpty()
                ? List.of()
                : List.of("read as blank in " + file + ": " + Display.some(List.copyOf(markersSeen)) + " under "
                        + Display.some(
                                columnsWithMarkers.stream().map(headings::get).toList()));
    }
}
