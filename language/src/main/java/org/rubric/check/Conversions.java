package org.rubric.check;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;

/** The calls that the checker puts around a value where a rule needs a conversion that it does not write. */
public final class Conversions {
    private Conversions() {}

    /**
     * A derived value as an item of this kind stores it. Text is stored in a number item as the number that it spells.
     * A value that cannot be converted is returned as it is.
     */
    public static Term forItem(Term value, Kind kind) {
        if (kind == Kind.NUMBER && value.type().equals(Type.of(Kind.TEXT)) && maySpellNumber(value)) {
            return toNumber(value);
        }
        return kind == Kind.DATE ? besideDate(value) : value;
    }

    private static boolean maySpellNumber(Term text) {
        return !(text instanceof Term.Constant constant)
                || Numbers.isNumeric(constant.value().toString());
    }

    static Term toNumber(Term text) {
        return call(Builtin.VALUE, Kind.NUMBER, text);
    }

    /** Whether the term is {@code Text(number)}, with or without a format. */
    static boolean isTextOfNumber(Term term) {
        return term.head() == Builtin.TEXT && term.operands().get(0).type().kind() == Kind.NUMBER;
    }

    /** A value in a place where a date is expected: the day of {@code Now(zone)}, or a date that was edited as text. */
    static Term besideDate(Term value) {
        Term zone = zoneOf(value);
        if (zone != null) {
            return call(Builtin.DATE_VALUE, Kind.DATE, value, zone);
        }
        return isEditedDate(value) ? call(Builtin.DATE_VALUE, Kind.DATE, value) : value;
    }

    /** Whether the term is like {@code Substitute(date, "UN", "15")}. */
    static boolean isEditedDate(Term term) {
        return term.head() == Builtin.SUBSTITUTE
                && (term.operands().get(0).type().kind() == Kind.DATE
                        || isEditedDate(term.operands().get(0)));
    }

    /** The zone of {@code Now(zone)}, also after time is added to it or subtracted. Null for any other term. */
    static @Nullable Term zoneOf(Term term) {
        if (term.head() == Builtin.NOW) {
            return term.operands().isEmpty() ? null : term.operands().get(0);
        } else if (!(term instanceof Term.Chain) || term.type().kind() != Kind.DATETIME) {
            return null;
        }
        return term.operands().stream()
                .flatMap(operand -> Stream.ofNullable(zoneOf(operand)))
                .findFirst()
                .orElse(null);
    }

    /** Whether the term can give a datetime. A choice between a date and a datetime has no one type, but can. */
    static boolean mayBeDateTime(Term term) {
        return term.type().kind() == Kind.DATETIME
                || (term.type().isUnknown() && term.operands().stream().anyMatch(Conversions::mayBeDateTime));
    }

    /** The text of a datetime as the clocks of a zone show it, with that zone's offset. */
    static Term toText(Term dateTime, Term zone) {
        return call(Builtin.TEXT, Kind.TEXT, dateTime, Term.Constant.of("", dateTime.span()), zone);
    }

    private static Term call(Builtin function, Kind result, Term... arguments) {
        return new Term.Call(function, List.of(arguments), Type.of(result), arguments[0].span());
    }
}
