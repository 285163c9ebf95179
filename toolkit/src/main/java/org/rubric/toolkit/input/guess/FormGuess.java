package org.rubric.toolkit.input.guess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.rubric.model.study.Table;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/** The form that one table becomes, with the table's entry. */
final class FormGuess {
    private final TableGuess table;
    private final String name;
    private final TableEntry entry;
    private final Map<String, List<ItemGuess>> groups = new LinkedHashMap<>();

    /** An item, with the column that fills it. */
    record ItemGuess(String name, ColumnGuess column, ColumnGuess.Result type) {}

    /** {@code givesSite} is true for one table only, because tables that disagreed about a site would give errors. */
    FormGuess(TableGuess table, String name, boolean givesSite, InputListener listener) {
        this.table = table;
        this.name = name;
        this.entry = new TableEntry(table.file(), name);
        entry.put(Table.Key.SUBJECT, table.subject());
        entry.put(Table.Key.SITE, givesSite ? table.site() : null);
        entry.put(Table.Key.EVENT, table.event());
        if (table.repeats()) {
            entry.put(
                    table.instruments() == null ? Table.Key.FORM_SEQUENCE : Table.Key.GROUP_SEQUENCE, table.sequence());
        }
        addItems(listener);
        if (table.unplacedRows() > 0) {
            listener.note(table.file().name() + " has " + Display.count(table.unplacedRows(), "row")
                    + " with no subject or the wrong number of cells, which a run will report as data errors");
        }
    }

    private void addItems(InputListener listener) {
        List<String> headings =
                table.columns().stream().map(ColumnGuess::heading).toList();
        UniqueNames itemNames = new UniqueNames(headings, "Item");
        UniqueNames groupNames = new UniqueNames(List.of(), "Group");
        Map<String, String> groupsByInstrument = new LinkedHashMap<>(Map.of("", groupNames.nameFor(name)));
        RedcapGroups instruments = table.instruments();
        List<String> leftOut = new ArrayList<>();
        for (ColumnGuess column : table.columns()) {
            if (column.heading().isEmpty() || Collections.frequency(headings, column.heading()) > 1) {
                if (!column.values().isEmpty()) {
                    leftOut.add("column " + (column.index() + 1)
                            + (column.heading().isEmpty() ? "" : " (" + column.heading() + ")"));
                }
            } else if (!entry.isKey(column) && !column.equals(table.instrument())) {
                ItemGuess item = new ItemGuess(itemNames.nameFor(column.heading()), column, column.result());
                String group = groupsByInstrument.computeIfAbsent(
                        instruments == null ? "" : instruments.instrumentOf(column.index()), groupNames::nameFor);
                groups.computeIfAbsent(group, key -> new ArrayList<>()).add(item);
                entry.fill(column, item.name());
            }
        }
        if (!leftOut.isEmpty()) {
            listener.note("left out of " + table.file().name() + " until each has a heading of its own: "
                    + Display.some(leftOut));
        }
    }

    TableGuess table() {
        return table;
    }

    String name() {
        return name;
    }

    TableEntry entry() {
        return entry;
    }

    /** The items of each group, by the group's name. */
    Map<String, List<ItemGuess>> groups() {
        return groups;
    }

    /** The lines under {@code forms:}. {@code codelists} gives the name of the list for an item's name and codes. */
    List<String> lines(BiFunction<String, List<String>, String> codelists) {
        List<String> lines = new ArrayList<>();
        lines.add("  " + Yaml.text(name) + ":"
                + Yaml.comment("from " + table.file().name() + ", " + Display.count(table.rows(), "row")));
        if (table.repeats() && table.instruments() == null) {
            lines.add("    repeating: true"
                    + Yaml.comment("a subject may have several rows" + (table.event() == null ? "" : " in one event")));
        }
        lines.add("    groups:");
        groups.forEach((group, items) -> {
            lines.add("      " + Yaml.text(group) + ":");
            if (!group.equals(name)) {
                lines.add("        repeating: true" + Yaml.comment("a repeating instrument in REDCap"));
            }
            lines.add("        items:");
            items.forEach(item -> lines.add("          " + line(item, codelists)));
        });
        return lines;
    }

    private static String line(ItemGuess item, BiFunction<String, List<String>, String> codelists) {
        ColumnGuess.Result type = item.type();
        String heading = item.column().heading();
        return Yaml.text(item.name()) + ": {type: " + type.type()
                + (type.codes().isEmpty() ? "" : ", codelist: " + Yaml.text(codelists.apply(item.name(), type.codes())))
                + (type.unknowns() ? ", unknowns: true" : "")
                + (heading.equals(item.name()) ? "" : ", label: " + Yaml.text(heading))
                + "}" + Yaml.comment(type.doubt());
    }
}
