package org.rubric.toolkit.input.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Study;
import org.rubric.model.study.Table;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.text.Display;

/** Works out the lines that a study needs under {@code tables:} to read some files. */
public final class TableAdvice {
    private static final String UNKNOWN_HEADING = "HEADING";

    private TableAdvice() {}

    /** The advice, on lines of its own, to follow an error. It is empty if none of the files is a table. */
    public static String of(Study study, List<DataFile> files) {
        List<String> entries = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        for (TableGuess table : tables(files)) {
            Form form = bestForm(study, table);
            if (form == null) {
                unmatched.add(table.file().name());
            } else {
                entries.addAll(entries(study, withOtherForms(study, form, table), table));
            }
        }
        List<String> lines = new ArrayList<>();
        if (!entries.isEmpty()) {
            lines.add(
                    study.tables().isEmpty()
                            ? "Add these lines to the end of the study's YAML file:\n\ntables:"
                            : "Add these lines under the study's tables:\n");
            lines.addAll(entries);
        }
        if (!unmatched.isEmpty()) {
            lines.add((entries.isEmpty() ? "" : "\n") + "No form has an item that is named like a column of "
                    + Display.some(unmatched) + ". To write a new study from tables, use rubric import.");
        }
        return lines.isEmpty() ? "" : "\n" + String.join("\n", lines);
    }

    private static List<TableGuess> tables(List<DataFile> files) {
        List<TableGuess> tables = new ArrayList<>();
        for (DataFile file : files) {
            try {
                tables.addAll(TableFinder.read(List.of(file), null, note -> {}));
            } catch (UnreadableFileException e) {
                if (file.named()) {
                    throw e;
                }
            }
        }
        return tables;
    }

    /** The form that the file is named after, or else the one with the most items among its headings. */
    private static @Nullable Form bestForm(Study study, TableGuess table) {
        return study.forms().values().stream()
                .filter(form -> !ways(study, form).isEmpty())
                .filter(form ->
                        isNamedAfter(table, form) || !matches(form, table).isEmpty())
                .max(Comparator.comparing((Form form) -> isNamedAfter(table, form))
                        .thenComparingInt(form -> matches(form, table).size()))
                .orElse(null);
    }

    /** A file may hold more forms than one, as a REDCap export does. Each further form has most of its items in columns of its own. */
    private static List<Form> withOtherForms(Study study, Form best, TableGuess table) {
        List<Form> forms = new ArrayList<>(List.of(best));
        Set<ColumnGuess> taken = new HashSet<>(matches(best, table).values());
        for (Form form :
                isNamedAfter(table, best) ? List.<Form>of() : study.forms().values()) {
            Collection<ColumnGuess> columns = matches(form, table).values();
            long items = form.groups().stream()
                    .mapToLong(group -> group.items().size())
                    .sum();
            if (!ways(study, form).isEmpty() && columns.size() * 2L > items && Collections.disjoint(columns, taken)) {
                forms.add(form);
                taken.addAll(columns);
            }
        }
        return forms;
    }

    /** The file's name, and under it the entry of its one form or a list with an entry for each form. */
    private static List<String> entries(Study study, List<Form> forms, TableGuess table) {
        List<List<String>> entries =
                forms.stream().map(form -> entry(study, form, table)).toList();
        if (entries.size() == 1) {
            return entries.get(0);
        }
        List<String> lines = new ArrayList<>(entries.get(0).subList(0, 1));
        for (List<String> entry : entries) {
            lines.add("    - " + entry.get(1).strip());
            entry.stream().skip(2).forEach(line -> lines.add("  " + line));
        }
        return lines;
    }

    private static boolean isNamedAfter(TableGuess table, Form form) {
        return isAlike(table.stem(), form.name()) || isAlike(table.stem(), form.label());
    }

    private static boolean isAlike(String first, String second) {
        String bare = UsualHeadings.bare(first);
        return !bare.isEmpty() && bare.equals(UsualHeadings.bare(second));
    }

    /** For each item, the first column that is headed with its name or label, apart from case and punctuation. */
    private static Map<Item, ColumnGuess> matches(Form form, TableGuess table) {
        Map<String, ColumnGuess> columns = new LinkedHashMap<>();
        table.columns().forEach(column -> columns.putIfAbsent(UsualHeadings.bare(column.heading()), column));
        columns.remove("");
        Map<Item, ColumnGuess> found = new LinkedHashMap<>();
        Set<ColumnGuess> taken = new HashSet<>(Set.of(table.subject()));
        for (ItemGroup group : form.groups()) {
            for (Item item : group.items()) {
                Stream.of(
                                item.name(),
                                group.name() + item.name(),
                                item.heading().label())
                        .flatMap(name -> Stream.ofNullable(columns.get(UsualHeadings.bare(name))))
                        .findFirst()
                        .filter(taken::add)
                        .ifPresent(column -> found.put(item, column));
            }
        }
        return found;
    }

    private static List<String> entry(Study study, Form form, TableGuess table) {
        TableEntry entry = new TableEntry(table.file(), form.name());
        entry.put(Table.Key.SUBJECT, table.subject());
        entry.put(Table.Key.SITE, table.site());
        List<List<Definition>> ways = ways(study, form);
        ColumnGuess event = eventColumn(ways, table);
        entry.put(Table.Key.EVENT, event == null && ways.size() > 1 ? table.event() : event);
        boolean groupRepeats = form.groups().stream().anyMatch(ItemGroup::repeating);
        if (form.repeating() || groupRepeats) {
            entry.put(form.repeating() ? Table.Key.FORM_SEQUENCE : Table.Key.GROUP_SEQUENCE, table.sequence());
        }
        Map<Item, ColumnGuess> matches = matches(form, table);
        matches.forEach((item, column) -> {
            String heading = column.heading().replaceFirst("^\\w+\\.(?=.)", "");
            boolean isFoundAnyway = heading.equalsIgnoreCase(item.name());
            if (!isFoundAnyway) {
                entry.fill(column, item.name());
            }
        });
        List<String> lines = new ArrayList<>(entry.lines());
        if (ways.size() > 1 && event == null && table.event() == null) {
            lines.add(placeholder(Table.Key.EVENT, "the column that names the event"));
        }
        if (ways.stream().anyMatch(way -> way.get(0).repeating())) {
            lines.add(placeholder(Table.Key.EVENT_GROUP_SEQUENCE, "the column that numbers the event group"));
        }
        List<String> unfilled = form.groups().stream()
                .flatMap(group -> group.items().stream())
                .filter(item -> !item.derived() && !matches.containsKey(item))
                .map(Item::name)
                .toList();
        if (!unfilled.isEmpty()) {
            lines.add("  "
                    + Yaml.comment("No column is headed " + Display.some(unfilled)
                            + ". If one has another heading, add under columns: the heading, a colon and the item"));
        }
        return lines;
    }

    private static String placeholder(Table.Key key, String what) {
        return "    " + key.spelling() + ": " + UNKNOWN_HEADING
                + Yaml.comment("replace " + UNKNOWN_HEADING + " with " + what);
    }

    /** The column in which every value is the name or label of an event that has the form. */
    private static @Nullable ColumnGuess eventColumn(List<List<Definition>> ways, TableGuess table) {
        return table.columns().stream()
                .filter(column -> !column.values().isEmpty()
                        && column.values().stream()
                                .allMatch(value -> ways.stream()
                                        .map(way -> way.get(1))
                                        .anyMatch(event -> value.equalsIgnoreCase(event.name())
                                                || value.equalsIgnoreCase(event.label()))))
                .findFirst()
                .orElse(null);
    }

    private static List<List<Definition>> ways(Study study, Form form) {
        return study.schedule().waysTo(Level.FORM, form.name());
    }
}
