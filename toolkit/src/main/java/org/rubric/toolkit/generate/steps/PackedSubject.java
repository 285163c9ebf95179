package org.rubric.toolkit.generate.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Entry;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Link;
import org.rubric.model.casebook.SeenValues;
import org.rubric.model.study.Field;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.model.value.Blank;
import org.rubric.toolkit.generate.GeneratedCase;
import org.rubric.toolkit.rules.RuleSet;

/** One subject of a study's test script: the data that its steps have entered so far. */
final class PackedSubject {
    /** What a form's past decides cannot be arranged on a form that has one already. */
    private static final Set<Field> HISTORY = Set.of(
            Field.FORM_STATUS,
            Field.SUBMIT_COUNTER,
            Field.PREVIOUS_VALUE,
            Field.PREVIOUS_UNIT,
            Field.SUBMITTED_VALUE,
            Field.SUBMITTED_UNIT);

    private final List<TestScript.Step> steps = new ArrayList<>();
    private final Set<String> places = new HashSet<>();
    private final Set<String> links = new HashSet<>();

    /** The statuses, units and flags that earlier steps have set, by their path. */
    private final Map<String, Address> marks = new LinkedHashMap<>();

    /** Each field of the site, the user and so on that a step has given, or has relied on being blank. */
    private final Map<String, Object> ownerFields = new HashMap<>();

    private final Casebook casebook;

    /**
     * A case with its paths parsed.
     *
     * @param places the path of each instance that it has
     * @param freshForms the forms that the subject must not have yet
     */
    record Parsed(
            GeneratedCase generated,
            Map<String, Address> addresses,
            Map<String, Object> values,
            Set<String> places,
            Set<String> freshForms,
            Map<String, Object> ownerFields) {
        static Parsed of(GeneratedCase generated, Study study) {
            Parsed parsed = new Parsed(
                    generated,
                    new LinkedHashMap<>(),
                    generated.mapping(GeneratedCase.DATA),
                    new HashSet<>(),
                    new HashSet<>(),
                    new LinkedHashMap<>());
            Set<String> seen = generated.mapping("seen").keySet();
            parsed.values.forEach((path, value) -> {
                Address address = Address.parse(study.schedule(), path);
                parsed.addresses.put(path, address);
                IntStream.rangeClosed(1, address.steps().size())
                        .forEach(depth -> parsed.places.add(pathOf(address, depth)));
                boolean readsHistory = address.field() != null && HISTORY.contains(address.field());
                // Any form can be submitted again, but that changes its counter and its previous values.
                boolean isJustSubmitted = address.field() == Field.FORM_STATUS
                        && (value == Blank.BLANK || value.equals(FormStatus.SUBMITTED));
                boolean isAnyCount = address.field() == Field.SUBMIT_COUNTER && value == Blank.BLANK;
                if ((readsHistory && !isJustSubmitted && !isAnyCount) || seen.contains(path)) {
                    parsed.freshForms.add(pathOf(address, Level.FORM.depth()));
                }
            });
            for (Owner owner : Owner.values()) {
                generated.absent().stream()
                        .filter(key -> key.startsWith(owner.key() + " "))
                        .forEach(key -> parsed.ownerFields.put(key, Blank.BLANK));
                generated
                        .mapping(owner.key())
                        .forEach((name, value) -> parsed.ownerFields.put(owner.key() + " " + name, value));
            }
            return parsed;
        }
    }

    /**
     * What a step changes, and the casebook after it.
     *
     * @param values by path; blank for a value to clear
     * @param opened the instances that the subject did not have
     */
    record Change(
            Map<String, Address> addresses,
            Map<String, Object> values,
            Set<String> opened,
            List<List<String>> links,
            Map<String, Object> ownerFields) {}

    PackedSubject(Study study) {
        this.casebook = new Casebook(study, RuleSet.SUBJECT);
    }

    /** The path of the instance that an address passes at a depth. */
    static String pathOf(Address address, int depth) {
        String path = "";
        for (Address.Step step : address.steps().stream().limit(depth).toList()) {
            path = Instance.path(path, step.part(), step.sequence(), "");
        }
        return path;
    }

    List<TestScript.Step> steps() {
        return steps;
    }

    /** A step can add and change data. It cannot take away a row or a link, undo a submission, or move to another site. */
    boolean admits(Parsed next) {
        return next.generated().absent().stream().noneMatch(key -> places.contains(key) || links.contains(key))
                && Collections.disjoint(places, next.freshForms())
                && next.ownerFields().entrySet().stream()
                        .allMatch(field -> field.getValue()
                                .equals(ownerFields.getOrDefault(
                                        field.getKey(),
                                        steps.isEmpty() || !field.getKey().endsWith(Owner.TIMEZONE)
                                                ? field.getValue()
                                                : Blank.BLANK)));
    }

    Change changeFor(Parsed next) {
        Change change = new Change(
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new HashSet<>(next.places()),
                new ArrayList<>(),
                new LinkedHashMap<>());
        change.opened().removeAll(places);
        marks.forEach((path, address) -> {
            if (!next.values().containsKey(path) && next.places().contains(pathOf(address, Level.FORM.depth()))) {
                change.addresses().put(path, address);
                change.values().put(path, Blank.BLANK);
            }
        });
        next.addresses().forEach((path, address) -> {
            Object value = requireNonNull(next.values().get(path));
            boolean isNew =
                    change.opened().contains(pathOf(address, address.steps().size()));
            boolean isWorthSaying =
                    value != Blank.BLANK || address.field() == null || address.field() == Field.EVENT_DATE;
            if (isNew ? isWorthSaying : !value.equals(valueAt(address)) && address.field() != Field.SEQUENCE) {
                change.addresses().put(path, address);
                change.values().put(path, value);
            }
        });
        for (Object link : next.generated().list("links")) {
            List<String> pair = ((List<?>) link).stream().map(Object::toString).toList();
            if (!links.contains(String.join(" ", pair))) {
                change.links().add(pair);
            }
        }
        next.ownerFields().forEach((key, value) -> {
            if (value != Blank.BLANK && !ownerFields.containsKey(key)) {
                change.ownerFields().put(key, value);
            }
        });
        return change;
    }

    private Object valueAt(Address address) {
        Instance instance = address.find(casebook);
        Field field = address.field();
        int slot = address.item() == null ? Instance.ITSELF : address.item().slot();
        if (instance == null || field == Field.SEQUENCE) {
            return Blank.BLANK;
        }
        return field == null ? instance.value(slot) : instance.field(slot, field);
    }

    /** A copy of the casebook with a change made, for rules to run on. */
    Casebook after(Parsed next, Change change) {
        Casebook changed = casebook.copy();
        // A value that an earlier step entered is no change to a rule that asks whether it has changed.
        next.addresses().values().stream()
                .filter(address -> address.item() != null && address.field() == null)
                .forEach(address -> {
                    Instance group = address.find(changed);
                    SeenValues.Watch watch =
                            new SeenValues.Watch(next.generated().rule(), requireNonNull(address.item()));
                    if (group != null) {
                        changed.seen().remember(group, watch, watch.valueIn(group));
                    }
                });
        apply(change, changed);
        next.generated().mapping("seen").forEach((path, byRule) -> {
            Address address = Address.parse(changed.study().schedule(), path);
            ((Map<?, ?>) byRule)
                    .forEach((rule, value) -> changed.seen()
                            .remember(
                                    address.open(changed),
                                    new SeenValues.Watch(rule.toString(), requireNonNull(address.item())),
                                    value));
        });
        return changed;
    }

    private void apply(Change change, Casebook to) {
        Map<String, Instance> resubmitted = new HashMap<>();
        change.addresses().forEach((path, address) -> {
            String form = pathOf(address, Level.FORM.depth());
            if (address.steps().size() >= Level.FORM.depth() && places.contains(form)) {
                resubmitted.put(form, address.open(to).ancestor(Level.FORM));
            }
        });
        resubmitted
                .values()
                .forEach(
                        form -> form.setField(Instance.ITSELF, Field.SUBMIT_COUNTER, FormStatus.submissions(form) + 1));
        change.addresses().forEach((path, address) -> {
            if (address.field() != Field.SUBMIT_COUNTER || change.values().get(path) != Blank.BLANK) {
                new Entry(address, requireNonNull(change.values().get(path))).store(to);
            }
        });
        change.links()
                .forEach(pair -> Link.between(to, pair.get(0), pair.get(1)).store(to));
        for (Owner owner : Owner.values()) {
            change.ownerFields().forEach((key, value) -> {
                if (key.startsWith(owner.key() + " ")) {
                    to.setField(owner, key.substring(owner.key().length() + 1), value);
                }
            });
        }
    }

    void add(Parsed next, Change change, TestScript.Step step) {
        apply(change, casebook);
        change.addresses().forEach((path, address) -> {
            Field field = address.field();
            if (change.values().get(path) == Blank.BLANK) {
                marks.remove(path);
            } else if (field != null
                    && field != Field.EVENT_DATE
                    && field != Field.SEQUENCE
                    && field != Field.SUBMIT_COUNTER
                    && !FormStatus.SUBMITTED.equals(change.values().get(path))) {
                marks.put(path, address);
            }
        });
        places.addAll(change.opened());
        change.links().forEach(pair -> links.add(String.join(" ", pair)));
        ownerFields.putAll(next.ownerFields());
        steps.add(step);
    }
}
