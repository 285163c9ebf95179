package org.rubric.toolkit.generate.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.OwnerReference;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.SeenValues;
import org.rubric.model.study.Field;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;
import org.rubric.toolkit.generate.search.Domain;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.Input;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.rules.RuleSet;

/** The inputs of one casebook, each made when it is first asked for, and the data that a draft of them stands for. */
final class CasebookInputs {
    /** A list starts with this many rows. Further rows are added only where a goal needs them. */
    private static final int ROWS_AT_FIRST = 2;

    private final StudyIndex index;
    private final Inputs inputs;
    private final Map<Place, Input> parts = new LinkedHashMap<>();
    private final Map<Slot, Input> slots = new LinkedHashMap<>();
    private final Map<List<Place>, Input> links = new LinkedHashMap<>();
    private final Map<OwnerField, Input> ownerFields = new LinkedHashMap<>();
    private final Map<Unchanged, Input> unchanged = new LinkedHashMap<>();
    private final Map<String, Slot> slotsByLabel = new HashMap<>();
    private final Set<String> beyondLastRows = new TreeSet<>();

    private record OwnerField(Owner owner, String name) {}

    /** A rule has already seen the value that an item has now. */
    private record Unchanged(Slot slot, SeenValues.Watch watch) {}

    CasebookInputs(StudyIndex index, Inputs inputs) {
        this.index = index;
        this.inputs = inputs;
    }

    Map<Place, Input> parts() {
        return parts;
    }

    Map<Slot, Input> slots() {
        return slots;
    }

    /** The input that says whether a place exists. Null for the casebook, which always does. */
    @Nullable
    Input part(Place place) {
        return part(place, Input.Role.PART);
    }

    private @Nullable Input part(Place place, Input.Role role) {
        if (place.level() == Level.CASEBOOK) {
            return null;
        } else if (place.level() == Level.ITEM_GROUP && !place.part().repeating()) {
            return part(place.parent());
        }
        Input known = parts.get(place);
        if (known == null) {
            Input parent = part(place.parent());
            // Rows and forms are numbered as they are added, with no gaps.
            Input before = place.sequence() > 1 && place.level() != Level.EVENT_GROUP
                    ? part(place.sibling(place.sequence() - 1))
                    : null;
            known = inputs.add(place.path(), Domain.FLAG, role).requires(parent).requires(before);
            parts.put(place, known);
        }
        return known;
    }

    /** The same for one of the instances in a list. */
    @Nullable
    Input row(Place row, boolean isLast) {
        if (isLast && row.part().repeating()) {
            beyondLastRows.add(row.sibling(row.sequence() + 1).path());
        }
        return part(row, row.sequence() > ROWS_AT_FIRST ? Input.Role.EXTRA : Input.Role.PART);
    }

    Input slot(Slot slot, Domains domains, Input.Role role) {
        Input known = slots.get(slot);
        if (known == null) {
            Input place = part(slot.place());
            Slot namesake = slotsByLabel.putIfAbsent(slot.label(), slot);
            String label = namesake == null ? slot.label() : slot.labelBeside(namesake);
            known = inputs.add(label, domains.of(slot, slots.size()), role).requires(place);
            slots.put(slot, known);
        }
        return known;
    }

    Input link(Place from, Place to) {
        Input first = part(from);
        Input second = row(to, false);
        return links.computeIfAbsent(
                Stream.of(from, to).sorted().toList(),
                pair -> inputs.add("link", Domain.FLAG, Input.Role.PART)
                        .requires(first)
                        .requires(second));
    }

    Input ownerField(OwnerReference read, Domains domains) {
        // Only a search that starts in another zone finds the site's midnight. Shrinking drops the zone where it does
        // not matter.
        Input.Role role = read.field().equals(Owner.TIMEZONE) ? Input.Role.PART : Input.Role.EXTRA;
        return ownerFields.computeIfAbsent(
                new OwnerField(read.owner(), read.field()), field -> inputs.add(field.name(), domains.of(read), role));
    }

    Input unchanged(Slot slot, String rule, Input value) {
        return unchanged.computeIfAbsent(
                new Unchanged(slot, new SeenValues.Watch(rule, requireNonNull(slot.item()))),
                key -> inputs.add("unchanged", Domain.FLAG, Input.Role.EXTRA).requires(value));
    }

    /** Keeps apart what no site can enter together, such as a value and the mark that it was left blank. */
    void excludeContradictions() {
        slots.forEach((mark, marked) -> {
            if (mark.field() == Field.LEFT_BLANK || mark.field() == Field.DID_NOT_OCCUR) {
                slots.forEach((other, input) -> {
                    if (mark.place().holds(other.place())
                            && (other.field() == null || other.field() == Field.EVENT_DATE)
                            && (mark.item() == null || mark.item().equals(other.item()))) {
                        marked.excludes(input);
                    }
                });
            }
            if (mark.field() == Field.DID_NOT_OCCUR) {
                parts.forEach((place, input) -> {
                    if (place.parent().equals(mark.place())) {
                        marked.excludes(input);
                    }
                });
            } else if (mark.field() == Field.FORM_STATUS) {
                Stream.ofNullable(slots.get(new Slot(mark.place(), null, Field.SUBMIT_COUNTER)))
                        .forEach(marked::excludes);
            }
        });
    }

    /** Whether a form that nobody has opened has values. */
    boolean fillsUnopenedForm(Draft draft, Slot status) {
        Object value = draft.get(requireNonNull(slots.get(status)));
        return (FormStatus.BLANK.equals(value) || FormStatus.PLANNED.equals(value))
                && slots.entrySet().stream()
                        .anyMatch(slot -> !slot.getKey().equals(status)
                                && draft.has(slot.getValue())
                                && status.place().holds(slot.getKey().place()));
    }

    Casebook casebook(Draft draft) {
        Casebook casebook = new Casebook(index.study().design(), RuleSet.SUBJECT);
        forEachGiven(parts, draft, (place, present) -> place.open(casebook));
        forEachGiven(slots, draft, (slot, value) -> slot.store(casebook, value));
        forEachGiven(
                links,
                draft,
                (pair, linked) ->
                        casebook.link(pair.get(0).open(casebook), pair.get(1).open(casebook)));
        forEachGiven(ownerFields, draft, (field, value) -> casebook.setField(field.owner(), field.name(), value));
        forEachGiven(unchanged, draft, (seen, same) -> {
            Instance group = seen.slot().place().open(casebook);
            casebook.seen().remember(group, seen.watch(), seen.watch().valueIn(group));
        });
        return casebook;
    }

    private static <K> void forEachGiven(Map<K, Input> inputs, Draft draft, BiConsumer<K, Object> action) {
        inputs.forEach((key, input) -> {
            Object value = draft.get(input);
            if (value != null) {
                action.accept(key, value);
            }
        });
    }

    /** The draft as a case gives it. A blank is listed wherever its place exists. */
    Map<String, Object> given(Draft draft) {
        Map<String, Map<String, Object>> owners = new LinkedHashMap<>();
        forEachGiven(
                ownerFields,
                draft,
                (field, value) -> owners.computeIfAbsent(field.owner().key(), key -> new LinkedHashMap<>())
                        .put(field.name(), value));
        Map<String, Object> given = new LinkedHashMap<>(owners);
        given.put("data", data(draft));
        List<List<String>> linked = new ArrayList<>();
        forEachGiven(
                links,
                draft,
                (pair, present) -> linked.add(pair.stream().map(Place::path).toList()));
        if (!linked.isEmpty()) {
            given.put("links", linked);
        }
        Map<String, Map<String, Object>> seen = new LinkedHashMap<>();
        forEachGiven(
                unchanged,
                draft,
                (same, present) -> seen.computeIfAbsent(same.slot().path(), path -> new LinkedHashMap<>())
                        .put(
                                same.watch().rule(),
                                same.watch().valueIn(same.slot().place().open(casebook(draft)))));
        if (!seen.isEmpty()) {
            given.put("seen", seen);
        }
        return given;
    }

    private Map<String, Object> data(Draft draft) {
        TreeMap<Slot, Object> values = new TreeMap<>(Slot.ORDER);
        Set<Place> named = new HashSet<>();
        slots.forEach((slot, input) -> {
            if (draft.has(requireNonNull(part(slot.place())))) {
                values.put(slot, requireNonNullElse(draft.get(input), Blank.BLANK));
                if (slot.field() == null || slot.field() == Field.EVENT_DATE) {
                    addWithAncestors(slot.place(), named);
                }
            }
        });
        // A place exists only if some path names it.
        parts.keySet().stream().sorted(Comparator.reverseOrder()).forEach(place -> {
            if (draft.has(requireNonNull(parts.get(place))) && !named.contains(place)) {
                addWithAncestors(place, named);
                boolean isForm = place.level() == Level.FORM;
                values.merge(
                        new Slot(place, null, isForm ? Field.FORM_STATUS : Field.SEQUENCE),
                        isForm ? FormStatus.SUBMITTED : (Object) (long) place.sequence(),
                        (own, usual) -> own == Blank.BLANK ? usual : own);
            }
        });
        Map<String, Object> data = new LinkedHashMap<>();
        values.forEach((slot, value) -> data.put(slot.path(), value));
        return data;
    }

    private static void addWithAncestors(Place place, Set<Place> places) {
        if (places.add(place)) {
            addWithAncestors(place.parent(), places);
        }
    }

    /** The places, links and fields of the site or the subject that a draft leaves out. */
    Set<String> absent(Draft draft) {
        Set<String> absent = new TreeSet<>(beyondLastRows);
        parts.forEach((place, input) -> {
            if (draft.has(input)) {
                absent.remove(place.path());
            } else {
                absent.add(place.path());
            }
        });
        links.forEach((pair, input) -> absent.addAll(
                draft.has(input)
                        ? List.of()
                        : List.of(pair.get(0).path() + " " + pair.get(1).path())));
        ownerFields.forEach((field, input) -> absent.addAll(
                draft.has(input) ? List.of() : List.of(field.owner().key() + " " + field.name())));
        return absent;
    }
}
