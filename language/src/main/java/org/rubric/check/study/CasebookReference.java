package org.rubric.check.study;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Span;

/**
 * A read of an item or a field at the end of a route.
 *
 * @param field null for an item's value, in its standard unit
 * @param rule the rule that reads it, whose memory {@code has_value_changed__v} consults
 */
public record CasebookReference(
        Route route, @Nullable Item item, @Nullable Field field, String rule, Type type, Span span)
        implements Term.Reference {
    @Override
    public Object head() {
        return Arrays.asList(route, item, field);
    }

    @Override
    public @Nullable Codelist codelist() {
        return item == null || (field != null && field.kind() != Kind.UNKNOWN)
                ? null
                : item.type().codelist();
    }

    @Override
    public boolean isFormStatus() {
        return field == Field.FORM_STATUS;
    }

    /** The full path that it reads in an instance at the end of its route. */
    public String pathAt(Instance place) {
        return place.path() + (item == null ? "" : "." + item.name()) + (field == null ? "" : "." + field.spelling());
    }

    /** What to write after its value: the standard unit, if it gives a quantity in that. */
    public String unitSuffix() {
        UnitList units = item == null ? null : item.type().units();
        boolean converted = field == null
                || field == Field.VALUE_TRANSLATED
                || field == Field.VALUE_NORMALIZED
                || field == Field.PREVIOUS_VALUE;
        return units != null && converted && units.convertsAll() ? " " + units.standard() : "";
    }
}
