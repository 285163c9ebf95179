package org.rubric.toolkit.input.odm;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.text.Display;

/** Fills one casebook from its {@code SubjectData} elements. What has no place gives a fault, and the rest goes on. */
final class SubjectReader {
    private static final String ITEM_DATA = "ItemData";
    private static final String EVENT_DATA = "StudyEventData";
    private static final String FORM_DATA = "FormData";
    private static final String GROUP_DATA = "ItemGroupData";

    private final Casebook casebook;
    private final UnaryOperator<String> spelling;
    private final Consumer<Outcome> faults;
    private final RepeatKeys keys = new RepeatKeys();
    private boolean transactional;
    private boolean removed;

    SubjectReader(Casebook casebook, UnaryOperator<String> spelling, Consumer<Outcome> faults) {
        this.casebook = casebook;
        this.spelling = spelling;
        this.faults = faults;
    }

    /** Empty if the data ends by removing the subject. */
    Optional<Casebook> casebook() {
        return removed ? Optional.empty() : Optional.of(casebook);
    }

    /** Gives the number of values in the element. */
    long read(Element subject, boolean isTransactional) {
        transactional = isTransactional;
        removed = removes(subject);
        if (removed) {
            casebook.root().children().forEach(this::remove);
        } else {
            subject.all("SiteRef").forEach(site -> casebook.setField(Owner.SITE, Owner.NAME, site.get("LocationOID")));
            fill(casebook.root(), subject);
        }
        return values(subject);
    }

    private static long values(Element element) {
        long count = 0;
        for (Element child : element.children()) {
            count += child.name().startsWith(ITEM_DATA) ? 1 : values(child);
        }
        return count;
    }

    private void fill(Instance parent, Element data) {
        for (Element child : data.children()) {
            try {
                if (child.name().startsWith(ITEM_DATA)) {
                    // An item group that stands for a form may hold items itself.
                    item(
                            parent.level() == Level.FORM
                                    ? open(parent, parent.definition().name(), "")
                                    : parent,
                            child);
                } else if (List.of(EVENT_DATA, FORM_DATA, GROUP_DATA).contains(child.name())) {
                    part(parent, child);
                }
            } catch (InvalidValueException e) {
                long lost = child.name().startsWith(ITEM_DATA) ? 1 : values(child);
                fault(
                        child,
                        parent.level() == Level.CASEBOOK ? null : parent.path(),
                        e.getMessage() + "; " + Display.count(lost, "value") + " left out");
            }
        }
    }

    private void part(Instance parent, Element data) {
        String stem = data.name().substring(0, data.name().length() - "Data".length());
        String name = spelling.apply(data.get(stem + "OID"));
        String key = data.get(stem + "RepeatKey");
        Instance instance;
        if (parent.level() != Level.CASEBOOK) {
            instance = open(parent, name, key);
        } else if (data.name().equals(EVENT_DATA)) {
            instance = open(open(parent, onlyWay(Level.EVENT, name).get(0).name(), key), name, "");
        } else {
            List<Definition> way = onlyWay(Level.FORM, name);
            instance = open(open(open(parent, way.get(0).name(), ""), way.get(1).name(), ""), name, key);
        }
        if (removes(data)) {
            remove(instance);
        } else {
            fill(instance, data);
        }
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
            throw new InvalidValueException(part + " has no "
                    + (part instanceof ItemGroup
                            ? "item group"
                            : part.level().below().word()) + " " + name);
        }
        int slot = part.slotOf(name);
        return parent.open(slot, keys.sequence(parent, slot, key, !transactional && part.level() != Level.CASEBOOK));
    }

    private void remove(Instance instance) {
        keys.forget(instance);
        if (instance.level() == Level.ITEM_GROUP && !instance.definition().repeating()) {
            casebook.clear(instance);
            return;
        }
        casebook.remove(instance);
        if (instance.level() == Level.EVENT && instance.parent().children().isEmpty()) {
            remove(instance.parent());
        }
    }

    /** REDCap may give an item under another group of its form. Where neither repeats, that leaves one place. */
    private Instance home(Instance given, String item) {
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

    private void item(Instance given, Element data) {
        String name = spelling.apply(data.get("ItemOID"));
        Instance group = home(given, name);
        Item item = group.definition() instanceof ItemGroup known ? known.item(name) : null;
        if (item == null) {
            throw new InvalidValueException(group.definition() + " has no item " + name);
        } else if (data.get("TransactionType").equals("Context")) {
            return;
        }
        Object value = Blank.BLANK;
        Object unit = Blank.BLANK;
        try {
            if (!removes(data) && !data.get("IsNull").equals("Yes")) {
                unit = unit(item, data);
                value = OdmValues.parse(text(data), item.type(), casebook.siteZone());
            }
        } catch (InvalidValueException e) {
            fault(data, group.path() + "." + name, e.getMessage());
        }
        Object earlier = group.value(item.slot());
        if (transactional || Blank.is(earlier) || !data.get("TransactionType").isEmpty()) {
            group.setValue(item.slot(), value);
            group.setField(item.slot(), Field.UNIT, unit);
        } else if (CasebookAssembler.conflicts(value, earlier)) {
            fault(
                    data,
                    group.path() + "." + name,
                    InvalidValueException.quote(ValueText.of(value)) + " differs from the earlier "
                            + InvalidValueException.quote(ValueText.of(earlier)) + ", which is kept");
        }
    }

    private static String text(Element data) {
        if (!data.name().equals(ITEM_DATA)) {
            return data.text();
        }
        return data.attributes().containsKey("Value") ? data.get("Value") : data.textOf("Value");
    }

    private static Object unit(Item item, Element data) {
        UnitList units = item.type().units();
        if (units == null) {
            return Blank.BLANK;
        }
        String oid = OdmItems.unitsOf(data).stream().findFirst().orElse(data.get("MeasurementUnitOID"));
        return oid.isEmpty() ? Blank.BLANK : units.require(oid);
    }

    private static boolean removes(Element data) {
        return data.get("TransactionType").equals("Remove");
    }

    private void fault(Element data, @Nullable String target, String message) {
        faults.accept(Outcome.dataError(casebook.subject(), target, message, data.place()));
    }
}
