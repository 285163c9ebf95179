package org.rubric.model.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Kind;

/** A built-in field of an item or of a part of a casebook, such as {@code event_date__v}. */
public enum Field {
    NAME("name__v", Kind.TEXT, -1, Level.EVENT_GROUP, Level.EVENT, Level.FORM, Level.ITEM_GROUP),
    SEQUENCE("sequence__v", Kind.NUMBER, -1, Level.EVENT_GROUP, Level.EVENT, Level.FORM, Level.ITEM_GROUP),
    CHANGE_REASON("change_reason__v", Kind.TEXT, 0, Level.EVENT, Level.FORM, Level.ITEM),
    LEFT_BLANK("intentionally_left_blank__v", Kind.BOOLEAN, 1, Level.FORM, Level.ITEM),
    DID_NOT_OCCUR("did_not_occur__v", Kind.BOOLEAN, 1, Level.EVENT),
    EVENT_DATE("event_date__v", Kind.DATE, 2, Level.EVENT),
    FORM_STATUS("form_status__v", Kind.TEXT, 2, Level.FORM),
    SUBMIT_COUNTER("submit_counter__v", Kind.NUMBER, 3, Level.FORM),
    /** The value as entered. */
    VALUE("value__v", Kind.UNKNOWN, -1, Level.ITEM),
    /** The value in the standard unit, which is also what an item's path gives with no field. */
    VALUE_TRANSLATED("value_translated__v", Kind.UNKNOWN, -1, Level.ITEM),
    VALUE_NORMALIZED("value_normalized__v", Kind.UNKNOWN, -1, Level.ITEM),
    UNIT("unit__v", Kind.TEXT, 2, Level.ITEM),
    TRANSLATED_UNIT("translated_unit__v", Kind.TEXT, -1, Level.ITEM),
    LAB_MODIFIER("lab_modifier__v", Kind.TEXT, 3, Level.ITEM),
    PREVIOUS_VALUE("previous_submit_value__v", Kind.UNKNOWN, 4, Level.ITEM),
    HAS_CHANGED("has_value_changed__v", Kind.BOOLEAN, -1, Level.ITEM),
    /** While a submitted form is being edited, the value that it was submitted with. */
    SUBMITTED_VALUE("submitted_value__v", Kind.UNKNOWN, 5, Level.ITEM),
    /** The units of the submitted value and of the previous value. */
    PREVIOUS_UNIT("previous_submit_unit__v", Kind.TEXT, 6, Level.ITEM),
    SUBMITTED_UNIT("submitted_unit__v", Kind.TEXT, 7, Level.ITEM);

    /** How many fields one part or item can store. */
    public static final int SLOTS = 8;

    private static final Map<String, Field> BY_SPELLING =
            Stream.of(values()).collect(Collectors.toMap(Field::spelling, field -> field));

    private final String spelling;
    private final Kind kind;
    private final int slot;
    private final int levels;

    Field(String spelling, Kind kind, int slot, Level... levels) {
        this.spelling = spelling;
        this.kind = kind;
        this.slot = slot;
        this.levels = Stream.of(levels).mapToInt(level -> 1 << level.depth()).sum();
    }

    public static List<Field> of(Level level) {
        return Stream.of(values()).filter(field -> field.isOf(level)).toList();
    }

    /** The field of this name, whose {@code __v} may be left off. */
    public static @Nullable Field find(Level level, String name) {
        Field field = BY_SPELLING.get(name.endsWith("__v") ? name : name + "__v");
        return field != null && field.isOf(level) ? field : null;
    }

    private boolean isOf(Level level) {
        return (levels & (1 << level.depth())) != 0;
    }

    public String spelling() {
        return spelling;
    }

    /** The kind of its values; {@link Kind#UNKNOWN} where that is the item's. */
    public Kind kind() {
        return kind;
    }

    /** Whether data gives it. The others follow from the design or from other fields. */
    public boolean isStored() {
        return slot >= 0;
    }

    /** Whether a live casebook sets it as forms are submitted. */
    public boolean isHistory() {
        return this == FORM_STATUS || this == SUBMIT_COUNTER || slot >= PREVIOUS_VALUE.slot;
    }

    public int slot() {
        return slot;
    }
}
