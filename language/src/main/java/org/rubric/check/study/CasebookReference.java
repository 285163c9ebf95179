package org.rubric.check.study;

import java.util.Arrays;

import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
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
}
