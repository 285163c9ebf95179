package org.rubric.toolkit.input.veeva.listing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.input.table.Row;

/** Where a listing or an extract has its keys. */
record Layout(boolean extract, Map<Key, Integer> columns) {
    /** The keys that can name a part: by its name, by its external id and by its label. */
    static final List<Key> EVENT_GROUP = List.of(Key.EVENT_GROUP, Key.EVENT_GROUP_EXTERNAL_ID, Key.EVENT_GROUP_LABEL);

    static final List<Key> EVENT = List.of(Key.EVENT, Key.EVENT_EXTERNAL_ID, Key.EVENT_LABEL);
    static final List<Key> FORM = List.of(Key.FORM, Key.FORM_EXTERNAL_ID, Key.FORM_LABEL);

    /** The columns that every listing has and no rule reads. */
    private static final Pattern STANDARD = Pattern.compile("(?i)Datetime of (Form Creation|Last Data Change)"
            + "|Form (First|Last) Submission Date|Form ILB Reason|Data Listing As Of|Answered Queries|Item Group Label"
            + "|Form (SDV|DMR|Frozen|Locked|Signed) (Status|Datetime)");

    /** Null if the table is neither a listing nor an extract. */
    static @Nullable Layout of(List<String> headings) {
        Layout listing = of(headings, false);
        if (Stream.of(Key.SUBJECT, Key.EVENT, Key.FORM).allMatch(listing::has)) {
            return listing;
        }
        Layout extract = of(headings, true);
        return extract.has(Key.SUBJECT)
                        && EVENT.stream().anyMatch(extract::has)
                        && FORM.stream().anyMatch(extract::has)
                ? extract
                : null;
    }

    /** Keys come before items, and an item may have a key's name. */
    private static Layout of(List<String> headings, boolean extract) {
        Map<Key, Integer> columns = new EnumMap<>(Key.class);
        for (Key key : Key.values()) {
            IntStream.range(0, headings.size())
                    .filter(column -> headings.get(column).equalsIgnoreCase(key.heading(extract)))
                    .findFirst()
                    .ifPresent(column -> columns.put(key, column));
        }
        return new Layout(extract, columns);
    }

    static boolean isStandard(String heading) {
        return STANDARD.matcher(heading).matches();
    }

    boolean has(Key key) {
        return columns.containsKey(key);
    }

    /** -1 if the file lacks it. */
    int column(Key key) {
        return columns.getOrDefault(key, -1);
    }

    String cell(Row row, Key key) {
        int column = column(key);
        return column < 0 ? "" : row.cell(column).strip();
    }
}
