package org.rubric.toolkit.input.veeva.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.syntax.Diagnostics;

/** The sheet Form Definitions: a row for each form, item group and item. */
record FormSheet(ItemRows items, ScheduleSheet schedule, Diagnostics diagnostics) {
    private static final String FORM = "Form Name";
    private static final String FORM_LABEL = "Form Label";
    private static final String LINKS = "Linked Form(s)";

    Map<String, Form> forms(List<SheetRow> rows) {
        List<Branch> branches = Branch.of(rows, List.of(FORM, ItemRows.GROUP, ItemRows.ITEM), diagnostics)
                .children();
        Map<String, String> names = new HashMap<>();
        branches.forEach(
                form -> names.put(form.row().text(FORM_LABEL), form.row().name(FORM)));
        branches.forEach(form -> names.put(form.row().text(FORM), form.row().name(FORM)));
        Map<String, Form> forms = new LinkedHashMap<>();
        for (Branch form : branches) {
            forms.put(
                    form.row().name(FORM),
                    form(form.row().heading(FORM, FORM_LABEL, form.hasOwnRow()), groups(form), links(form, names)));
        }
        for (SheetRow row : schedule.forms()) {
            if (!forms.containsKey(row.name(FORM))) {
                diagnostics.warning(
                        "unknown-form",
                        row.span(FORM),
                        "the sheet Form Definitions has no form " + row.text(FORM) + ", so it has no items",
                        null);
                forms.put(row.name(FORM), form(row.heading(FORM, "Form"), List.of(), Set.of()));
            }
        }
        return forms;
    }

    private Form form(Heading heading, List<ItemGroup> groups, Set<String> links) {
        String name = heading.name();
        Heading withId = heading.externalId().isEmpty() ? heading.withExternalId(schedule.externalId(name)) : heading;
        return new Form(withId, schedule.repeats(name), groups, schedule.isDynamicEverywhere(name), links);
    }

    private List<ItemGroup> groups(Branch form) {
        List<ItemGroup> groups = new ArrayList<>();
        Controllers controllers = new Controllers(form, items, diagnostics);
        for (Branch group : form.children()) {
            List<Item> read = new ArrayList<>();
            group.children()
                    .forEach(item -> read.add(items.item(item.row(), read.size(), controllers.of(group, item))));
            groups.add(new ItemGroup(group.row().heading(ItemRows.GROUP, "Item Group Label"), repeats(group), read));
        }
        return groups;
    }

    static boolean repeats(Branch group) {
        return group.row().isYes("IG Rep");
    }

    private Set<String> links(Branch form, Map<String, String> names) {
        Set<String> links = new HashSet<>(items.uses().linksFrom(form.row().name(FORM)));
        Set<String> seen = new HashSet<>();
        for (String heading : List.of(LINKS, "Linked Form")) {
            for (SheetRow row : form.rows()
                    .filter(each -> each.has(heading) && seen.add(each.text(heading)))
                    .toList()) {
                for (String written :
                        names.containsKey(row.text(heading)) ? List.of(row.text(heading)) : row.list(heading)) {
                    String name =
                            names.getOrDefault(written, names.get(written.replaceFirst(".*[(\\[](.*)[)\\]]$", "$1")));
                    if (name == null) {
                        diagnostics.warning(
                                "unknown-form",
                                row.span(heading),
                                "the study has no form " + written + " to link to",
                                null);
                    } else {
                        links.add(name);
                    }
                }
            }
        }
        return links;
    }
}
