package org.rubric.toolkit.input.veeva.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Level;
import org.rubric.model.value.ValueText;

/** The links between one subject's forms. The two ends are in different files, so they are joined once all rows are in the casebook. */
final class FormLinks {
    private final Casebook casebook;
    private final Map<Instance, Set<LinkCell>> cellsByForm = new LinkedHashMap<>();
    private final Map<LinkCell.Meaning, Map<Instance, List<LinkCell.NamedForm>>> namedForms =
            new EnumMap<>(LinkCell.Meaning.class);

    /** For each form, the names of the forms whose items point at it. */
    private final Map<Instance, Set<String>> pointedAtBy = new HashMap<>();

    private final Set<Instance> unresolved = new HashSet<>();

    FormLinks(Casebook casebook) {
        this.casebook = casebook;
    }

    void add(Instance form, LinkCell cell) {
        // Each row of a form repeats its cells.
        if (cellsByForm.computeIfAbsent(form, key -> new LinkedHashSet<>()).add(cell)) {
            namedForms
                    .computeIfAbsent(cell.meaning(), key -> new HashMap<>())
                    .computeIfAbsent(form, key -> new ArrayList<>())
                    .addAll(cell.forms());
        }
    }

    /** Makes the links. Returns how many forms have a link whose other end cannot be found. */
    int join() {
        if (namedForms.containsKey(LinkCell.Meaning.LINK_IDS) || namedForms.containsKey(LinkCell.Meaning.FORM_IDS)) {
            joinIds();
        }
        cellsByForm.keySet().forEach(this::joinItemLinks);
        cellsByForm.keySet().forEach(this::joinFormLinks);
        cellsByForm.keySet().forEach(this::countListedForms);
        return unresolved.size();
    }

    private void joinItemLinks(Instance form) {
        named(form, LinkCell.Meaning.LINKING_ITEMS).forEach(other -> notePointer(form, other.name()));
        List<LinkCell.NamedForm> targets = named(form, LinkCell.Meaning.ITEM_TARGETS);
        for (LinkCell.NamedForm target : targets) {
            // ITEMLINKEDTO repeats what _DEF says, and adds the event.
            if (target.event().isEmpty() && targets.stream().anyMatch(other -> addsEvent(other, target))) {
                continue;
            }
            List<Instance> found = candidates(form, target);
            found = narrow(found, other -> other.parent().definition().label().equals(target.event()));
            found = narrow(
                    found,
                    other -> ValueText.of(other.parent().field(Instance.ITSELF, Field.EVENT_DATE))
                            .equals(target.date()));
            found = narrow(found, other -> lists(other, form));
            if (found.size() == 1) {
                casebook.link(form, found.get(0));
                notePointer(found.get(0), nameOf(form));
            } else {
                unresolved.add(form);
            }
        }
    }

    private static boolean addsEvent(LinkCell.NamedForm fuller, LinkCell.NamedForm target) {
        return !fuller.event().isEmpty()
                && fuller.name().equals(target.name())
                && fuller.sequence() == target.sequence();
    }

    private void notePointer(Instance target, String fromForm) {
        pointedAtBy.computeIfAbsent(target, key -> new HashSet<>()).add(fromForm);
    }

    /**
     * {@code LINKEDTO} names no event, so a form that is in several events is found by its own entry for this form. Where an item
     * points at this form, the numbers of that item's form only count the entries, and the other end gives the link.
     */
    private void joinFormLinks(Instance form) {
        List<LinkCell.NamedForm> listed = named(form, LinkCell.Meaning.LINKED_FORMS);
        for (LinkCell.NamedForm entry : listed) {
            List<Instance> found = candidates(form, entry);
            if (isPointedAt(form, entry.name())) {
                // Items point both ways, so neither end's numbers can be trusted alone.
                found = found.stream()
                        .filter(other -> isPointedAt(other, nameOf(form))
                                && lists(other, form)
                                && missingLinks(form, entry.name()) > 0
                                && missingLinks(other, nameOf(form)) > 0)
                        .toList();
            }
            found = narrow(found, other -> casebook.linked(form).contains(other) || lists(other, form));
            if (found.size() <= Collections.frequency(listed, entry)) {
                found.forEach(other -> casebook.link(form, other));
            }
        }
    }

    private void countListedForms(Instance form) {
        for (LinkCell.NamedForm entry : named(form, LinkCell.Meaning.LINKED_FORMS)) {
            if (isPointedAt(form, entry.name())
                    ? linkedCount(form, entry.name()) == 0
                    : missingLinks(form, entry.name()) > 0) {
                unresolved.add(form);
            }
        }
    }

    /** How many more entries a form has for forms of this name than it has links with them. */
    private long missingLinks(Instance form, String name) {
        return named(form, LinkCell.Meaning.LINKED_FORMS).stream()
                        .filter(entry -> entry.name().equals(name))
                        .count()
                - linkedCount(form, name);
    }

    private long linkedCount(Instance form, String name) {
        return casebook.linked(form).stream()
                .filter(other -> nameOf(other).equals(name))
                .count();
    }

    private boolean isPointedAt(Instance form, String byForm) {
        return pointedAtBy.getOrDefault(form, Set.of()).contains(byForm);
    }

    /** Whether the first form has an entry that could mean the second. */
    private boolean lists(Instance lister, Instance listed) {
        return named(lister, LinkCell.Meaning.LINKED_FORMS).stream()
                .anyMatch(entry -> entry.name().equals(nameOf(listed)) && entry.sequence() == listed.sequence());
    }

    /** The other forms with this name and number, in whichever event. */
    private List<Instance> candidates(Instance form, LinkCell.NamedForm named) {
        List<Instance> found = new ArrayList<>(1);
        Instance root = casebook.root();
        for (List<Definition> way : casebook.study().schedule().waysTo(Level.FORM, named.name())) {
            int groupSlot = root.definition().slotOf(way.get(0).name());
            for (int index = 0; index < root.count(groupSlot); index++) {
                Instance event = root.at(groupSlot, index)
                        .find(way.get(0).slotOf(way.get(1).name()), 1);
                Instance other = event == null ? null : event.find(way.get(1).slotOf(named.name()), named.sequence());
                if (other != null && !other.equals(form)) {
                    found.add(other);
                }
            }
        }
        return found;
    }

    /** The candidates that pass the test, or all of them if none does. */
    private static List<Instance> narrow(List<Instance> candidates, Predicate<Instance> test) {
        List<Instance> passed = candidates.size() < 2
                ? candidates
                : candidates.stream().filter(test).toList();
        return passed.isEmpty() ? candidates : passed;
    }

    private List<LinkCell.NamedForm> named(Instance form, LinkCell.Meaning meaning) {
        return namedForms.getOrDefault(meaning, Map.of()).getOrDefault(form, List.of());
    }

    /** Links the forms that share a link's id, and each form with those whose ids it gives. */
    private void joinIds() {
        Map<String, List<Instance>> owners = byId(LinkCell.Meaning.OWN_ID);
        Map<String, List<Instance>> ends = byId(LinkCell.Meaning.LINK_IDS);
        Map<String, List<Instance>> pointers = byId(LinkCell.Meaning.FORM_IDS);
        ends.values().forEach(forms -> forms.forEach(form -> forms.forEach(other -> linkIfAllowed(form, other))));
        pointers.forEach((id, forms) ->
                forms.forEach(form -> owners.getOrDefault(id, List.of()).forEach(other -> linkIfAllowed(form, other))));
        for (Map<String, List<Instance>> linking : List.of(ends, pointers)) {
            linking.values()
                    .forEach(forms -> forms.forEach(form -> {
                        if (casebook.linked(form).isEmpty()) {
                            unresolved.add(form);
                        }
                    }));
        }
    }

    private Map<String, List<Instance>> byId(LinkCell.Meaning meaning) {
        Map<String, List<Instance>> forms = new HashMap<>();
        cellsByForm.forEach((form, cells) -> cells.forEach(cell -> {
            if (cell.meaning() == meaning) {
                cell.ids()
                        .forEach(id -> forms.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(form));
            }
        }));
        return forms;
    }

    /** An id that two forms happen to share is no link, unless the design links those forms. */
    private void linkIfAllowed(Instance from, Instance to) {
        if (!from.equals(to) && ((Form) from.definition()).linksWith((Form) to.definition())) {
            casebook.link(from, to);
        }
    }

    private static String nameOf(Instance form) {
        return form.definition().name();
    }
}
