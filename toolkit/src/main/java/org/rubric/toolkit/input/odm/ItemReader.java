package org.rubric.toolkit.input.odm;

import java.util.List;
import java.util.function.Consumer;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.OdmSettings;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.input.CasebookAssembler;

/** Applies one {@code ItemData} element, typed or not, to its item. */
final class ItemReader {
    private static final String VALUE = "Value";

    private final OdmSettings settings;
    private final Consumer<Outcome> dataErrors;
    private long datesWithNoYear;
    private long roundedNumbers;

    ItemReader(OdmSettings settings, Consumer<Outcome> dataErrors) {
        this.settings = settings;
        this.dataErrors = dataErrors;
    }

    long datesWithNoYear() {
        return datesWithNoYear;
    }

    void read(Casebook casebook, Instance group, Item item, Element data, Transaction transaction) {
        int slot = item.slot();
        boolean clears = transaction == Transaction.REMOVE || data.get("IsNull").equals("Yes");
        if (transaction == Transaction.CONTEXT && group.isSet(slot)) {
            return;
        }
        Object value = Blank.BLANK;
        Object unit = Blank.BLANK;
        boolean lacksYear = false;
        try {
            if (!clears) {
                unit = unit(item, data);
                if (!givesValue(data)) {
                    // What the element does not mention stays as it was.
                    if (!Blank.is(unit)) {
                        group.setField(slot, Field.UNIT, unit);
                    }
                    return;
                }
                String text = text(item, data);
                lacksYear = OdmValues.lacksYear(text, item.type());
                value = lacksYear ? Blank.BLANK : OdmValues.parse(text, item.type(), casebook.siteZone());
                roundedNumbers += OdmValues.isTooLong(text, item.type()) ? 1 : 0;
                unit = Blank.is(unit) ? group.field(slot, Field.UNIT) : unit;
            }
        } catch (InvalidValueException e) {
            report(casebook, group, item, data, e.getMessage());
        }
        Object earlier = group.value(slot);
        if (transaction != Transaction.STATE || Blank.is(earlier)) {
            group.setValue(slot, value);
            group.setField(slot, Field.UNIT, unit);
            group.setField(slot, Field.LEFT_BLANK, lacksYear ? true : Blank.BLANK);
            datesWithNoYear += lacksYear ? 1 : 0;
        } else if (CasebookAssembler.conflicts(value, earlier)) {
            report(
                    casebook,
                    group,
                    item,
                    data,
                    InvalidValueException.quote(ValueText.of(value)) + " differs from the earlier "
                            + InvalidValueException.quote(ValueText.of(earlier)) + ", which is kept");
        }
    }

    /** False for an element that only carries a comment, a signature or an audit record. */
    static boolean givesValue(Element data) {
        return !data.name().equals(SubjectReader.ITEM_DATA)
                || data.attributes().containsKey(VALUE)
                || !data.all(VALUE).isEmpty();
    }

    private String text(Item item, Element data) {
        String text = written(item, data);
        Codelist codelist = item.type().codelist();
        if (codelist != null && settings.numericCodelists().contains(codelist.name())) {
            return OdmValues.numericCode(text, codelist);
        } else if (settings.integers().contains(item.name())) {
            OdmValues.requireWhole(text);
        }
        return text;
    }

    private static String written(Item item, Element data) {
        if (!data.name().equals(SubjectReader.ITEM_DATA)) {
            return data.text();
        } else if (data.attributes().containsKey(VALUE)) {
            return data.get(VALUE);
        }
        List<String> values =
                data.all(VALUE).stream().map(value -> value.text().strip()).toList();
        if (values.size() > 1 && (item.type().kind() != Kind.TEXT || item.type().codelist() != null)) {
            throw new InvalidValueException("the item holds one value, and the data gives " + values.size() + ": "
                    + InvalidValueException.quote(String.join(", ", values)));
        }
        return String.join(",", values);
    }

    private static Object unit(Item item, Element data) {
        UnitList units = item.type().units();
        List<String> named = units == null ? List.of() : OdmItems.unitsOf(data);
        return units == null || named.isEmpty() ? Blank.BLANK : units.require(named.get(0));
    }

    private void report(Casebook casebook, Instance group, Item item, Element data, String message) {
        dataErrors.accept(
                Outcome.dataError(casebook.subject(), group.path() + "." + item.name(), message, data.place()));
    }

    /** How many whole numbers had more digits than a number keeps. */
    long roundedNumbers() {
        return roundedNumbers;
    }
}
