package org.rubric.model.study;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.model.value.ValueText;

/**
 * The type of an item, with its codelist or units.
 *
 * @param kind {@link Kind#BLANK} for a label or form link, which holds nothing
 * @param largestUnknown the largest part of a date that a site may leave unknown. Data that is read may lack any part
 * @param decimals the places to which a stored number is rounded
 */
public record ItemType(
        Kind kind,
        UnknownPart largestUnknown,
        @Nullable Integer decimals,
        @Nullable Codelist codelist,
        @Nullable UnitList units) {
    private static final Map<String, Boolean> CHECKBOX = Map.of(
            "true", true, "yes", true, "y", true, "1", true, "false", false, "no", false, "n", false, "0", false);

    /** For a design that does not say which parts of a date may be unknown. */
    public ItemType(
            Kind kind,
            boolean unknowns,
            @Nullable Integer decimals,
            @Nullable Codelist codelist,
            @Nullable UnitList units) {
        this(kind, UnknownPart.anyIf(unknowns), decimals, codelist, units);
    }

    /** Whether parts of a date may be unknown. */
    public boolean unknowns() {
        return largestUnknown != UnknownPart.NONE;
    }

    public static ItemType of(Kind kind) {
        return new ItemType(kind, false, null, null, null);
    }

    /**
     * Reads text as a person entered it, where a choice may go by its label.
     *
     * @param zone where a datetime with no offset is read
     */
    public Object parse(String text, ZoneId zone) {
        String trimmed = text.strip();
        if (trimmed.isEmpty()) {
            return Blank.BLANK;
        } else if (codelist != null) {
            return codelist.codeFor(trimmed);
        }
        return accept(
                switch (kind) {
                    case NUMBER -> number(trimmed);
                    case BOOLEAN -> requireNonNullElse(CHECKBOX.get(trimmed.toLowerCase(Locale.ROOT)), trimmed);
                    default -> text;
                },
                zone);
    }

    private static Object number(String text) {
        Object number = Numbers.parse(text);
        if (Numbers.losesWholeDigits(text)) {
            throw tooManyDigits(InvalidValueException.quote(text));
        }
        return number;
    }

    /** The error for a whole number that would be stored as one of its neighbours. */
    public static InvalidValueException tooManyDigits(String number) {
        return new InvalidValueException(number + " has more than the " + Numbers.DIGITS
                + " digits that a number keeps; if it is an identifier, make the item a text");
    }

    /** The value to store for one that already has a type. Dates and times may come as text. */
    public Object accept(Object value, ZoneId zone) {
        if (Blank.is(value)) {
            return Blank.BLANK;
        }
        Object typed = value instanceof String text && kind.isTemporal()
                ? requireNonNullElse(EnteredDates.parse(text.strip(), kind, zone), value)
                : value;
        if (typed instanceof LocalDateTime local) {
            typed = local.atZone(zone).toInstant();
        }
        if (Kind.of(typed) != kind) {
            throw new InvalidValueException(
                    kind == Kind.BLANK ? "this item holds no value" : show(value) + " is not " + expectation());
        }
        if (!unknowns() && (typed instanceof PartialDate || typed instanceof PartialDateTime)) {
            throw new InvalidValueException(
                    show(value) + " has unknown parts, which only an item with unknowns: true takes");
        }
        if (codelist != null) {
            return codelist.require((String) typed);
        }
        return decimals != null && typed instanceof Double number ? Numbers.of(Numbers.round(number, decimals)) : typed;
    }

    private String expectation() {
        return kind.phrase()
                + switch (kind) {
                    case DATE -> " such as 2024-01-31";
                    case DATETIME -> " such as 2024-01-31T13:30";
                    case TIME -> " such as 13:30";
                    default -> "";
                };
    }

    private static String show(Object value) {
        return value instanceof String text
                ? "the text " + InvalidValueException.quote(text)
                : Kind.of(value) == Kind.UNKNOWN ? "a list or object" : ValueText.display(value);
    }
}
