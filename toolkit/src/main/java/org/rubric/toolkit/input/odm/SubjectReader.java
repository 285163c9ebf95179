package org.rubric.toolkit.input.odm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.text.Display;

/** Fills one casebook from its {@code SubjectData} elements. Data that has no place gives an error, and the rest is read. */
final class SubjectReader {
    static final String ITEM_DATA = "ItemData";

    private static final String EVENT_DATA = "StudyEventData";
    private static final String GROUP_DATA = "ItemGroupData";
    private static final Set<String> PARTS = Set.of(EVENT_DATA, "FormData", GROUP_DATA);
    private static final Set<String> DETAILS = Set.of("SiteRef", "Value", "MeasurementUnitRef");

    private final Casebook casebook;
    private final UnaryOperator<String> spelling;
    private final ItemReader items;
    private final Consumer<Outcome> dataErrors;
    private final RepeatKeys keys = new RepeatKeys();
    private final DataVersions versions = new DataVersions();

    /** For each form, the groups that were inside other groups, by {@link Nesting#path}. */
    private final Map<Instance, Map<String, Instance>> nestedGroups = new HashMap<>();

    private boolean transactional;
    private String version = "";
    private boolean removed;
    private int groupsWithNoKey;

    /**
     * The item groups around some data, as ODM 2.0 nests them.
     *
     * @param path their names and repeat keys; empty directly in a form
     * @param key the nearest of their repeat keys, which an inner group takes if it has none
     */
    private record Nesting(String path, String key) {
        static final Nesting NONE = new Nesting("", "");
    }

    SubjectReader(Casebook casebook, UnaryOperator<String> spelling, ItemReader items, Consumer<Outcome> dataErrors) {
        this.casebook = casebook;
        this.spelling = spelling;
        this.items = items;
        this.dataErrors = dataErrors;
    }

    /** Whether elements of this name matter. Audit records, comments and vendors' elements do not. */
    static boolean reads(String name) {
        return name.startsWith(ITEM_DATA) || PARTS.contains(name) || DETAILS.contains(name);
    }

    static boolean isValue(Element element) {
        return element.name().startsWith(ITEM_DATA);
    }

    /** The complete casebook; empty if the data ends by removing the subject. */
    Optional<Casebook> finish() {
        versions.applyTo(casebook);
        return removed ? Optional.empty() : Optional.of(casebook);
    }

    /** Applies one {@code SubjectData} element, and returns the number of values in it. */
    long read(Element subject, FileOutline file, String metadataVersion) {
        transactional = file.isTransactional();
        version = metadataVersion;
        Transaction transaction =
                (transactional || FileOrder.followsAnother(file) ? Transaction.CHANGE : Transaction.STATE).of(subject);
        if (transaction == Transaction.REMOVE) {
            removed = true;
            casebook.root().children().forEach(this::remove);
        } else if (transaction != Transaction.CONTEXT || hasContent(subject, transaction)) {
            removed = false;
            subject.all("SiteRef").forEach(site -> casebook.setField(Owner.SITE, Owner.NAME, site.get("LocationOID")));
            fill(casebook.root(), subject, transaction, Nesting.NONE);
        }
        return countValues(subject);
    }

    private static long countValues(Element element) {
        long count = isValue(element) ? 1 : 0;
        for (Element child : element.children()) {
            count += countValues(child);
        }
        return count;
    }

    /** False for context that holds no change and no value, which must not bring an empty form into being. */
    private static boolean hasContent(Element data, Transaction transaction) {
        return transaction != Transaction.CONTEXT
                || (isValue(data) && ItemReader.givesValue(data))
                || data.children().stream().anyMatch(child -> hasContent(child, transaction.of(child)));
    }

    private void fill(Instance parent, Element data, Transaction inherited, Nesting nesting) {
        for (Element child : data.children()) {
            Transaction transaction = inherited.of(child);
            try {
                if (isValue(child)) {
                    item(parent, child, transaction);
                } else if (PARTS.contains(child.name()) && hasContent(child, transaction)) {
                    if (parent.level().isAbove(Level.FORM)) {
                        apply(eventOrForm(parent, child), child, transaction, Nesting.NONE);
                    } else {
                        group(parent.ancestor(Level.FORM), child, transaction, nesting);
                    }
                }
            } catch (InvalidValueException e) {
                dataErrors.accept(Outcome.dataError(
                        casebook.subject(),
                        parent.level() == Level.CASEBOOK ? null : parent.path(),
                        e.getMessage() + "; " + Display.count(countValues(child), "value") + " left out",
                        child.place()));
            }
        }
    }

    private void apply(Instance instance, Element data, Transaction transaction, Nesting nesting) {
        if (transaction == Transaction.REMOVE) {
            remove(instance);
            return;
        } else if (transaction != Transaction.CONTEXT || !versions.has(instance)) {
            versions.record(instance, version);
        }
        fill(instance, data, transaction, nesting);
    }

    private Instance eventOrForm(Instance parent, Element data) {
        String name = name(data);
        String key = repeatKey(data);
        if (parent.level() != Level.CASEBOOK) {
            return open(parent, name, key);
        } else if (!data.name().equals(EVENT_DATA)) {
            List<Definition> way = onlyWay(Level.FORM, name);
            return open(open(open(parent, way.get(0).name(), ""), way.get(1).name(), ""), name, key);
        } else if (parent.definition().names().equals(Set.of(OdmDesign.ONLY_EVENT))
                && casebook.study().schedule().waysTo(Level.EVENT, name).isEmpty()) {
            // The metadata has no events, and the data has one. A second would be refused as a second repeat key.
            return open(open(parent, OdmDesign.ONLY_EVENT, (name + " " + key).strip()), OdmDesign.ONLY_EVENT, "");
        }
        return open(open(parent, onlyWay(Level.EVENT, name).get(0).name(), key), name, "");
    }

    private void group(Instance form, Element data, Transaction transaction, Nesting outer) {
        String name = name(data);
        String key = repeatKey(data);
        String path =
                outer.path() + name + "[" + (key.isEmpty() && !transactional ? "#" + ++groupsWithNoKey : key) + "]";
        Nesting nesting = new Nesting(path, key.isEmpty() ? outer.key() : key);
        if (transaction == Transaction.REMOVE) {
            nestedGroups.getOrDefault(form, Map.of()).forEach((inner, instance) -> {
                if (inner.startsWith(path) && !inner.equals(path) && instance.isAttached()) {
                    remove(instance);
                }
            });
        }
        Definition group = form.definition().child(name);
        if (group == null && data.children().stream().noneMatch(SubjectReader::isValue)) {
            // A group that holds only other groups is not in the design.
            if (transaction != Transaction.REMOVE) {
                fill(form, data, transaction, nesting);
            }
        } else if (group == null || outer.path().isEmpty()) {
            apply(open(form, name, key), data, transaction, nesting);
        } else {
            apply(nested(form, group, nesting), data, transaction, nesting);
        }
    }

    private Instance nested(Instance form, Definition group, Nesting nesting) {
        Map<String, Instance> known = nestedGroups.computeIfAbsent(form, key -> new HashMap<>());
        Instance instance = known.get(nesting.path());
        if (instance == null || !instance.isAttached()) {
            int slot = form.definition().slotOf(group.name());
            instance = form.open(slot, group.repeating() ? RepeatKeys.unused(form, slot, nesting.key()) : 1);
            known.put(nesting.path(), instance);
        }
        return instance;
    }

    private String name(Element data) {
        return spelling.apply(data.get(stem(data) + "OID"));
    }

    private static String repeatKey(Element data) {
        String key = data.get(stem(data) + "RepeatKey");
        return key.isEmpty() ? data.get("ItemGroupDataSeq") : key;
    }

    private static String stem(Element data) {
        return data.name().substring(0, data.name().length() - "Data".length());
    }

    private List<Definition> onlyWay(Level level, String name) {
        List<List<Definition>> ways = casebook.study().schedule().waysTo(level, name);
        if (ways.size() != 1) {
            throw new InvalidValueException(
                    ways.isEmpty()
                            ? "the schedule has no " + level.word() + " " + name
                            : level.word() + " " + name + " has " + ways.size()
                                    + " places in the schedule, and the data does not say which");
        }
        return ways.get(0);
    }

    private Instance open(Instance parent, String name, String key) {
        Definition part = parent.definition();
        if (part.child(name) == null) {
            throw new InvalidValueException(
                    part + " has no " + part.level().below().word() + " " + name);
        }
        int slot = part.slotOf(name);
        return parent.open(slot, keys.sequence(parent, slot, key, !transactional && part.level() != Level.CASEBOOK));
    }

    private void remove(Instance instance) {
        keys.forget(instance);
        versions.forget(instance);
        if (instance.level() == Level.ITEM_GROUP && !instance.definition().repeating()) {
            casebook.clear(instance);
            return;
        }
        casebook.remove(instance);
        if (instance.level() == Level.EVENT && instance.parent().children().isEmpty()) {
            remove(instance.parent());
        }
    }

    private void item(Instance parent, Element data, Transaction transaction) {
        String name = spelling.apply(data.get("ItemOID"));
        // An item group that stands for a form may hold items itself.
        Instance given =
                parent.level() == Level.FORM ? open(parent, parent.definition().name(), "") : parent;
        Instance group = groupThatHas(name, given);
        Item item = group.definition() instanceof ItemGroup known ? known.item(name) : null;
        if (item == null) {
            throw new InvalidValueException(group.definition() + " has no item " + name);
        } else if (transaction != Transaction.CONTEXT) {
            versions.record(group, version);
        }
        items.read(casebook, group, item, data, transaction);
    }

    /** REDCap may give an item under another group of its form. If neither group repeats, the item has only one place. */
    private Instance groupThatHas(String item, Instance given) {
        if (given.level() != Level.ITEM_GROUP
                || given.definition().repeating()
                || given.definition().slotOf(item) >= 0) {
            return given;
        }
        List<Definition> groups = given.parent().definition().children().stream()
                .filter(group -> group.slotOf(item) >= 0)
                .toList();
        return groups.size() == 1 && !groups.get(0).repeating()
                ? open(given.parent(), groups.get(0).name(), "")
                : given;
    }
}
