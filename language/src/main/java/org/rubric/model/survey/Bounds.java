package org.rubric.model.survey;

/** The numbers that one field of a block takes. An end that the survey leaves open is infinite. */
public record Bounds(double least, double most) {
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean contains(double number) {
        return least <= number && number <= most;
    }
}
