package org.rubric.launcher.casebook;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.table.Row;
import org.rubric.launcher.table.TableFile;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Item;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.model.study.Table;
import org.rubric.model.value.Kind;

/** Reads all of a study's tables into casebooks. */
final class TableImport {
    private final Study study;
    private final Console console;
    private final Consumer<Outcome> faults;
    private final Map<String, Casebook> casebooks = new LinkedHashMap<>();
    private final Map<String, String> sitesBySubject = new HashMap<>();

    TableImport(Study study, Console console, Consumer<Outcome> faults) {
        this.study = study;
        this.console = console;
        this.faults = faults;
    }

    Deque<Casebook> read(List<TableSource> sources) {
        List<TableLayout> layouts = sources.stream().map(this::survey).toList();
        noteUnfilledItems(layouts);
        sitesBySubject.values().stream()
                .distinct()
                .filter(site -> !study.settings().sites().containsKey(site))
                .sorted()
                .forEach(
                        site -> console.note("site " + site + " is not under sites:, so it has the study's time zone"));
        for (int i = 0; i < sources.size(); i++) {
            try (TableFile file = sources.get(i).open()) {
                RowReader reader = new RowReader(file, layouts.get(i), this::casebook, faults);
                String activity = "Reading " + file.path().getFileName();
                for (Row row = file.next(); row != null; row = file.next()) {
                    reader.read(row);
                    console.progress().show(activity, row.number(), "row");
                }
            }
        }
        Deque<Casebook> filled = new ArrayDeque<>(casebooks.values());
        casebooks.clear();
        return filled;
    }

    /** Looks at each header first, so that a missing column stops the run before it has given anything. */
    private TableLayout survey(TableSource source) {
        try (TableFile file = source.open()) {
            TableLayout layout = new TableLayout(study.schedule(), source.table(), file);
            if (layout.has(Table.Key.SITE) && !study.settings().sites().isEmpty()) {
                findSites(file, layout);
            }
            return layout;
        }
    }

    /** A datetime is read in its site's zone, and the table that gives the site may come after it. */
    private void findSites(TableFile file, TableLayout layout) {
        for (Row row = file.next(); row != null; row = file.next()) {
            if (file.misfit(row) == null && !layout.cell(row, Table.Key.SITE).isEmpty()) {
                sitesBySubject.putIfAbsent(layout.cell(row, Table.Key.SUBJECT), layout.cell(row, Table.Key.SITE));
            }
        }
    }

    private Casebook casebook(String subject) {
        return casebooks.computeIfAbsent(subject, key -> {
            Casebook casebook = new Casebook(study, subject);
            casebook.setField(Owner.SITE, Owner.NAME, sitesBySubject.getOrDefault(subject, ""));
            return casebook;
        });
    }

    private void noteUnfilledItems(List<TableLayout> layouts) {
        Set<Item> filled = layouts.stream()
                .flatMap(layout -> layout.columns().stream())
                .flatMap(column -> column.meaning().isValue()
                        ? Stream.ofNullable(column.meaning().item())
                        : Stream.empty())
                .collect(Collectors.toSet());
        layouts.stream().map(TableLayout::form).distinct().forEach(form -> {
            List<String> unfilled = form.groups().stream()
                    .flatMap(group -> group.items().stream())
                    .filter(item -> !item.derived() && item.type().kind() != Kind.BLANK && !filled.contains(item))
                    .map(Item::name)
                    .toList();
            if (!unfilled.isEmpty()) {
                console.note("no column fills these items of " + form + ", so they are blank: "
                        + String.join(", ", unfilled));
            }
        });
    }
}
