package org.rubric.model.casebook;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Temporals;

/** One subject's data. Only one thread may use it at a time. */
public final class Casebook {
    private final Study study;
    private final String subject;
    private final Instance root;
    private final Map<Owner, Map<String, Object>> owners = new EnumMap<>(Owner.class);
    private final Map<Instance, List<Instance>> links = new HashMap<>();
    private final Map<Instance, QueryCounts> exportedQueries = new HashMap<>();
    private final SeenValues seen = new SeenValues();
    private SubjectStatus status = SubjectStatus.PRE_SCREEN;

    public Casebook(Study study, String subject) {
        this.study = study;
        this.subject = subject;
        this.root = new Instance(study.schedule(), null, 1);
    }

    /** A casebook with the same data, links and remembered values. A change to either leaves the other as it is. */
    public Casebook copy() {
        Casebook copy = new Casebook(study, subject);
        Map<Instance, Instance> twins = new HashMap<>();
        root.copyInto(copy.root, twins);
        owners.forEach((owner, fields) -> copy.owners.put(owner, new LinkedHashMap<>(fields)));
        twins.forEach((own, twin) -> {
            linked(own).forEach(other -> copy.addLink(twin, requireNonNull(twins.get(other))));
            seen.of(own).forEach((watch, value) -> copy.seen.remember(twin, watch, value));
        });
        copy.status = status;
        return copy;
    }

    public Study study() {
        return study;
    }

    public String subject() {
        return subject;
    }

    public Instance root() {
        return root;
    }

    public SeenValues seen() {
        return seen;
    }

    /** The fields of the site, the user and so on, as data gave them. */
    public Map<String, Object> given(Owner owner) {
        return Collections.unmodifiableMap(owners.getOrDefault(owner, Map.of()));
    }

    /** A field as data gave it, or else as the design has it. */
    public Object field(Owner owner, String name) {
        Object given = owners.getOrDefault(owner, Map.of()).get(name);
        if (given != null) {
            return given;
        }
        return switch (owner) {
            case STUDY -> name.equals(Owner.NAME) ? study.name() : Blank.BLANK;
            case SITE ->
                study.settings()
                        .sites()
                        .getOrDefault(given(owner).getOrDefault(Owner.NAME, "").toString(), Map.of())
                        .getOrDefault(name, Blank.BLANK);
            case CASEBOOK ->
                switch (name) {
                    case Owner.SUBJECT_NAME -> subject;
                    case Owner.VERSION -> study.settings().version();
                    case Owner.SUBJECT_STATUS -> SubjectStatus.PRE_SCREEN.label();
                    default -> Blank.BLANK;
                };
            case COUNTRY, USER -> Blank.BLANK;
        };
    }

    public void setField(Owner owner, String name, Object value) {
        Map<String, Object> fields = owners.computeIfAbsent(owner, key -> new LinkedHashMap<>());
        if (Blank.is(value)) {
            fields.remove(name);
        } else {
            fields.put(name, value);
        }
    }

    public SubjectStatus status() {
        return status;
    }

    /** Makes the status the most advanced of these and the one that the data gives. */
    public void advanceStatus(Collection<SubjectStatus> reached) {
        SubjectStatus given = SubjectStatus.parse((String) field(Owner.CASEBOOK, Owner.SUBJECT_STATUS));
        status = reached.stream().reduce(given, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    /** Where a datetime that was entered with no offset is read. */
    public ZoneId siteZone() {
        return field(Owner.SITE, Owner.TIMEZONE) instanceof String name
                ? Temporals.zone(name)
                : study.settings().zone();
    }

    /** How many queries the system that exported the data has on a form. Null if the export does not say. No rule reads this. */
    public @Nullable QueryCounts exportedQueries(Instance form) {
        return exportedQueries.get(form);
    }

    public void setExportedQueries(Instance form, QueryCounts counts) {
        exportedQueries.put(form, counts);
    }

    /** The forms linked to this one, in the order of the casebook. */
    public List<Instance> linked(Instance form) {
        return Collections.unmodifiableList(links.getOrDefault(form, List.of()));
    }

    public void link(Instance a, Instance b) {
        addLink(a, b);
        addLink(b, a);
    }

    private void addLink(Instance from, Instance to) {
        List<Instance> linked = links.computeIfAbsent(from, form -> new ArrayList<>());
        int index = Collections.binarySearch(linked, to, Casebook::compare);
        if (index < 0) {
            linked.add(-index - 1, to);
        }
    }

    public void unlink(Instance a, Instance b) {
        links.computeIfPresent(a, (form, linked) -> linked.remove(b) && linked.isEmpty() ? null : linked);
        links.computeIfPresent(b, (form, linked) -> linked.remove(a) && linked.isEmpty() ? null : linked);
    }

    /** Orders two instances of one level as the casebook does. */
    public static int compare(Instance a, Instance b) {
        if (a.equals(b)) {
            return 0;
        }
        if (!a.parent().equals(b.parent())) {
            return compare(a.parent(), b.parent());
        }
        return a.slot() == b.slot() ? Integer.compare(a.sequence(), b.sequence()) : Integer.compare(a.slot(), b.slot());
    }

    /** Empties an instance, and drops its links and what rules remember of it. */
    public void clear(Instance instance) {
        instance.visit(Level.ITEM_GROUP, part -> {
            List.copyOf(linked(part)).forEach(other -> unlink(part, other));
            seen.forget(part);
        });
        instance.clear();
    }

    public void remove(Instance instance) {
        clear(instance);
        instance.detach();
    }
}
