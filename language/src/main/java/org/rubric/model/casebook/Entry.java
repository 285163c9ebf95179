package org.rubric.model.casebook;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.ValueText;

/** A value that has been checked against the type of its address, so that storing it cannot fail. */
public record Entry(Address address, Object value) {
    private static final Codelist STATUSES = new Codelist(
            "of form statuses",
            FormStatus.ALL.stream()
                    .collect(Collectors.toMap(status -> status, status -> status, (a, b) -> a, LinkedHashMap::new)));

    /**
     * Checks a value against the type of its address.
     *
     * @param zone where a datetime with no offset is read
     */
    public static Entry of(Address address, Object value, ZoneId zone) {
        Item item = address.item();
        Field field = address.field();
        if (value instanceof Double number && Numbers.losesWholeDigits(number)) {
            throw ItemType.tooManyDigits("this number");
        }
        if (item != null
                && (field == null || field == Field.VALUE || (field.isStored() && field.kind() == Kind.UNKNOWN))) {
            return new Entry(address, item.type().accept(value, zone));
        }
        if (field == null) {
            throw new InvalidValueException(address.part() + " holds no value itself; name an item or a field");
        }
        if (!field.isStored() && field != Field.SEQUENCE) {
            throw new InvalidValueException(field.spelling() + " is worked out by Rubric, and cannot be given");
        }
        Object accepted = ItemType.of(field.kind()).accept(value, zone);
        if (accepted != Blank.BLANK) {
            requireInRange(address, field, accepted);
        }
        return new Entry(address, accepted);
    }

    private static void requireInRange(Address address, Field field, Object value) {
        switch (field) {
            case FORM_STATUS -> STATUSES.require((String) value);
            case UNIT, PREVIOUS_UNIT, SUBMITTED_UNIT -> {
                UnitList units = requireNonNull(address.item()).type().units();
                if (units == null) {
                    throw new InvalidValueException("this item has no units");
                }
                units.require((String) value);
            }
            case SUBMIT_COUNTER -> {
                if (!(value instanceof Long count) || count < 0) {
                    throw new InvalidValueException(ValueText.of(value) + " is not a count");
                }
            }
            case SEQUENCE -> {
                if (!value.equals(
                        (long) address.steps().get(address.steps().size() - 1).sequence())) {
                    throw new InvalidValueException(ValueText.of(value) + " is not the sequence number in the path");
                }
            }
            default -> {}
        }
    }

    /** Stores the value. Even a blank makes its form exist, and storing {@code sequence__v} has no other effect. */
    public void store(Casebook casebook) {
        Instance instance = address.open(casebook);
        Item item = address.item();
        Field field = address.field();
        if (field != null && field.isStored()) {
            instance.setField(item == null ? Instance.ITSELF : item.slot(), field, value);
        } else if (item != null) {
            instance.setValue(item.slot(), value);
        }
    }
}
