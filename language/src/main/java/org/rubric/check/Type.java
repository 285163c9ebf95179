package org.rubric.check;

import java.util.List;
import org.rubric.model.value.Kind;

/**
 * What is known of an expression's value before it runs. An unknown kind may turn out to be a list, too.
 *
 * @param kind of the value, or of each element of a list
 * @param partial whether a date may have unknown parts
 */
public record Type(Kind kind, boolean list, boolean partial) {
    public static final Type UNKNOWN = of(Kind.UNKNOWN);

    public static Type of(Kind kind) {
        return new Type(kind, false, false);
    }

    public boolean isUnknown() {
        return kind == Kind.UNKNOWN && !list;
    }

    /** Whether it can be a single value of one of these kinds. */
    public boolean fits(Kind... kinds) {
        return !list && (kind == Kind.UNKNOWN || List.of(kinds).contains(kind));
    }

    public Type withList(boolean isList) {
        return new Type(kind, isList, partial);
    }

    public String phrase() {
        return list ? Kind.LIST.phrase() : kind == Kind.UNKNOWN ? "a value" : kind.phrase();
    }
}
