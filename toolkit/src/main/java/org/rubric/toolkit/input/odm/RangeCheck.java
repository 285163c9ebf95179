package org.rubric.toolkit.input.odm;

import java.time.ZoneOffset;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.rubric.check.study.Literals;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;

/**
 * Turns a {@code RangeCheck} into a formula. ODM states what must hold, and a rule states what is wrong.
 *
 * @param definition the {@code ItemDef} that has the check
 * @param path the item, as a rule on its form names it
 */
record RangeCheck(Element element, Element definition, String path, Item item) {
    private enum Comparison {
        LT(">=", "below"),
        LE(">", "at most"),
        GT("<=", "above"),
        GE("<", "at least"),
        EQ("!=", "equal to"),
        NE("=", "other than"),
        IN("!=", "one of"),
        NOTIN("=", "none of");

        private final String breach;
        private final String words;

        Comparison(String breach, String words) {
            this.breach = breach;
            this.words = words;
        }

        boolean orders() {
            return breach.startsWith("<") || breach.startsWith(">");
        }
    }

    /**
     * The formula that is true where the check fails.
     *
     * @throws InvalidValueException if Rubric cannot run the check
     */
    String breach() {
        if (!element.all("FormalExpression").isEmpty()) {
            throw new InvalidValueException("its expression " + OdmRules.FOREIGN);
        } else if (!List.of("", definition.oid()).contains(element.get("ItemOID"))) {
            throw new InvalidValueException("it is about another item, " + element.get("ItemOID"));
        }
        Comparison comparison = comparison();
        List<String> values = values();
        String guards = "Not(IsBlank(" + path + ")) && ";
        String read = path;
        ItemType type = new ItemType(item.type().kind(), item.type().unknowns(), null, null, null);
        if (type.kind() == Kind.TEXT && comparison.orders()) {
            // REDCap gives a number with a decimal comma as text.
            String pointed = "Substitute(" + read + ", \",\", \".\")";
            guards = "IsNumber(" + pointed + ") && ";
            read = "Value(" + pointed + ")";
            type = ItemType.of(Kind.NUMBER);
        }
        StringJoiner tests = new StringJoiner(comparison == Comparison.NOTIN ? " || " : " && ");
        for (String value : values) {
            Object bound = OdmValues.parse(asCode(value), type, ZoneOffset.UTC);
            tests.add(
                    type.unknowns()
                            ? breachOnEveryDay(comparison, bound)
                            : read + " " + comparison.breach + " " + Literals.of(bound));
        }
        return guards + unitGuard() + (values.size() > 1 ? "(" + tests + ")" : tests);
    }

    private String asCode(String value) {
        Codelist codelist = item.type().codelist();
        return codelist == null ? value : OdmValues.numericCode(value, codelist);
    }

    /** Where the value or the bound has unknown parts, the check fails only if it does whatever those parts are. */
    private String breachOnEveryDay(Comparison comparison, Object bound) {
        String read = (item.type().kind() == Kind.DATE ? "Date(" : "DateTime(") + path + ")";
        Object earliest = bound;
        Object latest = bound;
        if (bound instanceof PartialDate date) {
            earliest = date.earliest();
            latest = date.latest();
        } else if (bound instanceof PartialDateTime dateTime) {
            earliest = dateTime.earliest(ZoneOffset.UTC);
            latest = dateTime.latest(ZoneOffset.UTC);
        }
        String below = "Max" + read + " %s " + Literals.of(earliest);
        String above = "Min" + read + " %s " + Literals.of(latest);
        return switch (comparison) {
            case GT, GE -> below.formatted(comparison.breach);
            case LT, LE -> above.formatted(comparison.breach);
            case EQ, IN -> "(" + below.formatted("<") + " || " + above.formatted(">") + ")";
            case NE, NOTIN -> "(" + below.formatted("<=") + " && " + above.formatted(">=") + ")";
        };
    }

    /** A check that names a unit holds only for values in that unit. */
    private String unitGuard() {
        UnitList units = item.type().units();
        List<String> named = OdmItems.unitsOf(element);
        if (units == null || units.conversions().isEmpty() || named.isEmpty()) {
            return "";
        } else if (OdmItems.unitsOf(definition).equals(named)
                && definition.all("RangeCheck").stream()
                        .allMatch(check -> named.containsAll(OdmItems.unitsOf(check)))) {
            // Only other versions have other units.
            return "";
        }
        return path + "." + Field.UNIT.spelling() + " = " + Literals.of(named.get(0)) + " && ";
    }

    /** The check in the file's own words, for a rule that is not run. */
    String asWritten() {
        return element.all("FormalExpression").isEmpty()
                ? element.get("Comparator") + " " + element.textOf("CheckValue")
                : OdmRules.expression(element);
    }

    String message() {
        String given = element.textOf("ErrorMessage");
        return given.isEmpty()
                ? item.heading().label() + " must be " + comparison().words + " " + String.join(", ", values()) + "."
                : given;
    }

    private Comparison comparison() {
        String written = element.get("Comparator");
        return Stream.of(Comparison.values())
                .filter(comparison -> comparison.name().equals(written))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidValueException(InvalidValueException.quote(written) + " is not a comparator"));
    }

    private List<String> values() {
        List<String> values = element.all("CheckValue").stream()
                .map(value -> value.text().strip())
                .toList();
        if (values.isEmpty() || values.contains("")) {
            throw new InvalidValueException("it has no CheckValue");
        }
        return values;
    }
}
