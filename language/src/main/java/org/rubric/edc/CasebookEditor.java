package org.rubric.edc;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Entry;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Link;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;

/** Changes a casebook's data. Each change is checked whole before any of it is made, and says which instances it touched. */
public final class CasebookEditor {
    private final Casebook casebook;
    private final List<Touch> touches = new ArrayList<>();

    /** How an instance was touched. */
    enum How {
        CREATED,
        CHANGED,
        REMOVED
    }

    record Touch(Instance instance, How how) {}

    CasebookEditor(Casebook casebook) {
        this.casebook = casebook;
    }

    List<Touch> touches() {
        return touches;
    }

    /** Sets values on a form, by their paths from it, and submits it. Items that are not named keep their values. */
    public void submit(String path, Map<String, Object> values) {
        Instance form = enter(path, values, true);
        form.setField(Instance.ITSELF, Field.FORM_STATUS, FormStatus.SUBMITTED);
    }

    /** As {@link #submit}, but leaves the form in progress. */
    public void edit(String path, Map<String, Object> values) {
        Instance form = enter(path, values, false);
        form.setField(
                Instance.ITSELF,
                Field.FORM_STATUS,
                FormStatus.submissions(form) > 0 ? FormStatus.IN_EDIT : FormStatus.IN_PROGRESS);
    }

    private Instance enter(String path, Map<String, Object> values, boolean submits) {
        Address address = address(path, Level.FORM);
        List<Entry> entries = entries(address, values);
        boolean exists = address.find(casebook) != null;
        Instance form = open(address);
        long submissions = exists ? FormStatus.submissions(form) : 0;
        boolean wasSubmitted = FormStatus.isSubmitted(form);
        for (Instance group : form.children()) {
            for (Item item : ((ItemGroup) group.definition()).items()) {
                int slot = item.slot();
                Object value = wasSubmitted ? group.value(slot) : group.field(slot, Field.SUBMITTED_VALUE);
                Object unit = group.field(slot, wasSubmitted ? Field.UNIT : Field.SUBMITTED_UNIT);
                group.setField(slot, Field.SUBMITTED_VALUE, submits ? Blank.BLANK : value);
                group.setField(slot, Field.SUBMITTED_UNIT, submits ? Blank.BLANK : unit);
                if (submits) {
                    group.setField(slot, Field.PREVIOUS_VALUE, value);
                    group.setField(slot, Field.PREVIOUS_UNIT, unit);
                }
            }
        }
        entries.forEach(entry -> entry.store(casebook));
        form.setField(Instance.ITSELF, Field.SUBMIT_COUNTER, submits ? submissions + 1 : submissions);
        return form;
    }

    /** Sets fields of an event: its date, that it did not occur, or the reason for a change. */
    public void setEvent(String path, Map<String, Object> fields) {
        Address address = address(path, Level.EVENT);
        List<Entry> entries = entries(address, fields);
        Instance event = open(address);
        entries.forEach(entry -> entry.store(casebook));
        removeIfEmpty(event);
    }

    private List<Entry> entries(Address base, Map<String, Object> values) {
        ZoneId zone = casebook.siteZone();
        List<Entry> entries = new ArrayList<>();
        values.forEach((path, value) -> {
            try {
                Address address = base.resolve(path);
                Field field = address.field();
                if (base.is(Level.EVENT) && address.part().level() != Level.EVENT) {
                    throw new InvalidValueException("a form's values are set by submitting the form");
                } else if (address.item() != null && address.item().derived()) {
                    throw new InvalidValueException("this item is derived, so rules set it");
                } else if (field != null && field.isHistory()) {
                    throw new InvalidValueException("a live casebook keeps " + field.spelling() + " itself");
                }
                entries.add(Entry.of(address, value, zone));
            } catch (InvalidValueException e) {
                throw new InvalidValueException(path + ": " + e.getMessage());
            }
        });
        return entries;
    }

    /** Starts an instance of an event group, with nothing in it yet. */
    public void addEventGroup(String path) {
        open(address(path, Level.EVENT_GROUP));
    }

    /** Empties a form and drops its links. It stays in the casebook, as not yet filled in. */
    public void reset(String path) {
        Instance form = existing(address(path, Level.FORM), path);
        casebook.linked(form).forEach(this::changed);
        casebook.clear(form);
        form.setField(Instance.ITSELF, Field.FORM_STATUS, FormStatus.BLANK);
        changed(form);
    }

    /** Removes a form, a row of a repeating item group, an event or an event group. The others keep their sequence numbers. */
    public void delete(String path) {
        Address address = Address.parse(casebook.study().schedule(), path);
        if (!address.is(address.part().level())
                || (address.is(Level.ITEM_GROUP) && !address.part().repeating())) {
            throw new InvalidValueException(path + " cannot be deleted; submit its form with blanks for it");
        }
        Instance instance = existing(address, path);
        if (address.is(Level.ITEM_GROUP)) {
            casebook.remove(instance);
            changed(instance.parent());
        } else {
            remove(instance);
        }
    }

    private void remove(Instance instance) {
        instance.visit(Level.FORM, part -> {
            casebook.linked(part).forEach(this::changed);
            touches.add(new Touch(part, How.REMOVED));
        });
        casebook.remove(instance);
        if (instance.level() != Level.EVENT_GROUP) {
            removeIfEmpty(instance.parent());
        }
    }

    /** An event or an event group exists only while the data has something in it. */
    private void removeIfEmpty(Instance instance) {
        if (instance.children().isEmpty()
                && Field.of(instance.level()).stream()
                        .filter(Field::isStored)
                        .allMatch(field -> instance.field(Instance.ITSELF, field) == Blank.BLANK)) {
            remove(instance);
        }
    }

    public void setLink(String from, String to, boolean linked) {
        Link link = Link.between(casebook, from, to);
        if (linked) {
            link.store(casebook);
        } else {
            casebook.unlink(link.from(), link.to());
        }
        changed(link.from());
        changed(link.to());
    }

    private Address address(String path, Level level) {
        Address address = Address.parse(casebook.study().schedule(), path);
        if (!address.is(level)) {
            throw new InvalidValueException(
                    path + " is not the path of " + (level == Level.FORM ? "a " : "an ") + level.word());
        }
        return address;
    }

    private Instance existing(Address address, String path) {
        Instance instance = address.find(casebook);
        if (instance == null) {
            throw new InvalidValueException("the casebook has no " + path);
        }
        return instance;
    }

    private Instance open(Address address) {
        Instance instance = casebook.root();
        for (Address.Step step : address.steps()) {
            boolean exists = instance.find(step.slot(), step.sequence()) != null;
            instance = instance.open(step.slot(), step.sequence());
            if (!exists) {
                touches.add(new Touch(instance, How.CREATED));
            }
        }
        changed(instance);
        return instance;
    }

    private void changed(Instance instance) {
        touches.add(new Touch(instance, How.CHANGED));
    }
}
