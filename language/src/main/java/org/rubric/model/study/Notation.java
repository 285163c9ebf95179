package org.rubric.model.study;

import org.jspecify.annotations.Nullable;

/** What a user has stated about how a table writes its dates and numbers; null for what the table must show itself. */
public record Notation(
        @Nullable DateOrder dateOrder, @Nullable DecimalMark decimalMark) {
    public static final Notation UNSTATED = new Notation(null, null);

    /** Whether {@code 01/02/2014} has its day or its month first. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** What stands between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** This notation, with the other's where this states nothing. */
    public Notation over(Notation other) {
        return new Notation(
                dateOrder == null ? other.dateOrder : dateOrder, decimalMark == null ? other.decimalMark : decimalMark);
    }
}
