package org.rubric.toolkit.input.veeva.listing;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.input.table.Row;

/**
 * Where a listing or an extract has its keys.
 *
 * @param own every column that is a key, or a label beside one
 */
record Layout(boolean extract, Map<Key, Integer> columns, Set<Integer> own) {
    /** Null if the table is neither. */
    static @Nullable Layout of(List<String> headings) {
        return Stream.of(false, true)
                .map(extract -> of(headings, extract))
                .filter(layout -> Stream.of(Key.SUBJECT, Key.EVENT, Key.FORM).allMatch(layout::has))
                .findFirst()
                .orElse(null);
    }

    /** Keys come before items, and an item may have a key's name. */
    private static Layout of(List<String> headings, boolean extract) {
        Map<Key, Integer> columns = new EnumMap<>(Key.class);
        Set<Integer> own = new HashSet<>();
        for (Key key : Key.values()) {
            for (String heading : key.headings(extract)) {
                IntStream.range(0, headings.size())
                        .filter(column -> headings.get(column).equalsIgnoreCase(heading))
                        .findFirst()
                        .ifPresent(column -> {
                            columns.putIfAbsent(key, column);
                            own.add(column);
                        });
            }
        }
        return new Layout(extract, columns, own);
    }

    boolean has(Key key) {
        return columns.containsKey(key);
    }

    /** -1 if the file lacks it. */
    int column(Key key) {
        return columns.getOrDefault(key, -1);
    }

    String cell(Row row, Key key) {
        return has(key) ? row.cell(column(key)).strip() : "";
    }
}
