package org.rubric.toolkit.input.odm;

import java.time.ZoneOffset;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.rubric.check.study.Literals;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;

/** A {@code RangeCheck} on an item in one group of one form. ODM states what must hold, and a rule what is wrong. */
record RangeCheck(Element element, String form, String group, Item item) {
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

    String path() {
        return "@Form." + group + "." + item.name();
    }

    /** The formula that is true where the check fails. */
    String breach() {
        Comparison comparison = comparison();
        List<String> values = values();
        String guards = "Not(IsBlank(" + path() + ")) && ";
        String read = path();
        ItemType type = ItemType.of(item.type().kind());
        if (type.kind() == Kind.TEXT && comparison.orders()) {
            // REDCap gives a number with a decimal comma as text.
            String pointed = "Substitute(" + read + ", \",\", \".\")";
            guards = "IsNumber(" + pointed + ") && ";
            read = "Value(" + pointed + ")";
            type = ItemType.of(Kind.NUMBER);
        } else if (item.type().unknowns()) {
            read = (comparison.breach.startsWith("<") ? "Max" : "Min")
                    + (type.kind() == Kind.DATE ? "Date(" : "DateTime(") + read + ")";
        }
        StringJoiner tests = new StringJoiner(comparison == Comparison.NOTIN ? " || " : " && ");
        for (String value : values) {
            tests.add(read + " " + comparison.breach + " " + Literals.of(OdmValues.parse(value, type, ZoneOffset.UTC)));
        }
        return guards + unitGuard() + (values.size() > 1 ? "(" + tests + ")" : tests);
    }

    /** Of an item's units, a check may be for one only. */
    private String unitGuard() {
        UnitList units = item.type().units();
        List<String> named = OdmItems.unitsOf(element);
        return units == null || units.conversions().isEmpty() || named.isEmpty()
                ? ""
                : path() + "." + Field.UNIT.spelling() + " = " + Literals.of(named.get(0)) + " && ";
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
