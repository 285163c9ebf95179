package org.rubric.toolkit.input.mapped;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.value.Kind;

/** The headings that name an item of a form: {@code ITEM} or {@code GROUP.ITEM}, perhaps with a field after it. */
final class FormHeadings {
    private final Map<String, List<ColumnMapping>> exact = new HashMap<>();
    private final Map<String, List<ColumnMapping>> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    FormHeadings(Form form) {
        for (ItemGroup group : form.groups()) {
            for (Item item : group.items()) {
                if (item.type().kind() != Kind.BLANK) {
                    add(item.name(), new ColumnMapping(group, item, null));
                    add(group.name() + "." + item.name(), new ColumnMapping(group, item, null));
                }
            }
        }
    }

    private void add(String heading, ColumnMapping meaning) {
        exact.computeIfAbsent(heading, key -> new ArrayList<>()).add(meaning);
        anyCase.computeIfAbsent(heading, key -> new ArrayList<>()).add(meaning);
    }

    /** All that a heading could mean. */
    List<ColumnMapping> meanings(String heading) {
        List<ColumnMapping> items = items(heading);
        int dot = heading.lastIndexOf('.');
        Field field = dot < 0
                ? null
                : Field.find(Level.ITEM, heading.substring(dot + 1).toLowerCase(Locale.ROOT));
        if (!items.isEmpty() || field == null || !(field.isStored() || field == Field.VALUE)) {
            return items;
        }
        return items(heading.substring(0, dot)).stream()
                .map(value -> field.isStored() ? new ColumnMapping(value.part(), value.item(), field) : value)
                .toList();
    }

    private List<ColumnMapping> items(String heading) {
        return exact.getOrDefault(heading, anyCase.getOrDefault(heading, List.of()));
    }
}
