package org.rubric.toolkit.rules.journey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.JsonLines;
import org.rubric.toolkit.input.UnrelatedTableException;
import org.rubric.toolkit.input.survey.SubjectColumn;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.text.Display;

/** A table with a row for each event. A column is headed as a signal names it, such as {@code values.MOOD}. */
final class EventTable {
    private static final String SUBJECT = "subject";
    private static final String DATETIME = "datetime";
    private static final String CODE = SignalField.CODE.spelling();
    private static final List<String> DATETIME_NAMES = List.of(DATETIME, "timestamp", "date");
    private static final Pattern NUMBER_WITH_COMMA = Pattern.compile("[-+]?[\\d.]*\\d,[\\d,.]+");

    private final DataFile file;
    private final @Nullable String subject;
    private final InputListener listener;

    /** By the key that an event in JSON has, with a dot before an inner key. */
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** {@code subject} is the column that holds the subject, or null for one of the usual ones. */
    EventTable(DataFile file, @Nullable String subject, InputListener listener) {
        this.file = file;
        this.subject = subject;
        this.listener = listener;
        try (TableFile table = open(note -> {})) {
            columns.put(SUBJECT, SubjectColumn.first(table, SubjectColumn.names(subject)));
            columns.put(DATETIME, SubjectColumn.first(table, DATETIME_NAMES));
            columns.put(CODE, table.column(CODE));
            columns.forEach((key, column) -> {
                if (column < 0) {
                    throw new UnrelatedTableException(
                            key.equals(SUBJECT)
                                    ? SubjectColumn.missing(table, subject)
                                    : file.path() + " has no column " + key
                                            + "; each event needs a subject, a datetime and a code");
                }
            });
            findFields(table);
        }
    }

    private TableFile open(InputListener notes) {
        return TableFile.open(
                file,
                heading -> isField(heading)
                        || Stream.concat(SubjectColumn.names(subject).stream(), DATETIME_NAMES.stream())
                                .anyMatch(heading::equalsIgnoreCase),
                notes);
    }

    private static boolean isField(String heading) {
        String[] parts = heading.split("\\.", 2);
        SignalField field = SignalField.find(SignalEvent.lower(parts[0]));
        return field != null && field.isKeyed() == (parts.length == 2);
    }

    private void findFields(TableFile table) {
        List<String> others = new ArrayList<>();
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            if (isField(heading)) {
                columns.put(heading, table.column(heading));
            } else if (!heading.isEmpty() && !columns.containsValue(column)) {
                refuseIfNearAField(heading);
                others.add(heading);
            }
        }
        if (!others.isEmpty()) {
            listener.note("passed over these columns of " + file.name() + ", as no signal can read them: "
                    + Display.some(others) + "; head a column values.NAME to make it readable");
        }
    }

    /** Such a column is probably a misspelt field, and the signals would find no values in that field. */
    private void refuseIfNearAField(String heading) {
        String[] parts = heading.split("\\.", 2);
        List<String> fields = Stream.of(SignalField.values())
                .filter(field -> field.isKeyed() == (parts.length == 2) && field != SignalField.CODE)
                .map(SignalField::spelling)
                .toList();
        String meant = Suggestions.nearest(parts[0], fields);
        if (meant != null) {
            throw new UnreadableFileException(
                    file.path() + " has a column " + heading + ", but an event has no such field; did you mean " + meant
                            + heading.substring(parts[0].length()) + "?");
        }
    }

    /** Passes on each row's place, and its members, which may fail with an {@link InvalidValueException}. */
    void read(BiConsumer<Supplier<Map<?, ?>>, Map<String, Object>> events) {
        try (TableFile table = open(listener)) {
            table.setSubjectColumn(requireNonNull(columns.get(SUBJECT)));
            for (Row row = table.next(); row != null; row = table.next()) {
                Row current = row;
                events.accept(() -> members(table, current), JsonLines.place(file.path(), row.number()));
            }
        }
    }

    /** An empty cell says nothing, so it removes no tag or extra. */
    private Map<?, ?> members(TableFile table, Row row) {
        String misfit = table.misfit(row);
        if (misfit != null) {
            throw new InvalidValueException(misfit);
        }
        Map<String, Object> members = new LinkedHashMap<>();
        Map<String, Map<String, String>> keyed = new LinkedHashMap<>();
        columns.forEach((key, column) -> {
            String cell = cell(table, row, key, column).replace('\u00A0', ' ').strip();
            String[] parts = key.split("\\.", 2);
            if (!cell.isEmpty() && parts.length == 1) {
                members.put(key, cell);
            } else if (!cell.isEmpty()) {
                keyed.computeIfAbsent(SignalEvent.lower(parts[0]), field -> new LinkedHashMap<>())
                        .put(parts[1], cell);
            }
        });
        members.putAll(keyed);
        return members;
    }

    private static String cell(TableFile table, Row row, String key, int column) {
        if (key.equals(SUBJECT)) {
            return row.cell(column);
        } else if (key.equals(DATETIME)) {
            return table.cell(row, column, Kind.DATETIME);
        } else if (key.equalsIgnoreCase(SignalField.IDENTIFIER.spelling())) {
            // A program that exports ids with gaps among them writes 12 as 12.0.
            return table.cell(row, column, Kind.TEXT).replaceFirst("^(\\d+)[.,]0$", "$1");
        }
        boolean isNumber = key.equalsIgnoreCase(SignalField.SCORES.spelling())
                || NUMBER_WITH_COMMA.matcher(row.cell(column).strip()).matches();
        return table.cell(row, column, isNumber ? Kind.NUMBER : Kind.TEXT);
    }
}
