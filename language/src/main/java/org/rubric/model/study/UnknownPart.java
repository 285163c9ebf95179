package org.rubric.model.study;

/** A part of a date that a site may leave unknown, from the smallest to the largest. Each allows those before it too. */
public enum UnknownPart {
    NONE,
    TIME,
    DAY,
    MONTH;

    /** The largest part if parts may be unknown and nothing says which. */
    public static UnknownPart anyIf(boolean unknowns) {
        return unknowns ? MONTH : NONE;
    }

    /** The largest part that a mask such as {@code dd* MMM yyyy HH*:mm*} marks with a star. */
    public static UnknownPart inMask(String mask) {
        if (mask.contains("M*") || mask.contains("y*")) {
            return MONTH;
        }
        return mask.contains("d*") ? DAY : mask.contains("*") ? TIME : NONE;
    }

    public boolean allows(UnknownPart part) {
        return part.compareTo(this) <= 0;
    }
}
