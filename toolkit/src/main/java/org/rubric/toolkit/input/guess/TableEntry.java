package org.rubric.toolkit.input.guess;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.model.study.Table;
import org.rubric.toolkit.input.DataFile;

/** One file's entry under {@code tables:}, as lines of YAML. */
final class TableEntry {
    private final DataFile file;
    private final String form;
    private final Map<Table.Key, ColumnGuess> keys = new EnumMap<>(Table.Key.class);
    private final Map<String, String> itemsByHeading = new LinkedHashMap<>();

    TableEntry(DataFile file, String form) {
        this.file = file;
        this.form = form;
    }

    /** Does nothing if there is no such column. */
    void put(Table.Key key, @Nullable ColumnGuess column) {
        if (column != null) {
            keys.put(key, column);
        }
    }

    boolean isKey(ColumnGuess column) {
        return keys.containsValue(column);
    }

    /** Says which item a column fills, if its heading is not that item's name. */
    void fill(ColumnGuess column, String item) {
        if (!column.heading().equals(item)) {
            itemsByHeading.put(column.heading(), item);
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("  " + Yaml.text(file.name()) + ":");
        lines.add("    form: " + Yaml.text(form));
        keys.forEach((key, column) -> lines.add("    " + key.spelling() + ": " + Yaml.text(column.heading())));
        stated(file.notation()).forEach((key, value) -> lines.add("    " + key + ": " + value));
        if (!itemsByHeading.isEmpty()) {
            lines.add("    columns:");
            itemsByHeading.forEach((heading, item) -> lines.addAll(Yaml.member("      ", heading, Yaml.text(item))));
        }
        return lines;
    }

    /** The options that the user gave, so that a run need not repeat them. */
    private static Map<String, Object> stated(Notation notation) {
        Map<String, Object> settings = new LinkedHashMap<>();
        if (notation.dateOrder() != null) {
            settings.put("date_order", notation.dateOrder().name().toLowerCase(Locale.ROOT));
        }
        if (notation.decimalMark() != null) {
            settings.put("decimal_mark", notation.decimalMark().name().toLowerCase(Locale.ROOT));
        }
        if (notation.encoding() != null) {
            settings.put("encoding", notation.encoding().name());
        }
        if (notation.earliestYear() != null) {
            settings.put("earliest_year", notation.earliestYear());
        }
        if (!notation.missing().isEmpty()) {
            settings.put("missing", Yaml.list(notation.missing()));
        }
        if (notation.allRows()) {
            settings.put("all_rows", true);
        }
        return settings;
    }
}
