package org.rubric.toolkit.rules.script;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.read.Json;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.JsonLines;
import org.rubric.toolkit.input.NestedData;
import org.rubric.toolkit.input.UntypedText;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** Reads the records on which a script runs: the rows of a table, or JSON objects. */
public final class Records {
    private final List<String> names;
    private final ExpressionDialect dialect;
    private final Consumer<ScriptRecord> records;
    private final Consumer<Outcome> dataErrors;
    private final InputListener listener;
    private final Set<String> namesOfLongNumbers = new HashSet<>();

    /** Takes the names that the script reads, to which a table's headings are matched. */
    Records(
            List<String> names,
            ExpressionDialect dialect,
            Consumer<ScriptRecord> records,
            Consumer<Outcome> dataErrors,
            InputListener listener) {
        this.listener = listener;
        this.dialect = dialect;
        this.names = names;
        this.records = records;
        this.dataErrors = dataErrors;
    }

    public static boolean canRead(DataFile file) {
        return file.type() == FileType.TABLE || file.type() == FileType.JSON || file.type() == FileType.JSON_LINES;
    }

    public void read(DataFile file) {
        switch (file.type()) {
            case TABLE -> table(file);
            case JSON -> json(file.path());
            case JSON_LINES ->
                JsonLines.read(file.path(), (line, place) -> give(() -> object(Json.parse(line)), place));
            default ->
                throw new UnreadableFileException(
                        file.path() + " is not data for a script, which is a .csv, .tsv, .xlsx, .json or .jsonl file");
        }
    }

    /** The value in a JSON file. */
    public static @Nullable Object parseJson(Path file) {
        try {
            return Json.parse(TextFiles.read(file).text());
        } catch (InvalidValueException e) {
            throw new UnreadableFileException(file + ": " + e.getMessage());
        }
    }

    private void json(Path file) {
        Object parsed = parseJson(file);
        List<?> elements = parsed instanceof List<?> list ? list : Collections.singletonList(parsed);
        long number = 0;
        for (Object element : elements) {
            Map<String, Object> place = new LinkedHashMap<>();
            place.put("file", file.toString());
            place.put("record", ++number);
            give(() -> object(element), place);
        }
    }

    private static Map<?, ?> object(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        throw new InvalidValueException("a record must be a JSON object, in { }");
    }

    private void table(DataFile file) {
        try (TableFile table =
                TableFile.open(file, heading -> names.stream().anyMatch(heading::equalsIgnoreCase), listener)) {
            Map<String, Integer> columns = new LinkedHashMap<>();
            names.forEach(name -> columns.put(name, table.column(name)));
            // The other headings are given too, so that a misspelt name gets a suggestion.
            for (int column = 0; column < table.headings().size(); column++) {
                columns.putIfAbsent(table.headings().get(column), column);
            }
            columns.values().removeIf(column -> column < 0);
            // With one column, an empty line is a record with a blank in it.
            Supplier<@Nullable Row> rows = table.headings().size() == 1 ? table::nextEvenIfEmpty : table::next;
            for (Row row = rows.get(); row != null; row = rows.get()) {
                Row current = row;
                give(() -> members(table, current, columns), table.place(row));
            }
        }
    }

    private Map<?, ?> members(TableFile table, Row row, Map<String, Integer> columns) {
        String misfit = table.misfit(row);
        if (misfit != null) {
            throw new InvalidValueException(misfit);
        }
        Map<Object, @Nullable Object> members = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            if (dialect == ExpressionDialect.FORMULA) {
                // A column that the script does not read must not stop the run by having two meanings.
                members.put(
                        name,
                        UntypedText.value(
                                names.contains(name) ? table.cell(row, column, Kind.UNKNOWN) : row.cell(column)));
            } else if (names.contains(name)) {
                NestedData.put(members, name, table.cell(row, column, Kind.TEXT));
            }
        });
        return members;
    }

    private void give(Supplier<Map<?, ?>> reader, Map<String, Object> place) {
        Map<?, ?> members;
        try {
            members = reader.get();
            dialect.requireClear(members);
        } catch (InvalidValueException e) {
            dataErrors.accept(Outcome.dataError(null, null, e.getMessage(), place));
            return;
        }
        noteLongNumber(members, place);
        records.accept(new ScriptRecord(members, place));
    }

    private void noteLongNumber(Map<?, ?> members, Map<String, Object> place) {
        for (String name : names) {
            if (members.get(name) instanceof Number number
                    && number.doubleValue() == Math.rint(number.doubleValue())
                    && !Numbers.isWhole(number.doubleValue())
                    && namesOfLongNumbers.add(name)) {
                listener.note(
                        name + " in " + place.get("file") + " has more than the " + Numbers.DIGITS
                                + " digits that a number keeps, so it can equal its neighbours. Put a long identifier in quotes");
            }
        }
    }
}
